package org.kroutes.search.core;

import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/**
 * The part of a cost that is paid for length alone. The rest is travel time, weighted by how welcome a road is.
 *
 * @param leastRestPerLength no link's rest is less, per unit of its length
 * @param potentialsOfRest bounds on the rest alone
 */
public record DistanceInfluence(
        double perLength, DoubleSupplier leastRestPerLength, Supplier<Potentials> potentialsOfRest) {
    public static final DistanceInfluence NONE = new DistanceInfluence(0, () -> 0, () -> PlainPotentials.INSTANCE);

    public double rest(double cost, double length) {
        return rest(cost, length, perLength);
    }

    public static double rest(double cost, double length, double perLength) {
        return Math.max(0, cost - perLength * length);
    }
}
