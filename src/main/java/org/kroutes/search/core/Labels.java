package org.kroutes.search.core;

import java.util.Arrays;

/** A cost, a link and two flags for each search state, all forgotten in constant time. */
final class Labels {
    private static final Pool<Labels> POOL = new Pool<>(Labels::new, labels -> labels.stamps.length);

    private static final int SETTLED = 1;
    private static final int FLAGGED = 2;
    private static final int EPOCH_STEP = 4;

    private final double[] costs;
    private final int[] links;
    private final int[] stamps;
    private int epoch;

    private Labels(int size) {
        costs = new double[size];
        links = new int[size];
        stamps = new int[size];
    }

    static Labels take(int size) {
        Labels labels = POOL.take(size);
        labels.clear();
        return labels;
    }

    void giveBack() {
        POOL.giveBack(this);
    }

    void clear() {
        if (epoch > Integer.MAX_VALUE - 2 * EPOCH_STEP) {
            Arrays.fill(stamps, 0);
            epoch = 0;
        }
        epoch += EPOCH_STEP;
    }

    /** Infinite for a state that has no label. */
    double cost(int state) {
        return stamps[state] >= epoch ? costs[state] : Double.POSITIVE_INFINITY;
    }

    int link(int state) {
        return links[state];
    }

    /** Also clears the flags. */
    void set(int state, double cost, int link) {
        costs[state] = cost;
        links[state] = link;
        stamps[state] = epoch;
    }

    /** Marks a labelled state as settled; false if it was already. */
    boolean settle(int state) {
        int stamp = stamps[state];
        stamps[state] = stamp | SETTLED;
        return (stamp & SETTLED) == 0;
    }

    void flag(int state) {
        if (stamps[state] < epoch) {
            set(state, Double.POSITIVE_INFINITY, -1);
        }
        stamps[state] |= FLAGGED;
    }

    boolean isFlagged(int state) {
        return stamps[state] >= epoch + FLAGGED;
    }
}
