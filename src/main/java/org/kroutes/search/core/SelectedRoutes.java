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
    private int handedOut;
    private boolean finished;

    /** A source of one route. */
    public static RouteSource only(Route route) {
        return new SelectedRoutes() {
            @Override
            protected void select(List<Route> selected) {
                selected.add(route);
            }
        };
    }

    /** May add the best route ahead of {@link #select}, which is then put off until a second route is asked for. */
    protected void selectBest(List<Route> selected) {}

    /** Adds the routes to the list, the best one first. */
    protected abstract void select(List<Route> selected);

    @Override
    public final boolean isHeuristic() {
        return true;
    }

    @Override
    public final boolean hasFinished() {
        return finished;
    }

    @Override
    public final Budget.@Nullable Exceeded cutShort() {
        return cutShort;
    }

    @Override
    public final @Nullable Route next(double maxCost) {
        if (!finished && routes.isEmpty()) {
            selectBest(routes);
        }
        if (!finished && handedOut == routes.size()) {
            finished = true;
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
