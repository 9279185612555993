package org.kroutes.search.alternatives;

/**
 * Cuts off out-and-backs and hooks that are too large for the window of local optimality. They show as a long way
 * between two points that lie close. So does a hairpin bend, but that has no shortcut.
 * About one answer in a hundred has a hook to cut.
 */
final class Hooks {
    /** A part is suspect if it is this many times as long as the straight line, and {@link #LEAST_METRES} more. */
    private static final double SUSPECT_WINDING = 2.5;

    private static final double LEAST_METRES = 100;

    /** A shortcut counts if it costs at most this share of the part. */
    private static final double SHORTCUT_SHARE = 0.6;

    private static final int MOST_POINTS = 160;
    private static final int MOST_SUSPECTS = 6;

    private Hooks() {}

    static int[] cut(int[] route, AttributeCache cache, LocalOptimality optimality) {
        int[] links = route;
        int from = 0;
        for (int suspects = 0; suspects < MOST_SUSPECTS; suspects++) {
            int[] part = firstSuspect(links, from, cache);
            if (part.length == 0) {
                break;
            }
            int[] shorter = optimality.shortcut(links, part[0], part[1], SHORTCUT_SHARE);
            from = shorter == null ? (part[0] + part[1] + 1) / 2 : part[0];
            links = shorter == null ? links : shorter;
        }
        return links;
    }

    /** The most winding of the first suspect parts from a position on, as its two ends; empty if there is none. */
    private static int[] firstSuspect(int[] links, int from, AttributeCache cache) {
        double[] x = new double[links.length + 1];
        double[] y = new double[links.length + 1];
        double[] driven = new double[links.length + 1];
        for (int i = from; i < links.length; i++) {
            Chord chord = cache.chord(links[i]);
            x[i] = chord.x1();
            y[i] = chord.y1();
            x[i + 1] = chord.x2();
            y[i + 1] = chord.y2();
            driven[i + 1] = driven[i] + chord.driven();
        }
        int stride = 1 + links.length / MOST_POINTS;
        int[] worst = new int[0];
        double most = LEAST_METRES;
        for (int first = from; first < (worst.length == 0 ? links.length : worst[1]); first += stride) {
            for (int end = first + 2; end <= links.length; end += stride) {
                double excess = driven[end]
                        - driven[first]
                        - SUSPECT_WINDING * Plane.distance(x[first], y[first], x[end], y[end]);
                if (excess > most) {
                    most = excess;
                    worst = new int[] {first, end};
                }
            }
        }
        return worst;
    }
}
