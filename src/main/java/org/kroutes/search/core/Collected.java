package org.kroutes.search.core;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.kroutes.graph.Route;

/** The routes that were drawn from a source, and what ended the drawing. */
public record Collected(
        List<Route> routes, boolean reachedMaxCost, Budget.@Nullable Exceeded cutShort, List<Integer> cut) {
    public static final Collected NONE = new Collected(List.of(), false, null);

    public Collected(List<Route> routes, boolean reachedMaxCost, Budget.@Nullable Exceeded cutShort) {
        this(routes, reachedMaxCost, cutShort, List.of());
    }

    /** Draws up to {@code count} routes that cost at most what the function makes of the first one. */
    public static Collected from(Supplier<RouteSource> start, int count, ToDoubleFunction<Route> maxCostForBest) {
        try (RouteSource source = start.get()) {
            return NONE.continued(source, count, maxCostForBest);
        } catch (Budget.Exceeded e) {
            return new Collected(List.of(), false, e);
        }
    }

    /** The same from the source that gave these routes, up to {@code count} in all. It is left open. */
    public Collected continued(RouteSource source, int count, ToDoubleFunction<Route> maxCostForBest) {
        List<Route> all = new ArrayList<>(routes);
        double maxCost = all.isEmpty() ? Double.POSITIVE_INFINITY : maxCostForBest.applyAsDouble(all.get(0));
        try {
            while (all.size() < count) {
                Route route = source.next(maxCost);
                if (route == null) {
                    return new Collected(all, source.reachedMaxCost(), source.cutShort(), source.cut());
                }
                if (all.isEmpty()) {
                    maxCost = maxCostForBest.applyAsDouble(route);
                } else if (route.cost() > Rounding.up(maxCost)) {
                    return new Collected(all, true, source.cutShort());
                }
                all.add(route);
            }
            return new Collected(all, false, source.cutShort());
        } catch (Budget.Exceeded e) {
            return new Collected(all, false, e);
        }
    }
}
