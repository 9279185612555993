package org.kroutes.search.choice;

import com.carrotsearch.hppc.IntDoubleHashMap;
import com.carrotsearch.hppc.IntHashSet;
import java.util.List;
import org.kroutes.graph.Route;
import org.kroutes.search.core.Query;

/**
 * The link penalty generator, as AequilibraE has it: find the cheapest route, multiply the costs of its links by a factor,
 * and repeat. A route that is found again is penalised again.
 */
public final class LinkPenalty extends Generator {
    /** The potential is renewed for costs this many penalties above the last route's, which lasts for about six routes. */
    private static final double FORESIGHT = 1.5;

    private final double penalty;
    private final LocalGraph graph;
    private final RepeatedSearch search;

    public LinkPenalty(Query query, double penalty, double maxStretch) {
        super(query, maxStretch);
        this.penalty = penalty;
        graph = new LocalGraph(query, query.network()::cost, tightPotential());
        search = new RepeatedSearch(query, graph);
    }

    @Override
    protected void selectBest(List<Route> set) {
        int[] links = search.cheapest();
        if (links != null) {
            offer(atTrueCost(links), set);
        }
    }

    @Override
    protected void select(List<Route> set) {
        if (set.isEmpty()) {
            return;
        }
        int[] links = set.get(0).links();
        // A penalty that every route pays changes no choice, but would drive the searches ever further afield.
        IntHashSet unavoidable = Bottlenecks.bridges(query, links);
        IntDoubleHashMap factors = new IntDoubleHashMap();
        double tightUpTo = search.lastCost();
        while (wantsMore()) {
            for (int link : links) {
                int original = query.network().original(link);
                if (!unavoidable.contains(original)) {
                    factors.put(original, factors.getOrDefault(original, 1) * penalty);
                    graph.scaleCost(link, factors.get(original));
                }
            }
            if (search.lastCost() > tightUpTo) {
                tightUpTo = search.lastCost() * (1 + FORESIGHT * (penalty - 1));
                search.tightenPotential(tightUpTo);
            }
            links = search.cheapest();
            if (links == null) {
                return;
            }
            offer(atTrueCost(links), set);
        }
    }

    @Override
    public void close() {
        graph.close();
    }
}
