package org.kroutes.search.exact;

import org.kroutes.search.core.Query;
import org.kroutes.search.core.ReverseTree;
import org.kroutes.search.core.RouteSource;

/** Starts tuned Yen or MGF. */
public final class ExactSearch {
    private ExactSearch() {}

    public static RouteSource yen(Query query) {
        return query.costFunction().isFixed() ? new Yen(query, query.reverseTree()) : new TimeDependentYen(query);
    }

    /** By fixed costs, on a tree that the caller has further use for. */
    public static RouteSource yen(Query query, ReverseTree tree) {
        return new Yen(query, tree.share());
    }

    public static RouteSource mgf(Query query) {
        return new Mgf(query, query.reverseTree());
    }
}
