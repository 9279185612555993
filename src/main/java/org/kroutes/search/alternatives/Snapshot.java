package org.kroutes.search.alternatives;

import org.kroutes.search.core.NetworkView;
import org.kroutes.search.core.Query;

/**
 * Fixed costs that stand in for those of a departure time while routes are looked for: each link as it is when a route
 * is likely to get there. The routes are then timed properly.
 */
final class Snapshot extends NetworkView {
    private final Query query;
    private final double duration;

    private Snapshot(Query query, double duration) {
        super(query.network());
        this.query = query;
        this.duration = duration;
    }

    static Query of(Query query, double duration) {
        return query.on(new Snapshot(query, duration), query.potentials());
    }

    @Override
    public double cost(int link) {
        int node = network.tail(link);
        double behind = network.lowerBound(query.source(), node);
        double ahead = network.lowerBound(node, query.target());
        return query.costFunction().cost(link, duration * (behind + ahead > 0 ? behind / (behind + ahead) : 0.5));
    }

    /** At some times a link is quicker than its ordinary cost. */
    @Override
    public double lowerBound(int fromNode, int toNode) {
        return 0;
    }
}
