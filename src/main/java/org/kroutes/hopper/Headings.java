package org.kroutes.hopper;

import com.graphhopper.routing.HeadingResolver;
import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.EdgeIteratorState;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The pieces of road that go against a request's headings: away from the first point, or into a later one. As in
 * GraphHopper, a point that snaps to a junction has none.
 */
final class Headings {
    /** By edge key. */
    private final Map<Integer, Double> penalties = new HashMap<>();

    private final Map<Integer, Boolean> avoidable = new HashMap<>();

    Headings(QueryGraph graph, Weighting weighting, int[] nodes, List<Double> headings) {
        for (int i = 0; i < headings.size(); i++) {
            if (!headings.get(i).isNaN() && graph.isVirtualNode(nodes[i])) {
                add(graph, weighting, nodes[i], i == 0 ? headings.get(i) : (headings.get(i) + 180) % 360, i > 0);
            }
        }
    }

    private void add(QueryGraph graph, Weighting weighting, int node, double outwards, boolean arriving) {
        var against = new HeadingResolver(graph).getEdgesWithDifferentHeading(node, outwards);
        boolean canComply = false;
        EdgeIterator edges = graph.createEdgeExplorer().setBaseNode(node);
        while (edges.next()) {
            canComply |=
                    !against.contains(edges.getEdge()) && Double.isFinite(weighting.calcEdgeWeight(edges, arriving));
        }
        edges = graph.createEdgeExplorer().setBaseNode(node);
        while (edges.next()) {
            int key = arriving ? edges.getReverseEdgeKey() : edges.getEdgeKey();
            EdgeIteratorState piece = graph.getEdgeIteratorStateForKey(key);
            double plain = weighting.calcEdgeWeight(piece, false);
            if (against.contains(edges.getEdge()) && Double.isFinite(plain)) {
                graph.unfavorVirtualEdge(edges.getEdge());
                penalties.put(key, weighting.calcEdgeWeight(piece, false) - plain);
                avoidable.put(key, canComply);
                graph.clearUnfavoredStatus();
            }
        }
    }

    /** The weight that the profile adds for the piece. */
    double penalty(EdgeIteratorState piece) {
        return penalties.isEmpty() ? 0 : penalties.getOrDefault(piece.getEdgeKey(), 0.0);
    }

    /** Distance and time have no room for a penalty, so there the piece is closed if its point has another. */
    boolean closes(EdgeIteratorState piece) {
        return avoidable.getOrDefault(piece.getEdgeKey(), false);
    }
}
