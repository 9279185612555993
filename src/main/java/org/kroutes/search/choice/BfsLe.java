package org.kroutes.search.choice;

import java.util.List;
import java.util.Random;
import org.kroutes.graph.Route;
import org.kroutes.search.core.Query;

/** Breadth-first search with link elimination (Rieser-Schüssler, Balmer and Axhausen), as AequilibraE has it. */
public final class BfsLe extends Generator {
    private final LocalGraph graph;
    private final Eliminations routes;

    public BfsLe(Query query, long seed, double maxStretch) {
        super(query, maxStretch);
        graph = new LocalGraph(query, query.network()::cost, tightPotential());
        routes = new Eliminations(query, graph, new RepeatedSearch(query, graph), new Random(Noise.mix(seed)));
    }

    @Override
    protected void selectBest(List<Route> set) {
        offerNext(set);
    }

    @Override
    protected void select(List<Route> set) {
        boolean more = true;
        while (more && wantsMore()) {
            more = offerNext(set);
        }
    }

    private boolean offerNext(List<Route> set) {
        int[] links = routes.next(placesLeft());
        if (links != null) {
            offer(atTrueCost(links), set);
        }
        return links != null;
    }

    @Override
    public void close() {
        graph.close();
    }
}
