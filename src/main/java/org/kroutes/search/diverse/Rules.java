package org.kroutes.search.diverse;

import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.search.core.TimeDependentCost;
import org.kroutes.search.diverse.Judge.Footprint;

/** The two limits on diverse routes, and the judge who says what they apply to. */
public record Rules(Judge judge, double maxOverlap, double maxStretch) {
    /** Sums in another order differ by less. Within it a route stays, and the judge has the last word. */
    private static final double ROUNDING = 1e-9;

    public Rules withOverlap(double limit) {
        return new Rules(judge, limit, maxStretch);
    }

    public double maxCost(TimeDependentCost costFunction, Route best) {
        if (Double.isInfinite(maxStretch)) {
            return maxStretch;
        }
        return best.cost() * maxStretch - (maxStretch - 1) * (best.cost() - judge.costInPlay(costFunction, best));
    }

    /** Whether a length that two routes of the given lengths share is too much. */
    public boolean isTooMuch(double shared, double length, double otherLength) {
        return shared > (maxOverlap + ROUNDING) * Math.min(length, otherLength);
    }

    /** As far as it counts. */
    public double length(Network network, int... links) {
        double length = 0;
        for (int link : links) {
            length += judge.counts(link) ? network.length(link) : 0;
        }
        return length;
    }

    public double sharedLength(Network network, Footprint footprint, int... links) {
        double shared = 0;
        for (int link : links) {
            shared += judge.counts(link) ? network.length(link) * footprint.share(link) : 0;
        }
        return shared;
    }
}
