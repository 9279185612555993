package org.kroutes.search.core;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kroutes.graph.Route;

/** A source that picks all its routes at once and in any order. Those picked before the budget ran out still count. */
public abstract class SelectedRoutes implements RouteSource {
    private final List<Route> routes = new ArrayList<>();
    private Budget.@Nullable Exceeded cutShort;
    private int handedOut = -1;

    /** A source of one route. */
    public static RouteSource only(Route route) {
        return new SelectedRoutes() {
            @Override
            protected void select(List<Route> selected) {
                selected.add(route);
            }
        };
    }

    /** Adds the routes to the list, the best one first. */
    protected abstract void select(List<Route> selected);

    @Override
    public final @Nullable Route next(double maxCost) {
        if (handedOut < 0) {
            handedOut = 0;
            try {
                select(routes);
            } catch (Budget.Exceeded e) {
                cutShort = e;
            }
            routes.subList(Math.min(1, routes.size()), routes.size()).sort(Comparator.comparingDouble(Route::cost));
        }
        if (handedOut < routes.size()) {
            return routes.get(handedOut++);
        }
        if (cutShort != null) {
            throw cutShort;
        }
        return null;
    }
}
