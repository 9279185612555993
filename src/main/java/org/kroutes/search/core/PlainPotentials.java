package org.kroutes.search.core;

import org.kroutes.graph.Network;

/** The potentials of an unprepared network: its own lower bounds, or without those a search from the other end. */
public class PlainPotentials implements Potentials {
    public static final Potentials INSTANCE = new PlainPotentials();

    @Override
    public Potential fromSource(Query query) {
        Network network = query.network();
        // At some times of day a link may be quicker than its ordinary cost.
        if (!query.costFunction().isFixed()) {
            return Potential.NONE;
        }
        return network.lowerBound(query.source(), query.target()) > 0
                ? node -> network.lowerBound(query.source(), node)
                : new Halfway(query);
    }

    @Override
    public Potential toTarget(Query query) {
        Network network = query.network();
        return query.costFunction().isFixed() ? node -> network.lowerBound(node, query.target()) : Potential.NONE;
    }

    /**
     * A search from the source takes a step for each question until it meets the one that asks, and then steers it.
     * Two half radii cover less than a whole one.
     */
    private static final class Halfway implements Potential {
        private final CostsFromSource forward;
        private boolean met;

        Halfway(Query query) {
            forward = new CostsFromSource(query.costFunction(), query.source(), Potential.NONE, query.budget());
        }

        @Override
        public double leastCost(int node) {
            if (!met) {
                forward.step();
                met = forward.spentAtNode(node) < Double.POSITIVE_INFINITY
                        || forward.frontier() == Double.POSITIVE_INFINITY;
            }
            return met ? forward.bound(node) : 0;
        }

        @Override
        public void close() {
            forward.close();
        }
    }
}
