package org.kroutes.search.diverse;

import java.util.ArrayList;
import java.util.List;
import org.kroutes.graph.Route;
import org.kroutes.search.core.LoopRule;
import org.kroutes.search.core.Query;
import org.kroutes.search.core.ReverseTree;
import org.kroutes.search.core.Rounding;
import org.kroutes.search.core.RouteSource;
import org.kroutes.search.core.SelectedRoutes;
import org.kroutes.search.diverse.Plateaus.Plateau;
import org.kroutes.search.diverse.Plateaus.Traced;
import org.kroutes.search.exact.ExactSearch;

/**
 * Short routes that differ. After the best route, candidates come from plateaus, cheapest first, and then from link
 * penalties. One is taken if it is loopless, within both limits, and makes no small detour: each part up to a share of
 * the best cost must be a cheapest path. Only that share is lowered while routes are missing, never a limit.
 */
public final class Diverse extends SelectedRoutes {
    private static final double[] DETOUR_WINDOWS = {0.10, 0.05};

    /** A plateau shorter than this share of the window is nearly always a detour, and not worth the check. */
    private static final double LEAST_SPAN = 0.2;

    private static final double[] PENALTY_FACTORS = {1.15, 1.4, 2, 4};

    private final Query query;
    private final double maxStretch;
    private final ReverseTree tree;
    private final OverlapLimit overlaps;
    private final DetourCheck detours;
    private double maxCost;

    public Diverse(Query query, double maxOverlap, double maxStretch) {
        this.query = query;
        this.maxStretch = maxStretch;
        tree = new ReverseTree(query.network(), query.source(), query.target(), null);
        overlaps = new OverlapLimit(query.network(), maxOverlap);
        detours = new DetourCheck(query);
    }

    @Override
    protected void select(List<Route> selected) {
        Route best;
        try (RouteSource yen = ExactSearch.yen(query, tree)) {
            best = yen.next(Double.POSITIVE_INFINITY);
        }
        if (best == null) {
            return;
        }
        accept(best, selected);
        if (query.k() == 1) {
            return;
        }
        maxCost = Double.isInfinite(maxStretch) ? maxStretch : best.cost() * maxStretch;
        tree.growTo(maxCost, query.budget());
        try (Plateaus plateaus = new Plateaus(query, tree, Rounding.up(maxCost));
                PenaltySearch penalties = new PenaltySearch(query, tree, overlaps)) {
            List<Plateau> open = plateaus.find(best.cost() * DETOUR_WINDOWS[DETOUR_WINDOWS.length - 1] * LEAST_SPAN);
            for (double share : DETOUR_WINDOWS) {
                open = addPlateauRoutes(plateaus, open, best.cost() * share, selected);
                addPenaltyRoutes(penalties, best.cost() * share, selected);
            }
        }
    }

    /** Returns the plateaus that a smaller window might still let in. */
    private List<Plateau> addPlateauRoutes(Plateaus plateaus, List<Plateau> open, double window, List<Route> selected) {
        List<Plateau> doubtful = new ArrayList<>();
        for (int i = 0; i < open.size() && selected.size() < query.k(); i++) {
            Plateau plateau = open.get(i);
            if (plateau.span() < window * LEAST_SPAN) {
                doubtful.add(plateau);
                continue;
            }
            Traced traced = plateaus.trace(plateau);
            if (!isAllowed(traced.route())) {
                continue;
            }
            int first = traced.firstPosition();
            if (detours.passes(traced.route(), window, first, first + plateau.linkCount() - 1)) {
                accept(traced.route(), selected);
            } else {
                doubtful.add(plateau);
            }
        }
        return doubtful;
    }

    private void addPenaltyRoutes(PenaltySearch penalties, double window, List<Route> selected) {
        int step = 0;
        while (step < PENALTY_FACTORS.length && selected.size() < query.k()) {
            Route route = penalties.find(PENALTY_FACTORS[step]);
            if (route == null || route.cost() > maxCost) {
                return;
            }
            if (isAllowed(route) && detours.passes(route, window, route.size() - 1, 0)) {
                accept(route, selected);
            } else {
                step++;
            }
        }
    }

    private boolean isAllowed(Route route) {
        return overlaps.allows(route) && LoopRule.isLoopless(query.network(), route.links());
    }

    private void accept(Route route, List<Route> selected) {
        query.budget().hold(64 + 12L * route.size());
        int[] links = route.links();
        selected.add(Route.of(links, query.clock().cost(links)));
        overlaps.accept(route);
    }

    @Override
    public void close() {
        detours.close();
        overlaps.close();
        tree.close();
    }
}
