package org.kroutes.search.exact;

import java.util.ArrayList;
import java.util.List;
import org.kroutes.graph.Network;
import org.kroutes.search.core.Marks;
import org.kroutes.search.core.Query;
import org.kroutes.search.core.ReverseTree;

/**
 * The reverse trees of one search; nearly always just one. When a route must go round a mountain because its own start
 * blocks the short way, that tree's bounds are far too low for all that deviates from it. Those deviations then get a tree that
 * avoids that start, as in Kurz and Mutzel's algorithm.
 */
final class Trees implements AutoCloseable {
    private static final int MOST_EXTRA_TREES = 6;

    private final Query query;
    private final ReverseTree main;
    private final List<ReverseTree> extra = new ArrayList<>();
    private final List<Marks> closedLinks = new ArrayList<>();

    Trees(Query query, ReverseTree main) {
        this.query = query;
        this.main = main;
    }

    ReverseTree main() {
        return main;
    }

    void growTo(double horizon) {
        main.growTo(horizon, query.budget());
        extra.forEach(tree -> tree.growTo(horizon, query.budget()));
    }

    /** A tree for the routes that start with the prefix, or the fallback if no more can be afforded. */
    ReverseTree avoiding(Prefix prefix, ReverseTree fallback, double horizon) {
        Network network = query.network();
        if (extra.size() == MOST_EXTRA_TREES
                || !query.costFunction().isFixed()
                || !query.budget().holdIfPlenty(main.bytes())) {
            return fallback;
        }
        Marks closed = prefix.closedLinks();
        closedLinks.add(closed);
        ReverseTree tree = new ReverseTree(
                query,
                query.fromSource(),
                (link, toGo) -> closed.get(link) > 0 ? Double.POSITIVE_INFINITY : network.cost(link));
        extra.add(tree);
        tree.growTo(horizon, query.budget());
        return tree;
    }

    @Override
    public void close() {
        closedLinks.forEach(Marks::close);
        extra.forEach(ReverseTree::close);
        main.close();
    }
}
