package org.kroutes.search;

import java.util.ArrayList;
import java.util.List;
import org.kroutes.graph.ArrayNetwork;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.search.core.Rounding;
import org.kroutes.search.core.TimeDependentCost;

/** Gives the routes of one search, in order, the costs that users see. */
final class Ranking {
    /** A route cheaper than the last by more than this share is out of order, which must not be hidden. */
    private static final double MOST_NOISE = 1e-9;

    private final Network network;
    private double previousCost = Double.NaN;

    Ranking(Network network) {
        this.network = network;
    }

    /** The network for the algorithms, none of which takes negative costs. */
    Network searched() {
        return network instanceof ArrayNetwork array ? array.withoutNegativeCosts() : network;
    }

    @SuppressWarnings("ReferenceEquality")
    boolean hasNegativeCosts() {
        return searched() != network;
    }

    /** The stretch limit as a cost on the searched network, where all routes are shifted by the same amount. */
    double maxCost(Route best, double maxStretch) {
        if (Double.isInfinite(maxStretch)) {
            return maxStretch;
        }
        double trueCost = hasNegativeCosts() ? withTrueCost(best).cost() : best.cost();
        if (trueCost < 0) {
            throw new IllegalArgumentException("max_stretch has no meaning here: the best route costs " + trueCost);
        }
        return trueCost * maxStretch + (best.cost() - trueCost);
    }

    /** The next route at its true cost. A tie is made exact, so that rounding never shows as a wrong order. */
    Route report(Route found) {
        Route route = hasNegativeCosts() ? withTrueCost(found) : found;
        double cost = route.cost();
        if (cost != previousCost
                && cost <= Rounding.up(previousCost)
                && cost >= previousCost - MOST_NOISE * Math.max(1, Math.abs(previousCost))) {
            return route.withCost(previousCost);
        }
        previousCost = cost;
        return route;
    }

    private Route withTrueCost(Route route) {
        List<Route> legs = new ArrayList<>();
        for (Route leg : route.legs()) {
            legs.add(leg.withCost(TimeDependentCost.fixed(network).cost(leg.links())));
        }
        return Route.join(legs);
    }
}
