package org.kroutes.search.alternatives;

import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.search.alternatives.Admissibility.Footprint;
import org.kroutes.search.core.DistanceInfluence;
import org.kroutes.search.core.TimeDependentCost;

/**
 * The two limits on alternatives, and what they apply to.
 *
 * @param exempt a route may exceed the stretch limit if, without this part of the cost, it would be better than the best
 */
public record Limits(Admissibility admissibility, double maxOverlap, double maxStretch, DistanceInfluence exempt) {
    /** Sums in another order differ by less. Within it a route stays, and the admissibility has the last word. */
    private static final double ROUNDING = 1e-9;

    public Limits withOverlap(double limit) {
        return new Limits(admissibility, limit, maxStretch, exempt);
    }

    public double maxCost(TimeDependentCost costFunction, Route best) {
        if (Double.isInfinite(maxStretch)) {
            return maxStretch;
        }
        return best.cost() * maxStretch
                - (maxStretch - 1) * (best.cost() - admissibility.costInPlay(costFunction, best));
    }

    public boolean isExempt(Route route, Route best, Network network) {
        return exempt.perLength() > 0
                && exempt.rest(route.cost(), route.length(network)) < exempt.rest(best.cost(), best.length(network));
    }

    /** Whether a length that two routes of the given lengths share is too much. */
    public boolean isTooMuch(double shared, double length, double otherLength) {
        return shared > (maxOverlap + ROUNDING) * Math.min(length, otherLength);
    }

    /** As far as it counts. */
    public double length(Network network, int... links) {
        double length = 0;
        for (int link : links) {
            length += admissibility.counts(link) ? network.length(link) : 0;
        }
        return length;
    }

    public double sharedLength(Network network, Footprint footprint, int... links) {
        double shared = 0;
        for (int link : links) {
            shared += admissibility.counts(link) ? network.length(link) * footprint.share(link) : 0;
        }
        return shared;
    }
}
