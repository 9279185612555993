package org.kroutes.hopper;

import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.util.EdgeIteratorState;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.kroutes.graph.Network;
import org.kroutes.hopper.Curbs.Curb;
import org.kroutes.hopper.VirtualEdges.VirtualEdge;
import org.kroutes.hopper.VirtualEdges.VirtualEdgeCosts;
import org.kroutes.search.choice.PerceivedCosts;
import org.kroutes.search.potential.FinishedTree;
import org.kroutes.search.potential.Guided;
import org.kroutes.search.potential.Potentials;

/**
 * A GraphHopper graph as a {@link Network}, under one profile and cost. Nodes keep their numbers, links are edge keys,
 * and lengths are metres. A direction that the profile may not drive is a closed link.
 */
public final class RoadNetwork implements Network, Guided, PerceivedCosts.Known {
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
    private final Supplier<PerceivedCosts> perceivedCosts;
    private Potentials potentials = Potentials.UNPREPARED;
    private List<RoadNetwork> legs = List.of();
    private boolean opensLastResort;

    RoadNetwork(
            Topology topology,
            EdgeWeights weights,
            Supplier<PerceivedCosts> perceivedCosts,
            QueryGraph queryGraph,
            List<Curb> curbs,
            VirtualEdgeCosts virtualCosts) {
        this.curbs = curbs;
        this.topology = topology;
        this.weights = weights;
        this.perceivedCosts = perceivedCosts;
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

    void steerBy(Potentials known) {
        potentials = known;
    }

    /** The costs were found with the edge of the start cut in two, and last-resort links closed. So they do not hold if it is cut again, or if those are open. */
    void steerBy(int start, IntToDoubleFunction leastCosts) {
        if (!opensLastResort
                && virtualEdges.all().stream()
                        .noneMatch(virtualEdge -> virtualEdge.tail() == start && virtualEdge.head() >= realNodes)) {
            potentials = potentials.with(FinishedTree.from(
                    start, node -> node < realNodes ? leastCosts.applyAsDouble(node) * BOUND_MARGIN : 0));
        }
    }

    /** Internal, and not part of the supported API. */
    @Override
    public Potentials potentials() {
        return potentials;
    }

    /** A link's cost under the profile and custom model, whatever the request's headings and rules add. */
    double plainCost(int link) {
        return weights.edge(edge(link));
    }

    /** Internal, and not part of the supported API. */
    @Override
    public PerceivedCosts perceivedCosts() {
        return perceivedCosts.get().withVirtualEdges(this::originalEdgeKey);
    }

    EdgeWeights weights() {
        return weights;
    }

    QueryGraph queryGraph() {
        return queryGraph;
    }

    /** The graph's own link that this one is, or is a piece of. */
    int originalEdgeKey(int link) {
        return link < tails.length ? link : virtualEdges.get(link).originalEdgeKey();
    }

    @Override
    public Network forLeg(int leg) {
        RoadNetwork ofLeg = legs.isEmpty() ? this : legs.get(leg);
        ofLeg.potentials = potentials;
        return ofLeg;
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
