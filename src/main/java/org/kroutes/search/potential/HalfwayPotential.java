package org.kroutes.search.potential;

import org.kroutes.search.core.CostsFromSource;
import org.kroutes.search.core.Potential;
import org.kroutes.search.core.Query;

/**
 * Costs from the source on a network that has no bounds. A search from there takes a step for each question until it
 * meets the one that asks, and then steers it. Two half radii cover less than a whole one.
 */
final class HalfwayPotential implements Potential {
    private final CostsFromSource forward;
    private boolean met;

    HalfwayPotential(Query query) {
        forward = new CostsFromSource(query.costFunction(), query.source(), Potential.NONE, query.budget());
    }

    @Override
    public double leastCost(int node) {
        if (!met) {
            forward.step();
            met = forward.spentAtNode(node) < Double.POSITIVE_INFINITY
                    || forward.frontier() == Double.POSITIVE_INFINITY;
        }
        return met ? forward.bound(node) : 0;
    }

    @Override
    public void close() {
        forward.close();
    }
}
