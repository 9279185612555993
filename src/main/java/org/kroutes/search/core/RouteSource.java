package org.kroutes.search.core;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kroutes.graph.Route;

/** An algorithm at work: hands out routes, cheapest first, and does only the work needed for each. */
public interface RouteSource extends AutoCloseable {
    /**
     * The next route, or null if there is no more. A source may also return null when the next route would cost more
     * than {@code maxCost}; it then says so in {@link #reachedMaxCost()} and is not asked again.
     *
     * @throws Budget.Exceeded if time or memory runs out
     */
    @Nullable
    Route next(double maxCost);

    default boolean reachedMaxCost() {
        return false;
    }

    /** Whether it may pass over routes. What it found within the budget is then of use, even if it is not all. */
    default boolean isHeuristic() {
        return false;
    }

    /** Whether its search is over, so that handing out the remaining routes costs nothing. */
    default boolean hasFinished() {
        return false;
    }

    /** Not null if the routes handed out might have been others, had the budget lasted. */
    default Budget.@Nullable Exceeded cutShort() {
        return null;
    }

    /** Once the routes have run out: the links that limit their number, if the algorithm knows them. */
    default List<Integer> cut() {
        return List.of();
    }

    /** Hands reusable arrays back. */
    @Override
    default void close() {}
}
