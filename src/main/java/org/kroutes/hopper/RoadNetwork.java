package org.kroutes.hopper;

import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.util.EdgeIteratorState;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kroutes.graph.Network;
import org.kroutes.graph.TravelTimes;
import org.kroutes.hopper.Curbs.Curb;
import org.kroutes.hopper.VirtualEdges.VirtualEdge;
import org.kroutes.hopper.VirtualEdges.VirtualEdgeCosts;

/**
 * A GraphHopper graph as a {@link Network}, under one profile and cost. Nodes keep their numbers, links are edge keys,
 * and lengths are metres. A direction that the profile may not drive is a closed link.
 */
public sealed class RoadNetwork implements Network permits PreparedRoadNetwork {
    /** Keeps rounding from lifting the bound above a cost. */
    private static final double BOUND_MARGIN = 1 - 1e-6;

    private final Topology topology;
    private final EdgeWeights weights;
    private final QueryGraph queryGraph;
    private final List<Curb> curbs;
    private final VirtualEdges virtualEdges;
    private final int[] tails;
    private final int[] nextOut;
    private final int realNodes;
    private final double[] snappedPositions;
    private final double leastPerChord;
    private List<RoadNetwork> legs = List.of();
    private boolean opensLastResort;

    RoadNetwork(
            Topology topology,
            EdgeWeights weights,
            QueryGraph queryGraph,
            List<Curb> curbs,
            VirtualEdgeCosts virtualCosts) {
        this.curbs = curbs;
        this.topology = topology;
        this.weights = weights;
        this.queryGraph = queryGraph;
        virtualEdges = new VirtualEdges(topology, queryGraph, curbs, virtualCosts, weights.hasTurnCosts());
        tails = topology.tails;
        nextOut = topology.nextOut;
        realNodes = topology.firstOut.length;
        snappedPositions = new double[3 * (nodeCount() - realNodes)];
        for (int node = realNodes; node < nodeCount(); node++) {
            Topology.place(lat(node), lon(node), snappedPositions, node - realNodes);
        }
        double least = weights.leastPerChord;
        for (VirtualEdge virtualEdge : virtualEdges.all()) {
            double chord = chord(virtualEdge.tail(), virtualEdge.head());
            least = chord > 0 ? Math.min(least, virtualEdge.cost() / chord) : least;
        }
        leastPerChord = least * BOUND_MARGIN;
    }

    public double lat(int node) {
        return queryGraph.getNodeAccess().getLat(place(node));
    }

    public double lon(int node) {
        return queryGraph.getNodeAccess().getLon(place(node));
    }

    /** GraphHopper's edge for a link, in driving direction. */
    public EdgeIteratorState edge(int link) {
        return link < tails.length
                ? topology.graph.getEdgeIteratorStateForKey(link)
                : virtualEdges.get(link).edge();
    }

    /** The node of the query graph that a node is or, as a curb, lies beside. */
    int place(int node) {
        return isCurb(node) ? curbs.get(node - queryGraph.getNodes()).at() : node;
    }

    boolean isCurb(int node) {
        return node >= queryGraph.getNodes();
    }

    void setLegs(List<RoadNetwork> all, boolean anyOpensLastResort) {
        legs = all;
        opensLastResort = anyOpensLastResort;
    }

    List<RoadNetwork> legs() {
        return legs.isEmpty() ? List.of(this) : legs;
    }

    boolean opensLastResort() {
        return opensLastResort;
    }

    /** By link; null if none are loaded. */
    @Nullable
    TravelTimes times() {
        return null;
    }

    QueryGraph queryGraph() {
        return queryGraph;
    }

    /** The key of the stored edge that this link is, or lies on. */
    int originalEdgeKey(int link) {
        return link < tails.length ? link : virtualEdges.get(link).originalEdgeKey();
    }

    @Override
    public Network forLeg(int leg) {
        return legs.isEmpty() ? this : legs.get(leg);
    }

    @Override
    public int nodeCount() {
        return queryGraph.getNodes() + curbs.size();
    }

    @Override
    public int linkCount() {
        return tails.length + virtualEdges.all().size();
    }

    @Override
    public int tail(int link) {
        return link < tails.length ? tails[link] : virtualEdges.get(link).tail();
    }

    @Override
    public int head(int link) {
        return link < tails.length ? tails[link ^ 1] : virtualEdges.get(link).head();
    }

    @Override
    public double cost(int link) {
        if (link >= tails.length) {
            return virtualEdges.get(link).cost();
        }
        return virtualEdges.isCut(link) ? Double.POSITIVE_INFINITY : weights.link(link);
    }

    @Override
    public double length(int link) {
        return link < tails.length
                ? topology.edgeLengths[link >> 1]
                : virtualEdges.get(link).edge().getDistance();
    }

    @Override
    public int firstOut(int node) {
        return virtualEdges.firstOut(node);
    }

    @Override
    public int nextOut(int link) {
        return link < tails.length ? nextOut[link] : virtualEdges.get(link).nextOut();
    }

    @Override
    public int firstIn(int node) {
        return virtualEdges.firstIn(node);
    }

    @Override
    public int nextIn(int link) {
        return link < tails.length
                ? VirtualEdges.wayBack(nextOut[link ^ 1])
                : virtualEdges.get(link).nextIn();
    }

    @Override
    public boolean hasTurnCosts() {
        return weights.hasTurnCosts();
    }

    @Override
    public double turnCost(int in, int out) {
        if (!weights.hasTurnCosts()) {
            return 0;
        }
        if (out >= tails.length && tail(out) >= realNodes) {
            return originalEdgeKey(in) == originalEdgeKey(out) ? 0 : Double.POSITIVE_INFINITY;
        }
        return weights.turn(originalEdgeKey(in), originalEdgeKey(out));
    }

    @Override
    public boolean turnsRound(int in, int out) {
        return topology.original(originalEdgeKey(out)) == (topology.original(originalEdgeKey(in)) ^ 1);
    }

    @Override
    public int original(int link) {
        return link < tails.length
                ? topology.original(link)
                : virtualEdges.get(link).original();
    }

    @Override
    public int opposite(int link) {
        return link < tails.length ? link ^ 1 : virtualEdges.opposite(link);
    }

    @Override
    public double lowerBound(int fromNode, int toNode) {
        return leastPerChord * chord(fromNode, toNode);
    }

    private double chord(int a, int b) {
        return Topology.chord(
                a < realNodes ? topology.positions : snappedPositions,
                a < realNodes ? a : a - realNodes,
                b < realNodes ? topology.positions : snappedPositions,
                b < realNodes ? b : b - realNodes);
    }
}
