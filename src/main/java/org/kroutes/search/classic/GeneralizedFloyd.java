package org.kroutes.search.classic;

import org.jspecify.annotations.Nullable;
import org.kroutes.graph.Route;
import org.kroutes.search.core.Query;

/**
 * Section 3 of Chen and Chou for one pair: hands out the target's list of a {@link FloydRow}. No route is certain before
 * the fixed point.
 */
public final class GeneralizedFloyd implements CountingSource {
    private final FloydRow row;
    private int returned;

    private GeneralizedFloyd(Query query, boolean checked) {
        row = new FloydRow(query.network(), query.source(), query.target(), query.k(), checked, query.budget());
    }

    /**
     * MGF as published. Its routes are loopless, but it can lose some: the K labels of a node may all have passed the
     * only way onward, while a dearer one that has not is dropped.
     */
    public static GeneralizedFloyd modified(Query query) {
        return new GeneralizedFloyd(query, true);
    }

    /** GF, without the recurrence check: the K cheapest walks with legal turns. They may pass any node again. */
    public static GeneralizedFloyd unchecked(Query query) {
        return new GeneralizedFloyd(query, false);
    }

    @Override
    public @Nullable Route next(double maxCost) {
        row.solve();
        return row.route(returned++);
    }

    @Override
    public boolean hasFinished() {
        return returned > 0;
    }

    @Override
    public Operations operations() {
        return row.operations();
    }
}
