package org.kroutes.search.core;

/** Equal costs that are added up in different orders differ in their last digits. */
public final class Rounding {
    private Rounding() {}

    /** The highest cost that still counts as equal to this one. */
    public static double up(double cost) {
        return cost + 1e-12 * Math.abs(cost);
    }
}
