package org.kroutes.hopper;

import static org.kroutes.graph.Network.NO_LINK;

import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.routing.querygraph.VirtualEdgeIteratorState;
import com.graphhopper.util.EdgeIteratorState;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * The links that snapped points cut edges into. They replace those edges, and are numbered after the graph's own links.
 * Unlike GraphHopper's query graph, this cuts an edge's restriction copies too, so that no route exists twice.
 */
final class Pieces {
    /**
     * @param whole the link, or copy of it, that this is a piece of
     * @param original the same piece of the original link
     */
    record Piece(
            EdgeIteratorState edge,
            int tail,
            int head,
            double cost,
            int whole,
            int original,
            int nextOut,
            int nextIn) {}

    private static final int FILTER_MASK = 8191;

    private final Topology topology;
    private final List<Piece> pieces = new ArrayList<>();
    private final Map<Integer, Integer> firstOut = new HashMap<>();
    private final Map<Integer, Integer> firstIn = new HashMap<>();

    /** Rules nearly all nodes out with one bit, since the search asks about each that it passes. */
    private final BitSet touchedNodeFilter = new BitSet(FILTER_MASK + 1);

    private final BitSet cutEdgeFilter = new BitSet(FILTER_MASK + 1);
    private final List<Integer> cutEdges = new ArrayList<>();

    Pieces(Topology topology, QueryGraph queryGraph, ToDoubleFunction<EdgeIteratorState> costOfPiece, boolean copies) {
        this.topology = topology;
        for (int key = topology.tails.length; key < 2 * queryGraph.getEdges(); key++) {
            VirtualEdgeIteratorState edge = (VirtualEdgeIteratorState) queryGraph.getEdgeIteratorStateForKey(key);
            // A piece between two points on one edge is listed under a second key as well.
            if (edge.getEdgeKey() == key) {
                cut(edge, costOfPiece.applyAsDouble(edge), copies);
            }
        }
    }

    private void cut(VirtualEdgeIteratorState edge, double cost, boolean copies) {
        int original = topology.original(edge.getOriginalEdgeKey());
        int originalPiece = topology.tails.length + pieces.size();
        add(edge, cost, original, originalPiece);
        for (int link = topology.firstOut[topology.tails[original]]; link != NO_LINK; link = topology.nextOut[link]) {
            if (topology.original(link) == original) {
                cutEdges.add(link >> 1);
                cutEdgeFilter.set((link >> 1) & FILTER_MASK);
                if (copies && link != original) {
                    add(edge, cost, link, originalPiece);
                }
            }
        }
    }

    private void add(EdgeIteratorState edge, double cost, int whole, int original) {
        int tail = edge.getBaseNode();
        int head = edge.getAdjNode();
        int link = topology.tails.length + pieces.size();
        pieces.add(new Piece(edge, tail, head, cost, whole, original, firstOut(tail), firstIn(head)));
        firstOut.put(tail, link);
        firstIn.put(head, link);
        touchedNodeFilter.set(tail & FILTER_MASK);
        touchedNodeFilter.set(head & FILTER_MASK);
    }

    List<Piece> all() {
        return pieces;
    }

    Piece get(int link) {
        return pieces.get(link - topology.tails.length);
    }

    boolean isCut(int link) {
        return cutEdgeFilter.get((link >> 1) & FILTER_MASK) && cutEdges.contains(link >> 1);
    }

    int firstOut(int node) {
        Integer piece = touchedNodeFilter.get(node & FILTER_MASK) ? firstOut.get(node) : null;
        return piece != null ? piece : firstOwnOut(node);
    }

    int firstIn(int node) {
        Integer piece = touchedNodeFilter.get(node & FILTER_MASK) ? firstIn.get(node) : null;
        return piece != null ? piece : wayBack(firstOwnOut(node));
    }

    private int firstOwnOut(int node) {
        return node < topology.firstOut.length ? topology.firstOut[node] : NO_LINK;
    }

    static int wayBack(int link) {
        return link == NO_LINK ? NO_LINK : link ^ 1;
    }
}
