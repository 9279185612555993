package org.kroutes.search.choice;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.search.core.Potential;
import org.kroutes.search.core.Query;

/**
 * The link penalty generator, as AequilibraE has it: find the cheapest route, multiply the costs of its links by a factor,
 * and repeat. A route that is found again is penalised again.
 */
public final class LinkPenalty extends Generator {
    /** Bounds are renewed for costs this many penalties above the last route's, which lasts for about six routes. */
    private static final double FORESIGHT = 1.5;

    private final double penalty;

    public LinkPenalty(Query query, double penalty, double maxStretch) {
        super(query, maxStretch);
        this.penalty = penalty;
    }

    @Override
    protected void select(List<Route> set) {
        Network network = query.network();
        try (Potential potential = tightGuide();
                LocalGraph graph = new LocalGraph(query, network::cost, potential)) {
            RepeatedSearch search = new RepeatedSearch(query, graph);
            int[] links = search.cheapest();
            // A penalty that every route pays changes no choice, but would drive the searches ever further afield.
            Set<Integer> unavoidable = links == null ? Set.of() : unavoidable(links);
            Map<Integer, Double> factors = new HashMap<>();
            double boundsHoldUpTo = search.lastCost();
            while (links != null) {
                offer(priced(links), set);
                for (int link : links) {
                    int original = network.original(link);
                    if (!unavoidable.contains(original)) {
                        graph.reprice(link, factors.merge(original, penalty, (factor, again) -> factor * again));
                    }
                }
                if (!wantsMore(set)) {
                    return;
                }
                if (search.lastCost() > boundsHoldUpTo) {
                    boundsHoldUpTo = search.lastCost() * (1 + FORESIGHT * (penalty - 1));
                    search.tightenBounds(boundsHoldUpTo);
                }
                links = search.cheapest();
            }
        }
    }

    private Set<Integer> unavoidable(int[] route) {
        BitSet positions = BackFlood.bridges(query, route);
        return positions.stream()
                .mapToObj(position -> query.network().original(route[position]))
                .collect(Collectors.toCollection(HashSet::new));
    }
}
