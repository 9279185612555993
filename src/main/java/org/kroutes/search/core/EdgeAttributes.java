package org.kroutes.search.core;

import java.util.function.IntToDoubleFunction;

/** What a person sees of a link, beyond its cost. The defaults are those of a network that is only numbers. */
public interface EdgeAttributes {
    EdgeAttributes NONE = new EdgeAttributes() {};

    /** Points in the form of {@link #line(int)}. */
    static double[] line(int count, IntToDoubleFunction latitude, IntToDoubleFunction longitude) {
        double[] line = new double[2 * count];
        for (int i = 0; i < count; i++) {
            line[2 * i] = latitude.applyAsDouble(i);
            line[2 * i + 1] = longitude.applyAsDouble(i);
        }
        return line;
    }

    /** Latitude and longitude of each point in driving order, both ends included; empty if unknown. */
    default double[] line(int link) {
        return new double[0];
    }

    /** That line, or just its two ends if the link has {@link #metres}. */
    default double[] ends(int link) {
        return line(link);
    }

    /** The length of that line; NaN if only the line itself tells. */
    default double metres(int link) {
        return Double.NaN;
    }

    /** Links that lie side by side are one road only if this is equal: a viaduct is not the street below it. */
    default int level(int link) {
        return 0;
    }

    /** Whether two links between the same nodes are one street that was drawn twice. */
    default boolean areDrawnAlike(int link, int other) {
        return false;
    }

    /** The ordinary travel time in any one unit; NaN if unknown. */
    default double time(int link) {
        return Double.NaN;
    }

    /** The time of a turn, in the same unit. */
    default double turnTime(int in, int out) {
        return 0;
    }

    /** What the link's road is called; empty if it has no name or number. */
    default String road(int link) {
        return "";
    }

    /** Whether it only serves other roads: a slip road, a lay-by, a service area. */
    default boolean isSlipRoad(int link) {
        return false;
    }
}
