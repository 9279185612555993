package org.kroutes.search.alternatives;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kroutes.graph.Route;
import org.kroutes.search.alternatives.CorridorRoutes.Via;
import org.kroutes.search.core.LoopRule;
import org.kroutes.search.core.Query;
import org.kroutes.search.core.Rounding;

/**
 * Picks routes from one corridor: those of its plateaus, cheapest first, and then those that penalties find. Each is rid
 * of detours smaller than a window before it is judged. Only the window shrinks while routes are missing, never a limit.
 */
final class Selection {
    /** As shares of the best cost. The second gives half a route more across Taiwan, and a tenth in cities. */
    private static final double[] WINDOWS = {0.10, 0.05};

    // Penalties give one route more in cities, and two across Taiwan. These were tuned on the benchmarks' maps.
    private static final int PENALTY_SEARCHES = 32;
    private static final int FAILURES_A_ROUTE = 4;
    private static final double FIRST_PENALTY = 0.1;
    private static final double PENALTY_GROWTH = 1.6;
    private static final double PENALTY_FOR_FAILING = 0.5;

    private final Query query;
    private final LocalOptimality optimality;
    private final Admissibility admissibility;
    private final Corridor corridor;
    private final CorridorRoutes routes;
    private final Overlaps overlaps;
    private final List<Route> selected;
    private final double maxOverlap;
    private final double maxCost;
    private final double costInPlay;
    /** Null unless it is above {@link #maxCost}. */
    private final @Nullable Route quickest;

    private final Set<Route> tried = new HashSet<>();
    private double window;

    Selection(Query query, LocalOptimality optimality, Corridor corridor, Limits limits, List<Route> selected) {
        this.query = query;
        this.optimality = optimality;
        this.corridor = corridor;
        this.selected = selected;
        admissibility = limits.admissibility();
        maxOverlap = limits.maxOverlap();
        routes = new CorridorRoutes(corridor, query.budget());
        Route best = selected.get(0);
        admissibility.survey(optimality.query(), best, corridor, routes);
        maxCost = Rounding.up(limits.maxCost(query.costFunction(), best));
        quickest = QuickestRoute.above(maxCost, query, best, limits.exempt());
        if (quickest != null) {
            admissibility.survey(best, quickest);
        }
        costInPlay = admissibility.costInPlay(query.costFunction(), best);
        overlaps = new Overlaps(
                corridor, query.network(), limits.withOverlap(admissibility.preferredOverlap(best, maxOverlap)));
        selected.forEach(overlaps::add);
    }

    void fill() {
        if (quickest != null && overlaps.allowsLinks(quickest.links())) {
            add(quickest);
        }
        List<Via> vias = routes.vias();
        addRoutes(vias);
        if (selected.size() == 1 && overlaps.easeTo(maxOverlap)) {
            addRoutes(vias);
        }
    }

    private void addRoutes(List<Via> vias) {
        for (double share : WINDOWS) {
            window = share * costInPlay;
            tried.clear();
            addPlateauRoutes(vias);
            boolean found = true;
            while (found && selected.size() < query.k()) {
                found = addPenaltyRoute();
            }
        }
    }

    private void addPlateauRoutes(List<Via> vias) {
        for (Via via : vias) {
            if (selected.size() == query.k() || via.cost() > maxCost) {
                return;
            }
            int[] sections = routes.sections(via);
            if (overlaps.allows(sections)) {
                add(sections);
            }
        }
    }

    /**
     * Unlike a plateau's route, one that avoids the others may leave them several times, as it must on a trip over a
     * bridge that all share. Each selected route has a penalty of its own, which grows while it is overlapped too much.
     */
    private boolean addPenaltyRoute() {
        double[] penalties = new double[corridor.size()];
        double[] factors = new double[overlaps.size()];
        for (int rival = 0; rival < factors.length; rival++) {
            raise(rival, factors, penalties);
        }
        int failures = 0;
        for (int search = 0; search < PENALTY_SEARCHES && failures < FAILURES_A_ROUTE; search++) {
            int[] sections = routes.cheapest(penalties, maxCost);
            if (sections == null) {
                return false;
            }
            boolean apart = true;
            for (int rival = 0; rival < factors.length; rival++) {
                if (overlaps.isTooClose(rival, sections)) {
                    apart = false;
                    raise(rival, factors, penalties);
                }
            }
            if (apart) {
                if (add(sections)) {
                    return true;
                }
                failures++;
                Arrays.stream(sections)
                        .forEach(section -> penalties[section] += PENALTY_FOR_FAILING * corridor.cost(section));
            }
        }
        return false;
    }

    private void raise(int rival, double[] factors, double[] penalties) {
        query.budget().steps(penalties.length / 8);
        double rise = Math.max(FIRST_PENALTY, (PENALTY_GROWTH - 1) * factors[rival]);
        factors[rival] += rise;
        for (int section = 0; section < penalties.length; section++) {
            penalties[section] += rise * overlaps.share(rival, section) * corridor.cost(section);
        }
    }

    /** For sections that are within the overlap limit. */
    private boolean add(int[] sections) {
        int[] checked = corridor.links(sections);
        int[] straight = tried.add(Route.of(checked, 0)) ? optimality.straighten(checked, window) : null;
        if (straight == null) {
            return false;
        }
        int[] links = admissibility.mend(straight, selected.get(0), optimality);
        Route route = Route.of(links, query.costFunction().cost(links));
        return route.cost() <= maxCost && (Arrays.equals(links, checked) || overlaps.allowsLinks(links)) && add(route);
    }

    private boolean add(Route route) {
        int[] links = route.links();
        query.budget().steps(links.length * selected.size());
        if (selected.contains(route)
                || !LoopRule.isLoopless(query.costFunction(), links)
                || !admissibility.accepts(route, selected, maxOverlap)) {
            return false;
        }
        query.budget().hold(64 + 40L * links.length + 9L * corridor.size());
        selected.add(route);
        if (selected.size() < query.k()) {
            overlaps.add(route);
        }
        return true;
    }
}
