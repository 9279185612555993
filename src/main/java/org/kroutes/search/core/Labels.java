package org.kroutes.search.core;

import java.util.Arrays;

/** A cost, a link and two flags for each state that a search reaches, all forgotten in constant time. */
public final class Labels implements AutoCloseable {
    private static final Pool<Labels> POOL = new Pool<>(Labels::new);
    /** The next trip may have a few more virtual nodes and edges. */
    private static final int SPARE_WORDS = 1024;

    private static final long LINK = 0xFFFF_FFFFL;
    private static final long SETTLED = 1L << 32;
    private static final long FLAGGED = 1L << 33;
    private static final long EPOCH_STEP = 1L << 34;

    private final Pages pages = new Pages();

    /** Two words a state, to share a cache line: the cost, then from the top down the epoch, the flags and the link. */
    private long[] words = new long[32 * Pages.PAGE];

    private long epoch;

    private Labels() {}

    /** Blank labels for the states below the size. */
    public static Labels take(int size) {
        Labels labels = POOL.take();
        labels.pages.resetForSpeed(size);
        if (2 * labels.pages.end() > labels.words.length) {
            labels.words = new long[2 * labels.pages.end() + SPARE_WORDS];
        }
        labels.clear();
        return labels;
    }

    public void clear() {
        if (epoch > Long.MAX_VALUE - 2 * EPOCH_STEP) {
            Arrays.fill(words, 0);
            epoch = 0;
        }
        epoch += EPOCH_STEP;
    }

    /** Infinite for a state that has no label. */
    public double cost(int state) {
        int at = 2 * pages.find(state);
        return words[at + 1] >= epoch ? Double.longBitsToDouble(words[at]) : Double.POSITIVE_INFINITY;
    }

    /** The cost of a settled state; NaN for any other. */
    public double settledCost(int state) {
        int at = 2 * pages.find(state);
        long word = words[at + 1];
        return word >= epoch && (word & SETTLED) != 0 ? Double.longBitsToDouble(words[at]) : Double.NaN;
    }

    public int link(int state) {
        return (int) words[2 * pages.find(state) + 1];
    }

    /** Also clears the flags. */
    public void set(int state, double cost, int link) {
        int at = 2 * pages.find(state);
        if (at < 2 * Pages.PAGE) {
            at = makeRoom(state);
        }
        words[at] = Double.doubleToRawLongBits(cost);
        words[at + 1] = epoch | (link & LINK);
    }

    private int makeRoom(int state) {
        int place = pages.add(state);
        if (2 * pages.end() > words.length) {
            words = Arrays.copyOf(words, 2 * pages.grownLength());
        }
        return 2 * place;
    }

    /** Marks a labelled state as settled; false if it was already. */
    public boolean settle(int state) {
        int at = 2 * pages.find(state) + 1;
        long word = words[at];
        words[at] = word | SETTLED;
        return (word & SETTLED) == 0;
    }

    public void flag(int state) {
        if (words[2 * pages.find(state) + 1] < epoch) {
            set(state, Double.POSITIVE_INFINITY, -1);
        }
        words[2 * pages.find(state) + 1] |= FLAGGED;
    }

    public boolean isFlagged(int state) {
        return words[2 * pages.find(state) + 1] >= epoch + FLAGGED;
    }

    /** The memory in use. */
    public long bytes() {
        return 2L * Long.BYTES * pages.end();
    }

    @Override
    public void close() {
        POOL.giveBack(this);
    }
}
