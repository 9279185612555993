package org.kroutes.search.classic;

import org.jspecify.annotations.Nullable;
import org.kroutes.graph.Route;
import org.kroutes.search.core.Query;

/** Hands out the target's list of a {@link FloydRow}. No route is certain before the fixed point. */
abstract class FloydSource implements CountingSource {
    private final FloydRow row;
    private int returned;

    FloydSource(Query query, boolean checked) {
        row = new FloydRow(query.network(), query.source(), query.target(), query.k(), checked, query.budget());
    }

    @Override
    public @Nullable Route next(double maxCost) {
        row.solve();
        return row.route(returned++);
    }

    @Override
    public Operations operations() {
        return row.operations();
    }
}
