package org.kroutes.search.exact;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.kroutes.search.core.ReverseTree;

/** Links from the source that others deviate from: a route, or a chain of labels whose last link was refused. */
final class Walk {
    final int[] links;

    /** The first position to deviate at; the earlier ones belong to the walk that this one deviates from. */
    final int firstPosition;

    final double spentAtFirst;

    /** Whether the last link was refused. */
    final boolean stoppedShort;

    /** Gives the deviations their bounds. */
    final ReverseTree tree;

    /** Counts the walks of a search in the order they were split. */
    int number;

    /** The cost of a walk that ends at the target. */
    double cost;

    /** The walk that this one deviates from, if the two end alike; see {@link #inheritFrom}. */
    @Nullable
    Walk parent;

    /** The deviations at this many last positions are the parent's. */
    int inherited;

    Deviations withinHorizon = Deviations.NONE;

    /** Whether more deviations may lie beyond the horizon. */
    boolean unfinished;

    Walk(ReverseTree tree, int[] links, int firstPosition, double spentAtFirst, boolean stoppedShort) {
        this.tree = tree;
        this.links = links;
        this.firstPosition = firstPosition;
        this.spentAtFirst = spentAtFirst;
        this.stoppedShort = stoppedShort;
    }

    /**
     * Most routes soon rejoin the one that they deviate from. By fixed costs they then have its deviations, each dearer
     * by the same amount, so only their own few links need scanning.
     */
    void inheritFrom(Walk earlier) {
        if (earlier.tree != tree || earlier.stoppedShort || stoppedShort) {
            return;
        }
        int most = Math.min(links.length - firstPosition, earlier.links.length - earlier.firstPosition);
        int alike = 0;
        while (alike < most && links[links.length - 1 - alike] == earlier.links[earlier.links.length - 1 - alike]) {
            alike++;
        }
        if (alike > 1) {
            parent = earlier;
            inherited = alike - 1;
        }
    }

    long bytes() {
        return 120 + 4L * links.length;
    }

    /** The deviations from one walk that lie within the horizon, kept so that the walks that rejoin it can inherit them. */
    static final class Deviations {
        static final Deviations NONE = new Deviations(0);

        /** For each, how many links of the walk it gives up, and the link that it takes instead. */
        private int[] ways;

        private double[] bounds;
        private int size;

        Deviations(int capacity) {
            ways = new int[2 * capacity];
            bounds = new double[capacity];
        }

        void add(int linksLeft, int link, double bound) {
            if (size == bounds.length) {
                ways = Arrays.copyOf(ways, 4 * size + 2);
                bounds = Arrays.copyOf(bounds, 2 * size + 1);
            }
            ways[2 * size] = linksLeft;
            ways[2 * size + 1] = link;
            bounds[size++] = bound;
        }

        /** Hands over the content, in no more memory than it needs. */
        Deviations drain() {
            if (size == 0) {
                return NONE;
            }
            Deviations copy = new Deviations(size);
            System.arraycopy(ways, 0, copy.ways, 0, 2 * size);
            System.arraycopy(bounds, 0, copy.bounds, 0, size);
            copy.size = size;
            size = 0;
            return copy;
        }

        int size() {
            return size;
        }

        int linksLeft(int index) {
            return ways[2 * index];
        }

        int link(int index) {
            return ways[2 * index + 1];
        }

        double bound(int index) {
            return bounds[index];
        }

        long bytes() {
            return size == 0 ? 0 : 56 + 16L * size;
        }
    }
}
