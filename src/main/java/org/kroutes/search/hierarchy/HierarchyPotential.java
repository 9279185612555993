package org.kroutes.search.hierarchy;

import static org.kroutes.graph.Network.NO_LINK;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import org.kroutes.graph.Network;
import org.kroutes.search.core.Direction;
import org.kroutes.search.core.Potential;
import org.kroutes.search.core.Query;

/**
 * Costs from or to one node that are exact but for turns and rounding (Strasser and Zeitz, A Fast and Tight Heuristic
 * for A* in Road Networks, 2021). One search climbs from that node to the root of the elimination tree. The cost of a
 * vertex is then the least over its arcs, worked out from the root down when it is first asked for.
 *
 * <p>Centroids and virtual nodes are not in the hierarchy, and are joined to it over the network's own links.
 */
public final class HierarchyPotential implements Potential {
    /** Keeps the rounding of sums from lifting a bound above a cost. */
    private static final double MARGIN = 1 - 1e-9;

    final Metric metric;
    private final Hierarchy hierarchy;
    private final Query query;
    private final Network network;
    private final int end;
    private final double shortfall;
    private final Direction outward;
    private final Direction inward;
    private final float[] climbing;
    private final float[] descending;
    private final VertexCosts costs;

    /** The vertices at which the end joins the hierarchy. */
    final IntArrayList entries = new IntArrayList();

    /** By depth, the costs of {@link #pathEnd} and its ancestors. */
    final double[] path;

    private int pathEnd = Hierarchy.NONE;
    private final int[] pending;

    /** @param maxCost costs up to this are right */
    HierarchyPotential(Metric metric, double shortfall, Query query, int end, boolean fromEnd, double maxCost) {
        this.metric = metric;
        this.shortfall = shortfall;
        this.query = query;
        this.end = end;
        hierarchy = metric.hierarchy;
        network = query.network();
        outward = new Direction(network, fromEnd);
        inward = new Direction(network, !fromEnd);
        climbing = fromEnd ? metric.up : metric.down;
        descending = fromEnd ? metric.down : metric.up;
        costs = VertexCosts.take(hierarchy.size());
        path = new double[hierarchy.height];
        pending = new int[hierarchy.height];
        enter(end, Hierarchy.NONE, 0);
        Arrays.sort(entries.buffer, 0, entries.size());
        for (int i = entries.size() - 1; i >= 0; i--) {
            if (i + 1 == entries.size() || !hierarchy.isAncestor(entries.get(i), entries.get(i + 1))) {
                climb(entries.get(i), maxCost);
            }
        }
    }

    /** Follows the links away from the end until they are in the hierarchy. Virtual nodes lie in chains. */
    private void enter(int node, int previous, double cost) {
        int vertex = hierarchy.vertex(node);
        if (vertex != Hierarchy.NONE) {
            entries.add(vertex);
            costs.setClimbed(vertex, Math.min(cost, costs.climbed(vertex)));
        } else if (previous == Hierarchy.NONE || node >= hierarchy.size()) {
            for (int link = outward.first(node); link != NO_LINK; link = outward.next(link)) {
                int neighbour = outward.far(link);
                double least = neighbour == previous || neighbour == end ? Double.POSITIVE_INFINITY : least(link);
                if (least < Double.POSITIVE_INFINITY) {
                    enter(neighbour, node, cost + least);
                }
            }
        }
    }

    private void climb(int start, double maxCost) {
        char[] headDepth = hierarchy.headDepth;
        // Costs sort as their bits do, and the least of whole numbers needs no branch.
        long[] labels = new long[hierarchy.depth[start] + 1];
        Arrays.fill(labels, Double.doubleToRawLongBits(Double.POSITIVE_INFINITY));
        for (int vertex = start, depth = labels.length - 1; depth >= 0; vertex = hierarchy.parent[vertex], depth--) {
            double cost = Math.min(Double.longBitsToDouble(labels[depth]), costs.climbed(vertex));
            if (cost < maxCost) {
                costs.setClimbed(vertex, cost);
                for (int arc = hierarchy.firstArc[vertex], last = hierarchy.firstArc[vertex + 1]; arc < last; arc++) {
                    long reached = Double.doubleToRawLongBits(cost + climbing[arc]);
                    labels[headDepth[arc]] = Math.min(labels[headDepth[arc]], reached);
                }
            }
        }
    }

    /** The least cost at which this climb meets one in the other direction. Neither may have been asked for a cost. */
    double meet(HierarchyPotential other) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < entries.size(); i++) {
            for (int vertex = entries.get(i); vertex != Hierarchy.NONE; vertex = hierarchy.parent[vertex]) {
                least = Math.min(least, costs.climbed(vertex) + other.costs.climbed(vertex));
            }
        }
        return least;
    }

    @Override
    public double leastCost(int node) {
        return Math.max(0, cost(node) * MARGIN - shortfall);
    }

    /** The metric's own cost, which is no bound to the last digit. */
    public double cost(int node) {
        int vertex = hierarchy.vertex(node);
        if (vertex == Hierarchy.NONE) {
            return costOutside(node, Hierarchy.NONE);
        }
        double known = costs.get(vertex);
        return VertexCosts.isFinal(known) ? known : descendTo(vertex);
    }

    /** Makes the vertex the end of the {@link #path}, and returns its cost. */
    double descendTo(int goal) {
        int count = 0;
        for (int vertex = goal; vertex != Hierarchy.NONE && !hierarchy.isAncestor(vertex, pathEnd); ) {
            pending[count++] = vertex;
            vertex = hierarchy.parent[vertex];
        }
        int goalDepth = hierarchy.depth[goal];
        while (count > 0) {
            int vertex = pending[--count];
            double known = costs.get(vertex);
            path[goalDepth - count] = VertexCosts.isFinal(known) ? known : workOut(vertex, -known);
        }
        pathEnd = goal;
        return path[goalDepth];
    }

    private double workOut(int vertex, double climbed) {
        char[] headDepth = hierarchy.headDepth;
        long least = Double.doubleToRawLongBits(climbed);
        for (int arc = hierarchy.firstArc[vertex], last = hierarchy.firstArc[vertex + 1]; arc < last; arc++) {
            least = Math.min(least, Double.doubleToRawLongBits(path[headDepth[arc]] + descending[arc]));
        }
        double cost = Double.longBitsToDouble(least);
        costs.setFinal(vertex, cost);
        return cost;
    }

    private double costOutside(int node, int previous) {
        if (node == end) {
            return 0;
        }
        if (hierarchy.vertex(node) != Hierarchy.NONE) {
            return cost(node);
        }
        double cost = Double.POSITIVE_INFINITY;
        if (previous == Hierarchy.NONE || node >= hierarchy.size()) {
            for (int link = inward.first(node); link != NO_LINK; link = inward.next(link)) {
                double least = inward.far(link) == previous ? Double.POSITIVE_INFINITY : least(link);
                if (least < cost) {
                    cost = Math.min(cost, least + costOutside(inward.far(link), node));
                }
            }
        }
        return cost;
    }

    /** A copy costs what its original does, and following both would double the work at each node of a chain. */
    private double least(int link) {
        return network.original(link) == link ? query.costFunction().leastCostOfDay(link) : Double.POSITIVE_INFINITY;
    }

    public boolean isCentroid(int node) {
        return node < hierarchy.size() && hierarchy.vertex(node) == Hierarchy.NONE;
    }

    @Override
    public void close() {
        costs.close();
    }
}
