package org.kroutes.search.hierarchy;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kroutes.search.core.Budget;
import org.kroutes.search.core.Potentials;
import org.kroutes.search.core.Query;

/** The potentials of one request, from a metric in which no link costs more than in the request. For one thread. */
public final class HierarchyPotentials implements Potentials {
    private final Function<Budget, Metric> source;
    private final double shortfall;
    private @Nullable Metric metric;

    /**
     * @param source is asked when a search first needs the metric, and may take that search's time
     * @param shortfall the most that a way can save on the metric because virtual edges add up to less than their edge
     */
    public HierarchyPotentials(Function<Budget, Metric> source, double shortfall) {
        this.source = source;
        this.shortfall = shortfall;
    }

    public static HierarchyPotentials of(Metric metric) {
        return new HierarchyPotentials(budget -> metric, 0);
    }

    @Override
    public HierarchyPotential fromSource(Query query) {
        return open(query, query.source(), true, Double.POSITIVE_INFINITY);
    }

    @Override
    public HierarchyPotential toTarget(Query query) {
        return to(query.target(), Double.POSITIVE_INFINITY, query);
    }

    /** Bounds for the ways that cost less than the limit. */
    public HierarchyPotential to(int goal, double limit, Query query) {
        return open(query, goal, false, limit + shortfall);
    }

    @Override
    public boolean areTight() {
        return true;
    }

    /** False only if no way between two nodes costs less. Two short climbs tell, which is quicker than a potential. */
    public boolean mayCostLess(Query query, int start, int goal, double cost) {
        double limit = cost + shortfall;
        try (HierarchyPotential up = open(query, start, true, limit);
                HierarchyPotential down = open(query, goal, false, limit)) {
            Hierarchy hierarchy = up.metric.hierarchy;
            // Two virtual nodes or centroids may be joined outside the hierarchy.
            return up.meet(down) < limit
                    || (hierarchy.vertex(start) == Hierarchy.NONE && hierarchy.vertex(goal) == Hierarchy.NONE);
        }
    }

    private HierarchyPotential open(Query query, int end, boolean fromEnd, double maxCost) {
        if (metric == null) {
            metric = source.apply(query.budget());
        }
        return new HierarchyPotential(metric, shortfall, query, end, fromEnd, maxCost);
    }
}
