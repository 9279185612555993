package org.kroutes.hopper;

import static org.kroutes.graph.Network.NO_LINK;

import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.util.EdgeIteratorState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kroutes.hopper.Curbs.Curb;
import org.kroutes.hopper.edges.EdgeKeys;

/**
 * The links that a request adds to the graph, numbered after the graph's own: the virtual edges that replace an edge on
 * which a point lies, and the links of curbs. Unlike GraphHopper's query graph, this cuts the copies that via-way
 * restrictions make of an edge too, so that no route exists twice and none evades the restriction.
 */
final class VirtualEdges {
    /**
     * @param originalEdgeKey the stored edge, or the copy of it, that this lies on
     * @param original the link that runs between the same nodes on the edge that was copied; itself if it is no copy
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

    /** The costs of the added links, which may differ from leg to leg. */
    interface VirtualEdgeCosts {
        double of(EdgeIteratorState edge, int originalEdgeKey, int tail, int head);
    }

    private static final int FILTER_MASK = 2047;

    private final Topology topology;
    private final VirtualEdgeCosts costs;
    private final List<VirtualEdge> virtualEdges = new ArrayList<>();

    /** Bloom filters of one hash. Searches ask about every node and edge that they pass, and nearly all are untouched. */
    private final boolean[] touchedNodeFilter = new boolean[FILTER_MASK + 1];

    private final boolean[] cutEdgeFilter = new boolean[FILTER_MASK + 1];
    private final IntArrayList cutEdges = new IntArrayList();

    VirtualEdges(Topology topology, QueryGraph queryGraph, List<Curb> curbs, VirtualEdgeCosts costs, boolean copies) {
        this.costs = costs;
        this.topology = topology;
        for (int key = topology.tails.length; key < 2 * queryGraph.getEdges(); key++) {
            EdgeIteratorState edge = queryGraph.getEdgeIteratorStateForKey(key);
            // A virtual edge between two points on one edge is listed under a second key as well.
            if (edge.getEdgeKey() == key) {
                cut(edge, copies);
            }
        }
        // The links out come first: one of them may be the very link into the next curb.
        curbs.forEach(curb -> join(curb, true));
        curbs.forEach(curb -> join(curb, false));
    }

    private void cut(EdgeIteratorState edge, boolean copies) {
        int original = topology.original(EdgeKeys.stored(edge));
        int originalLink = topology.tails.length + virtualEdges.size();
        for (int link : withCopies(original)) {
            cutEdges.add(link >> 1);
            cutEdgeFilter[(link >> 1) & FILTER_MASK] = true;
            if (copies || link == original) {
                add(edge, edge.getBaseNode(), edge.getAdjNode(), link, originalLink);
            }
        }
    }

    /** Repeats the links of the curb's edge, from or to the curb in place of the node beside it. No trip starts on a copy. */
    private void join(Curb curb, boolean leaving) {
        Map<Integer, Integer> originals = new HashMap<>();
        for (VirtualEdge model : linksOf(leaving ? curb.outEdge() : curb.inEdge())) {
            if ((leaving ? model.tail() : model.head()) == curb.at()) {
                int next = topology.tails.length + virtualEdges.size();
                int original = originals.computeIfAbsent(model.original(), link -> next);
                if (!leaving) {
                    add(model.edge(), model.tail(), curb.node(), model.originalEdgeKey(), original);
                } else if (original == next) {
                    add(model.edge(), curb.node(), model.head(), model.originalEdgeKey(), original);
                }
            }
        }
    }

    /**
     * The links, in both directions, that stand for an edge of the query graph; each original before its copies. That
     * graph may name any one of an edge and its copies, and leaves the others uncut.
     */
    private List<VirtualEdge> linksOf(int edge) {
        boolean stored = 2 * edge < topology.tails.length;
        int original = stored ? topology.original(2 * edge) : NO_LINK;
        List<VirtualEdge> links = new ArrayList<>();
        if (stored && !isCut(original)) {
            for (int key : withCopies(original)) {
                for (int link : new int[] {key, key ^ 1}) {
                    links.add(new VirtualEdge(
                            topology.graph.getEdgeIteratorStateForKey(link),
                            topology.tails[link],
                            topology.tails[link ^ 1],
                            0,
                            link,
                            topology.original(link),
                            NO_LINK,
                            NO_LINK));
                }
            }
        }
        for (VirtualEdge added : virtualEdges) {
            if (stored
                    ? topology.original(added.originalEdgeKey()) >> 1 == original >> 1
                    : added.edge().getEdge() == edge) {
                links.add(added);
            }
        }
        return links;
    }

    private int[] withCopies(int original) {
        IntArrayList links = IntArrayList.from(original);
        for (int link = topology.firstOut[topology.tails[original]]; link != NO_LINK; link = topology.nextOut[link]) {
            if (link != original && topology.original(link) == original) {
                links.add(link);
            }
        }
        return links.toArray();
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

    /** A node's list of links starts with the added ones, newest first, and goes on with its own links. */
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
