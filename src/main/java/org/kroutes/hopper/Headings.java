package org.kroutes.hopper;

import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.routing.HeadingResolver;
import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.util.EdgeExplorer;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.EdgeIteratorState;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The pieces of road on which a leg goes against the request's headings: away from the first point, or into the leg's
 * end. As in GraphHopper, a point that snaps to a junction has none.
 */
final class Headings {
    private record Use(int leg, int edgeKey) {}

    private record Breach(double penalty, boolean avoidable) {}

    private static final Breach NONE = new Breach(0, false);

    private final Map<Use, Breach> breaches = new HashMap<>();
    private final QueryGraph graph;
    private final Weighting weighting;

    Headings(QueryGraph graph, Weighting weighting, int[] nodes, List<Double> headings) {
        this.graph = graph;
        this.weighting = weighting;
        for (int point = 0; point < headings.size(); point++) {
            if (!headings.get(point).isNaN() && graph.isVirtualNode(nodes[point])) {
                add(point, nodes[point], headings.get(point));
            }
        }
    }

    private void add(int point, int node, double heading) {
        boolean arriving = point > 0;
        IntArrayList against = new HeadingResolver(graph)
                .getEdgesWithDifferentHeading(node, arriving ? (heading + 180) % 360 : heading);
        EdgeExplorer explorer = graph.createEdgeExplorer();
        boolean canComply = false;
        for (EdgeIterator edges = explorer.setBaseNode(node); edges.next(); ) {
            canComply |=
                    !against.contains(edges.getEdge()) && Double.isFinite(weighting.calcEdgeWeight(edges, arriving));
        }
        for (EdgeIterator edges = explorer.setBaseNode(node); edges.next(); ) {
            int key = arriving ? edges.getReverseEdgeKey() : edges.getEdgeKey();
            EdgeIteratorState piece = graph.getEdgeIteratorStateForKey(key);
            double plain = weighting.calcEdgeWeight(piece, false);
            if (against.contains(edges.getEdge()) && Double.isFinite(plain)) {
                graph.unfavorVirtualEdge(edges.getEdge());
                double penalty = weighting.calcEdgeWeight(piece, false) - plain;
                graph.clearUnfavoredStatus();
                if (penalty < 0) {
                    throw new IllegalArgumentException("heading_penalty must be 0 or more");
                }
                breaches.put(new Use(Math.max(0, point - 1), key), new Breach(penalty, canComply));
            }
        }
    }

    /** The weight that the profile adds for the piece. */
    double penalty(int leg, EdgeIteratorState piece) {
        return breach(leg, piece).penalty();
    }

    /** Distance and time have no room for a penalty, so there the piece is closed if its point has another. */
    boolean closes(int leg, EdgeIteratorState piece) {
        return breach(leg, piece).avoidable();
    }

    private Breach breach(int leg, EdgeIteratorState piece) {
        return breaches.isEmpty() ? NONE : breaches.getOrDefault(new Use(leg, piece.getEdgeKey()), NONE);
    }
}
