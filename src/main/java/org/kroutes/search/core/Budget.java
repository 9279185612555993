package org.kroutes.search.core;

/** The time and memory that one search may use. */
public final class Budget {
    private static final int STEPS_PER_CLOCK_READING = 512;

    private final long start = System.nanoTime();
    private final long nanos;
    private final long bytes;
    private boolean interruptible = true;
    private long nodesLeft;
    private long held;
    private long peak;
    private int stepsLeft = STEPS_PER_CLOCK_READING;

    public Budget(long nanos, long bytes) {
        this(nanos, bytes, Long.MAX_VALUE);
    }

    public Budget(long nanos, long bytes, long visitedNodes) {
        nodesLeft = visitedNodes;
        this.nanos = nanos;
        this.bytes = bytes;
    }

    public static Budget unlimited() {
        return new Budget(Long.MAX_VALUE, Long.MAX_VALUE);
    }

    /** For work whose result is kept for all later searches, and so must not end with the one that began it. */
    public static Budget uninterruptible() {
        Budget budget = unlimited();
        budget.interruptible = false;
        return budget;
    }

    /** Counts a visited node, which is one small step of work. */
    public void step() {
        if (--nodesLeft < 0) {
            throw new Exceeded(false);
        }
        steps(1);
    }

    /** Counts other work, in steps of about that size. */
    public void steps(int count) {
        stepsLeft -= count;
        if (stepsLeft <= 0) {
            stepsLeft = STEPS_PER_CLOCK_READING;
            check();
        }
    }

    /** Looks at the clock now. */
    public void check() {
        if (elapsedNanos() > nanos || (interruptible && Thread.currentThread().isInterrupted())) {
            throw new Exceeded(false);
        }
    }

    /** To be called before the memory is allocated. */
    public void hold(long size) {
        held += size;
        if (held > bytes) {
            throw new Exceeded(true);
        }
        peak = Math.max(peak, held);
    }

    /** Holds memory that the search can do without, if that leaves it at least half of its limit. */
    public boolean holdIfPlenty(long size) {
        boolean plenty = held + size <= bytes / 2;
        if (plenty) {
            hold(size);
        }
        return plenty;
    }

    public void release(long size) {
        held -= size;
    }

    public boolean visitedTooManyNodes() {
        return nodesLeft < 0;
    }

    public long heldBytes() {
        return held;
    }

    public long peakBytes() {
        return peak;
    }

    public long elapsedNanos() {
        return System.nanoTime() - start;
    }

    /** Unwinds a search that is over its budget. */
    public static final class Exceeded extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final boolean memory;

        private Exceeded(boolean memory) {
            super(memory ? "out of memory" : "out of time", null, false, false);
            this.memory = memory;
        }

        public boolean memory() {
            return memory;
        }
    }
}
