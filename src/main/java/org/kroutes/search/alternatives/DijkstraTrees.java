package org.kroutes.search.alternatives;

import static org.kroutes.graph.Network.NO_LINK;

import com.carrotsearch.hppc.IntArrayList;
import org.kroutes.graph.Network;
import org.kroutes.search.core.Centroids;
import org.kroutes.search.core.CostsFromSource;
import org.kroutes.search.core.Potential;
import org.kroutes.search.core.Query;
import org.kroutes.search.hierarchy.ViaNodeSweep;

/** The trees without a hierarchy: one search from the source, and one back that it keeps within the cost limit. */
final class DijkstraTrees implements ShortestPathTrees {
    private static final double ROUNDING = 1e-9;

    private final Query query;
    private final Network network;
    private final Potential toTarget;
    private final CostsFromSource outward;
    private final CostsFromSource inward;

    /** The links of the tree to the target, each after those between it and the target. */
    private final IntArrayList settled = new IntArrayList();

    DijkstraTrees(Query query, double maxCost) {
        this.query = query;
        network = query.network();
        toTarget = query.toTarget();
        outward = new CostsFromSource(query.costFunction(), query.source(), this::ahead, query.budget());
        outward.growTo(maxCost);
        inward = new CostsFromSource(query.costFunction(), false, query.target(), this::fromSource, query.budget());
        while (inward.frontier() <= Math.min(maxCost, Double.MAX_VALUE)) {
            int link = inward.settleNext();
            if (link != NO_LINK) {
                settled.add(link);
                inward.expand(link);
            }
        }
    }

    /** A search that ignores turns must still keep out of centroids: a way through one is often far cheaper than a route. */
    private double ahead(int node) {
        boolean barred = network.hasTurnCosts() && node != query.target() && Centroids.isCentroid(network, node);
        return barred ? Double.POSITIVE_INFINITY : toTarget.leastCost(node);
    }

    @Override
    public double fromSource(int node) {
        return outward.spentAtNode(node);
    }

    @Override
    public double toTarget(int node) {
        return inward.spentAtNode(node);
    }

    @Override
    public double tolerance() {
        return ROUNDING * fromSource(query.target());
    }

    @Override
    public void listViaNodes(double maxCost, ViaNodeSweep.Visitor visitor) {
        double tolerance = tolerance();
        visitor.visit(query.target(), fromSource(query.target()), 0, -1);
        for (int i = 0; i < settled.size(); i++) {
            int link = settled.get(i);
            int node = network.tail(link);
            int next = network.head(link);
            boolean inBoth = fromSource(node) + network.cost(link) <= fromSource(next) + tolerance;
            visitor.visit(node, fromSource(node), toTarget(node), inBoth ? next : -1);
        }
    }

    /** The ends of the trip serve as landmarks. */
    @Override
    public Potential between(int start, int goal, double cost) {
        double before = fromSource(goal);
        double after = toTarget(goal);
        return node -> Math.max(0, Math.max(before - fromSource(node), toTarget(node) - after));
    }

    @Override
    public void close() {
        toTarget.close();
        outward.close();
        inward.close();
    }
}
