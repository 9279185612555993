package org.kroutes.hopper;

import static org.kroutes.graph.Network.NO_LINK;

import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.routing.querygraph.VirtualEdgeIteratorState;
import com.graphhopper.util.EdgeIteratorState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kroutes.hopper.Curbs.Curb;

/**
 * The links that snapped points cut edges into. They replace those edges, and are numbered after the graph's own links.
 * Unlike GraphHopper's query graph, this cuts an edge's restriction copies too, so that no route exists twice.
 */
final class VirtualEdges {
    /**
     * @param originalEdgeKey the link, or copy of it, that this is a piece of
     * @param original the same piece of the original link
     */
    record VirtualEdge(
            EdgeIteratorState edge,
            int tail,
            int head,
            double cost,
            int originalEdgeKey,
            int original,
            int nextOut,
            int nextIn) {}

    /** The cost of a piece of the link {@code whole}, which a request may change for one leg only. */
    interface VirtualEdgeCosts {
        double of(EdgeIteratorState edge, int originalEdgeKey, int tail, int head);
    }

    private static final int FILTER_MASK = 2047;

    private final Topology topology;
    private final VirtualEdgeCosts costs;
    private final List<VirtualEdge> virtualEdges = new ArrayList<>();

    /** Rules nearly all nodes out with one look, since the search asks about each that it passes. */
    private final boolean[] touchedNodeFilter = new boolean[FILTER_MASK + 1];

    private final boolean[] cutEdgeFilter = new boolean[FILTER_MASK + 1];
    private final IntArrayList cutEdges = new IntArrayList();

    VirtualEdges(Topology topology, QueryGraph queryGraph, List<Curb> curbs, VirtualEdgeCosts costs, boolean copies) {
        this.costs = costs;
        this.topology = topology;
        for (int key = topology.tails.length; key < 2 * queryGraph.getEdges(); key++) {
            VirtualEdgeIteratorState edge = (VirtualEdgeIteratorState) queryGraph.getEdgeIteratorStateForKey(key);
            // A piece between two points on one edge is listed under a second key as well.
            if (edge.getEdgeKey() == key) {
                cut(edge, copies);
            }
        }
        // Those that leave come first, since one may lead straight to the next curb.
        curbs.forEach(curb -> join(curb, true));
        curbs.forEach(curb -> join(curb, false));
    }

    private void cut(VirtualEdgeIteratorState edge, boolean copies) {
        int original = topology.original(edge.getOriginalEdgeKey());
        int originalPiece = topology.tails.length + virtualEdges.size();
        add(edge, edge.getBaseNode(), edge.getAdjNode(), original, originalPiece);
        for (int link = topology.firstOut[topology.tails[original]]; link != NO_LINK; link = topology.nextOut[link]) {
            if (topology.original(link) == original) {
                cutEdges.add(link >> 1);
                cutEdgeFilter[(link >> 1) & FILTER_MASK] = true;
                if (copies && link != original) {
                    add(edge, edge.getBaseNode(), edge.getAdjNode(), link, originalPiece);
                }
            }
        }
    }

    /** Repeats the links of the curb's edge, from or to the curb in place of the node beside it. */
    private void join(Curb curb, boolean leaving) {
        int edgeId = leaving ? curb.outEdge() : curb.inEdge();
        int first = topology.tails.length;
        List<VirtualEdge> models = new ArrayList<>(virtualEdges);
        for (int link = 2 * edgeId; link < first && link >> 1 == edgeId; link++) {
            EdgeIteratorState edge = topology.graph.getEdgeIteratorStateForKey(link);
            models.add(new VirtualEdge(edge, edge.getBaseNode(), edge.getAdjNode(), 0, link, link, NO_LINK, NO_LINK));
        }
        Map<Integer, Integer> originals = new HashMap<>();
        for (VirtualEdge model : models) {
            if (model.edge().getEdge() == edgeId && (leaving ? model.tail() : model.head()) == curb.at()) {
                int original = originals.computeIfAbsent(model.original(), link -> first + virtualEdges.size());
                if (!leaving) {
                    add(model.edge(), model.tail(), curb.node(), model.originalEdgeKey(), original);
                } else if (original == first + virtualEdges.size()) {
                    add(model.edge(), curb.node(), model.head(), model.originalEdgeKey(), original);
                }
            }
        }
    }

    private void add(EdgeIteratorState edge, int tail, int head, int originalEdgeKey, int original) {
        double cost = costs.of(edge, originalEdgeKey, tail, head);
        virtualEdges.add(
                new VirtualEdge(edge, tail, head, cost, originalEdgeKey, original, firstOut(tail), firstIn(head)));
        touchedNodeFilter[tail & FILTER_MASK] = true;
        touchedNodeFilter[head & FILTER_MASK] = true;
    }

    List<VirtualEdge> all() {
        return virtualEdges;
    }

    VirtualEdge get(int link) {
        return virtualEdges.get(link - topology.tails.length);
    }

    /** The same stretch of the same edge, in the other direction. */
    int opposite(int link) {
        VirtualEdge virtualEdge = get(link);
        for (int i = 0; i < virtualEdges.size(); i++) {
            VirtualEdge other = virtualEdges.get(i);
            if (other.originalEdgeKey() == (virtualEdge.originalEdgeKey() ^ 1)
                    && other.tail() == virtualEdge.head()
                    && other.head() == virtualEdge.tail()) {
                return topology.tails.length + i;
            }
        }
        return NO_LINK;
    }

    boolean isCut(int link) {
        return cutEdgeFilter[(link >> 1) & FILTER_MASK] && cutEdges.contains(link >> 1);
    }

    int firstOut(int node) {
        return touchedNodeFilter[node & FILTER_MASK] ? newestAt(node, true) : firstOwnOut(node);
    }

    int firstIn(int node) {
        return touchedNodeFilter[node & FILTER_MASK] ? newestAt(node, false) : wayBack(firstOwnOut(node));
    }

    /** A node's list of links starts with its pieces, newest first, and goes on with its own links. */
    private int newestAt(int node, boolean leaving) {
        for (int i = virtualEdges.size() - 1; i >= 0; i--) {
            if (node
                    == (leaving
                            ? virtualEdges.get(i).tail()
                            : virtualEdges.get(i).head())) {
                return topology.tails.length + i;
            }
        }
        return leaving ? firstOwnOut(node) : wayBack(firstOwnOut(node));
    }

    private int firstOwnOut(int node) {
        return node < topology.firstOut.length ? topology.firstOut[node] : NO_LINK;
    }

    static int wayBack(int link) {
        return link == NO_LINK ? NO_LINK : link ^ 1;
    }
}
