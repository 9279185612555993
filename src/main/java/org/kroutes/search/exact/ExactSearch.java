package org.kroutes.search.exact;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.kroutes.graph.Route;
import org.kroutes.search.core.Query;
import org.kroutes.search.core.ReverseTree;
import org.kroutes.search.core.RouteSource;

/** Starts tuned Yen or MGF, on a reverse tree of its own or on one that several searches share. */
public final class ExactSearch implements RouteSource {
    private final ReverseTree tree;
    private final DeviationSearch search;

    private ExactSearch(ReverseTree tree, DeviationSearch search) {
        this.tree = tree;
        this.search = search;
    }

    public static RouteSource yen(Query query, @Nullable ReverseTree sharedTree) {
        return query.clock().isFixed() ? start(query, sharedTree, Yen::new) : new TimeDependentYen(query);
    }

    public static RouteSource mgf(Query query, @Nullable ReverseTree sharedTree) {
        return start(query, sharedTree, Mgf::new);
    }

    private static RouteSource start(
            Query query, @Nullable ReverseTree sharedTree, BiFunction<Query, ReverseTree, DeviationSearch> algorithm) {
        if (sharedTree != null) {
            return algorithm.apply(query, sharedTree);
        }
        return owning(new ReverseTree(query.network(), query.source(), query.target(), null), query, algorithm);
    }

    /** A search that closes the tree with itself. */
    static RouteSource owning(
            ReverseTree tree, Query query, BiFunction<Query, ReverseTree, DeviationSearch> algorithm) {
        return new ExactSearch(tree, algorithm.apply(query, tree));
    }

    @Override
    public @Nullable Route next(double maxCost) {
        return search.next(maxCost);
    }

    @Override
    public boolean reachedMaxCost() {
        return search.reachedMaxCost();
    }

    @Override
    public void close() {
        search.close();
        tree.close();
    }
}
