package org.kroutes.search.choice;

import java.util.List;
import java.util.Random;
import org.kroutes.graph.Route;
import org.kroutes.search.core.Potential;
import org.kroutes.search.core.Query;

/** Breadth-first search with link elimination (Rieser-Schüssler, Balmer and Axhausen), as AequilibraE has it. */
public final class BfsLe extends Generator {
    private final long seed;

    public BfsLe(Query query, long seed, double maxStretch) {
        super(query, maxStretch);
        this.seed = seed;
    }

    @Override
    protected void select(List<Route> set) {
        try (Potential potential = tightGuide();
                LocalGraph graph = new LocalGraph(query, query.network()::cost, potential)) {
            Eliminations routes =
                    new Eliminations(query, graph, new RepeatedSearch(query, graph), new Random(Noise.mix(seed)));
            while (wantsMore(set)) {
                int[] links = routes.next(query.k() - set.size());
                if (links == null) {
                    return;
                }
                offer(priced(links), set);
            }
        }
    }
}
