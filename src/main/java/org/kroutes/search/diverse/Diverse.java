package org.kroutes.search.diverse;

import java.util.List;
import org.kroutes.graph.Route;
import org.kroutes.search.core.Query;
import org.kroutes.search.core.Rounding;
import org.kroutes.search.core.RouteSource;
import org.kroutes.search.core.SelectedRoutes;
import org.kroutes.search.corridor.Scout;
import org.kroutes.search.exact.ExactSearch;

/**
 * Short routes that differ. After the best route it gathers a corridor of the roads that cheap routes of their own
 * take, and makes its {@link Selection} there, so that the many searches of choosing never see the map.
 */
public final class Diverse extends SelectedRoutes {
    /** A generous stretch limit is approached in stages, so that it need not cost a search of the whole map. */
    private static final double[] STRETCH_STAGES = {1.5, 3, Double.POSITIVE_INFINITY};

    private final Query query;
    private final Rules rules;

    public Diverse(Query query, Rules rules) {
        this.query = query;
        this.rules = rules;
    }

    @Override
    protected void select(List<Route> selected) {
        if (!query.costFunction().isFixed()) {
            selectByTimeOfDay(selected);
            return;
        }
        try (Scout scout = new Scout(query)) {
            Route best = scout.best(query.k() == 1 ? 1 : Math.min(STRETCH_STAGES[0], rules.maxStretch()));
            if (best != null) {
                selectAfter(best, scout, selected);
            }
        }
    }

    private void selectByTimeOfDay(List<Route> selected) {
        Route best;
        try (RouteSource yen = ExactSearch.yen(query)) {
            best = yen.next(Double.POSITIVE_INFINITY);
        }
        if (best != null) {
            try (Scout scout = new Scout(Snapshot.of(query, best.cost()))) {
                selectAfter(best, scout, selected);
            }
        }
    }

    private void selectAfter(Route best, Scout scout, List<Route> selected) {
        selected.add(best);
        double covered = -1;
        for (double stage : STRETCH_STAGES) {
            double stretch = Math.min(stage, rules.maxStretch());
            double limit = Double.isInfinite(stretch) ? stretch : Rounding.up(best.cost() * stretch);
            if (limit > covered && selected.size() < query.k()) {
                new Selection(query, scout, scout.corridor(best, limit), rules, selected).fill();
                covered = limit;
            }
        }
    }
}
