package org.kroutes.search.classic;

/** The work that Table 2 of the paper estimates, as counted during one search. */
public final class Operations {
    long additions;
    long comparisons;

    Operations() {}

    /** Additions of a link's or a turn's cost to the cost of a route. */
    public long additions() {
        return additions;
    }

    /** Comparisons of two costs, of two nodes in a check for loops, and of two links in a check for a shared root. */
    public long comparisons() {
        return comparisons;
    }

    boolean less(double a, double b) {
        comparisons++;
        return a < b;
    }

    double add(double a, double b) {
        additions++;
        return a + b;
    }
}
