package org.kroutes.search.alternatives;

import org.jspecify.annotations.Nullable;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.search.core.DistanceInfluence;
import org.kroutes.search.core.NetworkView;
import org.kroutes.search.core.Query;

/** Finds the route that would be best if length cost nothing, as the road round a bay is beside a slow ferry. */
final class QuickestRoute extends NetworkView {
    private final DistanceInfluence influence;

    private QuickestRoute(Network network, DistanceInfluence influence) {
        super(network);
        this.influence = influence;
    }

    /** That route at its full cost, if this is above the limit. */
    static @Nullable Route above(double maxCost, Query query, Route best, DistanceInfluence influence) {
        double rest = influence.rest(best.cost(), best.length(query.network()));
        // It has no more rest than the best route, and so a length of at most that rest at top speed.
        if (influence.perLength() == 0
                || rest
                                + influence.perLength()
                                        * rest
                                        / influence.leastRestPerLength().getAsDouble()
                        <= maxCost) {
            return null;
        }
        Network view = new QuickestRoute(query.network(), influence);
        Route route = ViaNodeAlternatives.cheapest(
                query.on(view, influence.potentialsOfRest().get()));
        double cost = route == null ? 0 : query.costFunction().cost(route.links());
        return route != null && cost > maxCost ? route.withCost(cost) : null;
    }

    @Override
    public double cost(int link) {
        return influence.rest(network.cost(link), network.length(link));
    }

    @Override
    public double lowerBound(int fromNode, int toNode) {
        return 0;
    }
}
