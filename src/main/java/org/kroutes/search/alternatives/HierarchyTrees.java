package org.kroutes.search.alternatives;

import org.jspecify.annotations.Nullable;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.search.core.Potential;
import org.kroutes.search.core.Query;
import org.kroutes.search.hierarchy.HierarchyPotential;
import org.kroutes.search.hierarchy.HierarchyPotentials;
import org.kroutes.search.hierarchy.ViaNodeSweep;

/** The trees as a hierarchy knows them. Nothing is grown: a node's costs are worked out when they are asked for. */
final class HierarchyTrees implements ShortestPathTrees {
    /** With half as many vertices, a trip across Taiwan gets 0.2 routes fewer. */
    private static final int SWEPT_A_ROUTE = 500;

    /** The share of a trip's cost that a metric's floats may lose. A third or thrice this gives as many routes. */
    private static final double ROUNDING = 3e-6;

    /** Below this share of the true cost, as in a jam that the metric does not know, its routes are the wrong ones. */
    private static final double LEAST_TIGHTNESS = 0.9;

    private final Query query;
    private final HierarchyPotentials potentials;
    private final HierarchyPotential from;
    private final HierarchyPotential to;
    private final double tolerance;

    HierarchyTrees(Query query, HierarchyPotentials potentials) {
        this.query = query;
        this.potentials = potentials;
        from = potentials.fromSource(query);
        to = potentials.toTarget(query);
        tolerance = ROUNDING * from.cost(query.target());
    }

    /** For the search of the best route, which then has done much of the trees' work. Closing it closes nothing. */
    Potential potentialFromSource() {
        return node -> from.leastCost(node);
    }

    boolean areTightAlong(Route best) {
        Network network = query.network();
        double cost = 0;
        for (int i = 0; i < best.size(); i++) {
            cost += network.cost(best.link(i));
        }
        return from.cost(query.target()) >= LEAST_TIGHTNESS * cost;
    }

    @Override
    public double fromSource(int node) {
        return isPassable(node) ? from.cost(node) : Double.POSITIVE_INFINITY;
    }

    @Override
    public double toTarget(int node) {
        return isPassable(node) ? to.cost(node) : Double.POSITIVE_INFINITY;
    }

    private boolean isPassable(int node) {
        return !from.isCentroid(node) || node == query.source() || node == query.target();
    }

    @Override
    public double tolerance() {
        return tolerance;
    }

    @Override
    public void listViaNodes(double maxCost, ViaNodeSweep.Visitor visitor) {
        new ViaNodeSweep(from, to, maxCost, tolerance, visitor)
                .run((long) SWEPT_A_ROUTE * ViaNodeAlternatives.routesToPlanFor(query));
    }

    @Override
    public @Nullable Potential between(int start, int goal, double cost) {
        return potentials.mayCostLess(query, start, goal, cost) ? potentials.to(goal, cost, query) : null;
    }

    @Override
    public void close() {
        from.close();
        to.close();
    }
}
