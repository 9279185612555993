package org.kroutes.search.diverse;

import static org.kroutes.graph.Network.NO_LINK;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kroutes.graph.Route;
import org.kroutes.search.core.ForwardSearch;
import org.kroutes.search.core.IntList;
import org.kroutes.search.core.Marks;
import org.kroutes.search.core.Query;
import org.kroutes.search.core.ReverseTree;

/**
 * Finds the cheapest route when the links of accepted routes cost more. Unlike a plateau's route it may leave them
 * several times, as it must on a trip over a bridge that all routes share.
 */
final class PenaltySearch extends ForwardSearch {
    private final Query query;
    private final ReverseTree tree;
    private final Marks penalized;
    private final IntList path = new IntList();
    private final Map<Double, Optional<Route>> foundByFactor = new HashMap<>();
    private double factor;

    PenaltySearch(Query query, ReverseTree tree) {
        super(query.network(), query.network().hasTurnCosts(), query.budget());
        this.query = query;
        this.tree = tree;
        penalized = Marks.take(network.linkCount());
    }

    void penalize(Route route) {
        foundByFactor.clear();
        for (int i = 0; i < route.size(); i++) {
            penalized.set(network.original(route.link(i)), 1);
        }
    }

    /** The route has its true cost. */
    @Nullable
    Route find(double factor) {
        return foundByFactor
                .computeIfAbsent(factor, key -> Optional.ofNullable(search(key)))
                .orElse(null);
    }

    private @Nullable Route search(double factor) {
        this.factor = factor;
        startAt(query.source());
        for (int link = settleNext(); link != NO_LINK; link = settleNext()) {
            if (network.head(link) == query.target()) {
                trace(NO_LINK, link, path);
                int[] links = path.toArray();
                return Route.of(links, query.clock().cost(links));
            }
            expand(link);
        }
        return null;
    }

    @Override
    protected double traverse(int link, double spent) {
        return spent + network.cost(link) * (penalized.get(network.original(link)) > 0 ? factor : 1);
    }

    @Override
    protected double estimate(int link, double spent) {
        return spent + tree.toGo(link);
    }

    @Override
    public void close() {
        penalized.close();
        super.close();
    }
}
