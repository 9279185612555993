package org.kroutes.search.choice;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.kroutes.graph.Route;
import org.kroutes.search.core.LoopRule;
import org.kroutes.search.core.Potential;
import org.kroutes.search.core.Query;
import org.kroutes.search.core.Rounding;
import org.kroutes.search.core.SelectedRoutes;

/**
 * What the generators of choice sets share: their routes are distinct, loopless, within the stretch and at true cost.
 *
 * <p>A route beyond the stretch is left out, but still takes one of the K places. To replace it, a generator would have
 * to go on with ever dearer routes and wider searches, so that the limit would slow it.
 */
abstract class Generator extends SelectedRoutes {
    /** The published generators give up after this many searches that add nothing. */
    private static final int MOST_REPEATS = 100;

    private static final int ROUTE_BYTES = 96;

    final Query query;
    private final double maxStretch;
    private final Set<Route> generated = new HashSet<>();
    private double maxCost = Double.POSITIVE_INFINITY;
    private boolean reachedMaxCost;
    private int repeats;

    Generator(Query query, double maxStretch) {
        this.query = query;
        this.maxStretch = maxStretch;
    }

    /** A potential that is tight enough for many searches. The caller closes it. */
    final Potential tightPotential() {
        if (query.potentials().areTight()) {
            return query.toTarget();
        }
        CostsToGo ball = new CostsToGo(query, query.network()::cost);
        ball.reachSource();
        return ball;
    }

    final Route atTrueCost(int[] links) {
        return Route.of(links, query.costFunction().cost(links));
    }

    /** Adds the route to the set if it belongs there. The first must be the cheapest. */
    final void offer(Route route, List<Route> set) {
        if (set.isEmpty()) {
            maxCost = Double.isInfinite(maxStretch) ? maxStretch : Rounding.up(maxStretch * route.cost());
        } else if (generated.contains(route) || !isLoopless(route)) {
            repeats++;
            return;
        }
        query.budget().hold(ROUTE_BYTES + (long) Integer.BYTES * route.size());
        generated.add(route);
        if (isWithinStretch(route)) {
            set.add(route);
        }
    }

    /** Under other costs, a loop that avoids a turn cost can pay although it does not under the true ones. */
    final boolean isLoopless(Route route) {
        return LoopRule.isLoopless(query.network(), route.links());
    }

    final boolean isWithinStretch(Route route) {
        reachedMaxCost |= route.cost() > maxCost;
        return route.cost() <= maxCost;
    }

    final double maxCost() {
        return maxCost;
    }

    final int placesLeft() {
        return query.k() - generated.size();
    }

    final boolean wantsMore() {
        return placesLeft() > 0 && repeats < MOST_REPEATS;
    }

    @Override
    public boolean reachedMaxCost() {
        return reachedMaxCost;
    }
}
