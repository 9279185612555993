package org.kroutes.search.alternatives;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kroutes.graph.Route;
import org.kroutes.search.core.Query;
import org.kroutes.search.core.ReverseTree;
import org.kroutes.search.core.Rounding;
import org.kroutes.search.core.RouteSource;
import org.kroutes.search.core.SelectedRoutes;
import org.kroutes.search.exact.ExactSearch;
import org.kroutes.search.hierarchy.HierarchyPotentials;

/**
 * Short routes that differ, by the via-node method of Abraham, Delling, Goldberg and Werneck (Alternative Routes in Road
 * Networks, 2013). An alternative has bounded stretch, limited sharing and local optimality.
 *
 * <ol>
 *   <li>The best route is exact.
 *   <li>The {@link ShortestPathTrees} give a route through each via node, and {@link Plateaus} ranks them.
 *   <li>The most promising ones make a {@link Corridor}, so that the many searches of choosing never see the map.
 *   <li>{@link Selection} takes routes from it that {@link LocalOptimality} and the {@link Admissibility} let pass.
 * </ol>
 */
public final class ViaNodeAlternatives extends SelectedRoutes {
    /** A generous stretch limit is approached in stages, so that it need not cost a search of the whole map. */
    private static final double[] STRETCH_STAGES = {1.5, 3, Double.POSITIVE_INFINITY};

    /** More give hardly any more routes in Milan or Zhongli. */
    private static final int PLATEAUS_A_ROUTE = 14;

    /** Fewer routes are chosen from as many candidates, so that they are no worse. */
    private static final int LEAST_ROUTES_PLANNED = 5;

    private final Query query;
    private final Limits limits;

    public ViaNodeAlternatives(Query query, Limits limits) {
        this.query = query;
        this.limits = limits;
    }

    @Override
    protected void select(List<Route> selected) {
        if (query.costFunction().isFixed()) {
            try (HierarchyTrees known = hierarchyTrees(query)) {
                Route best = known == null ? cheapest(query) : cheapest(known);
                if (best != null) {
                    selectAfter(best, query, known, selected);
                }
            }
            return;
        }
        Route earliest = cheapest(query);
        if (earliest != null) {
            Query frozen = Snapshot.of(query, earliest.cost());
            try (HierarchyTrees known = hierarchyTrees(frozen)) {
                selectAfter(earliest, frozen, known, selected);
            }
        }
    }

    /** @param fixed the query by fixed costs, in which candidates are sought */
    private void selectAfter(Route best, Query fixed, @Nullable HierarchyTrees known, List<Route> selected) {
        selected.add(best);
        double covered = -1;
        for (double stage : STRETCH_STAGES) {
            double stretch = Math.min(stage, limits.maxStretch());
            double maxCost = Double.isInfinite(stretch) ? stretch : Rounding.up(best.cost() * stretch);
            if (maxCost <= covered || selected.size() >= query.k()) {
                return;
            }
            covered = maxCost;
            if (known != null && known.areTightAlong(best)) {
                selectWithin(maxCost, fixed, known, selected);
            } else {
                try (DijkstraTrees grown = new DijkstraTrees(fixed, maxCost)) {
                    selectWithin(maxCost, fixed, grown, selected);
                }
            }
        }
    }

    private void selectWithin(double maxCost, Query fixed, ShortestPathTrees trees, List<Route> selected) {
        Route best = selected.get(0);
        long count = (long) PLATEAUS_A_ROUTE * routesToPlanFor(query);
        Corridor corridor = Corridor.of(fixed, trees, best, Plateaus.promising(fixed, trees, maxCost, count));
        try (LocalOptimality optimality = new LocalOptimality(fixed, trees)) {
            new Selection(query, optimality, corridor, limits, selected).fill();
        }
    }

    static int routesToPlanFor(Query query) {
        return Math.max(LEAST_ROUTES_PLANNED, query.k());
    }

    private static @Nullable HierarchyTrees hierarchyTrees(Query fixed) {
        return fixed.potentials() instanceof HierarchyPotentials potentials
                ? new HierarchyTrees(fixed, potentials)
                : null;
    }

    static @Nullable Route cheapest(Query query) {
        try (RouteSource yen = ExactSearch.yen(query)) {
            return yen.next(Double.POSITIVE_INFINITY);
        }
    }

    private @Nullable Route cheapest(HierarchyTrees trees) {
        try (ReverseTree tree = new ReverseTree(query, trees.potentialFromSource(), null);
                RouteSource yen = ExactSearch.yen(query, tree)) {
            return yen.next(Double.POSITIVE_INFINITY);
        }
    }
}
