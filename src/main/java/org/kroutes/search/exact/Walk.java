package org.kroutes.search.exact;

import org.kroutes.search.core.ReverseTree;

/** Links from the source that others deviate from: a route, or a chain of labels whose last link was refused. */
final class Walk {
    final int[] links;

    /** The first position to deviate at; the earlier ones belong to the walk that this one deviates from. */
    final int firstPosition;

    final double spentAtFirst;

    /** Whether the last link was refused. */
    final boolean stoppedShort;

    /** Prices the deviations. */
    final ReverseTree tree;

    /** Counts the walks of a search in the order they were split. */
    int number;

    Walk(ReverseTree tree, int[] links, int firstPosition, double spentAtFirst, boolean stoppedShort) {
        this.tree = tree;
        this.links = links;
        this.firstPosition = firstPosition;
        this.spentAtFirst = spentAtFirst;
        this.stoppedShort = stoppedShort;
    }

    long bytes() {
        return 96 + 4L * links.length;
    }
}
