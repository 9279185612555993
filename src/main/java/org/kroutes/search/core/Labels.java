package org.kroutes.search.core;

import java.util.Arrays;

/** A cost, a link and two flags for each search state, all forgotten in constant time. */
final class Labels {
    private static final Pool<Labels> POOL = new Pool<>(Labels::new, labels -> labels.words.length / 2);

    private static final long LINK = 0xFFFF_FFFFL;
    private static final long SETTLED = 1L << 32;
    private static final long FLAGGED = 1L << 33;
    private static final long EPOCH_STEP = 1L << 34;

    /** Two words a state, to share a cache line: the cost, then from the top down the epoch, the flags and the link. */
    private final long[] words;

    private long epoch;

    private Labels(int size) {
        words = new long[2 * size];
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
        if (epoch > Long.MAX_VALUE - 2 * EPOCH_STEP) {
            Arrays.fill(words, 0);
            epoch = 0;
        }
        epoch += EPOCH_STEP;
    }

    /** Infinite for a state that has no label. */
    double cost(int state) {
        return words[2 * state + 1] >= epoch ? Double.longBitsToDouble(words[2 * state]) : Double.POSITIVE_INFINITY;
    }

    int link(int state) {
        return (int) words[2 * state + 1];
    }

    /** Also clears the flags. */
    void set(int state, double cost, int link) {
        words[2 * state] = Double.doubleToRawLongBits(cost);
        words[2 * state + 1] = epoch | (link & LINK);
    }

    /** Marks a labelled state as settled; false if it was already. */
    boolean settle(int state) {
        long word = words[2 * state + 1];
        words[2 * state + 1] = word | SETTLED;
        return (word & SETTLED) == 0;
    }

    void flag(int state) {
        if (words[2 * state + 1] < epoch) {
            set(state, Double.POSITIVE_INFINITY, -1);
        }
        words[2 * state + 1] |= FLAGGED;
    }

    boolean isFlagged(int state) {
        return words[2 * state + 1] >= epoch + FLAGGED;
    }
}
