package org.kroutes.search.potential;

import org.kroutes.search.core.Potential;
import org.kroutes.search.core.Query;
import org.kroutes.search.skeleton.Skeleton;
import org.kroutes.search.skeleton.SkeletonSearch;

/** Costs from the source by a quick search on the skeleton: exact but for turns near the best route, and low elsewhere. */
final class SkeletonGuide implements Potential {
    /** A hundred routes nearly always lie within this. */
    private static final double STRETCH = 1.05;

    /** Keeps the rounding of sums from lifting a bound above a cost. */
    private static final double MARGIN = 1 - 1e-9;

    private final SkeletonSearch search;
    private final double limit;

    SkeletonGuide(Skeleton skeleton, Query query) {
        search = new SkeletonSearch(skeleton, query);
        limit = search.grow(Double.POSITIVE_INFINITY, STRETCH);
    }

    /** Where the tree is not exact, the node is beyond half the limit, and every walk through it beyond the whole. */
    @Override
    public double leastCost(int node) {
        double cost = search.fromSource().cost(node);
        if (cost > limit / 2) {
            cost = Math.min(cost, Math.max(limit / 2, limit - search.toTarget().cost(node)));
        }
        return MARGIN * cost;
    }

    @Override
    public void close() {
        search.close();
    }
}
