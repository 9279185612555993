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
 * The virtual edges on which a leg goes against the request's headings: away from the first point, or into the leg's
 * end. As in GraphHopper, a point that snaps to a junction has none.
 */
final class Headings {
    /** The ends of a leg whose headings are kept, the best choice first. */
    enum Ends {
        BOTH,
        START,
        END
    }

    private record Use(int leg, int edgeKey, boolean arriving) {}

    private final Map<Use, Double> penalties = new HashMap<>();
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
        for (EdgeIterator edges = explorer.setBaseNode(node); edges.next(); ) {
            int key = arriving ? edges.getReverseEdgeKey() : edges.getEdgeKey();
            EdgeIteratorState virtualEdge = graph.getEdgeIteratorStateForKey(key);
            double plain = weighting.calcEdgeWeight(virtualEdge, false);
            if (against.contains(edges.getEdge()) && Double.isFinite(plain)) {
                graph.unfavorVirtualEdge(edges.getEdge());
                double penalty = weighting.calcEdgeWeight(virtualEdge, false) - plain;
                graph.clearUnfavoredStatus();
                if (penalty < 0) {
                    throw new IllegalArgumentException("heading_penalty must be 0 or more");
                }
                penalties.put(new Use(Math.max(0, point - 1), key, arriving), penalty);
            }
        }
    }

    boolean isEmpty() {
        return penalties.isEmpty();
    }

    /** The weight that the profile adds for the virtual edge, once even if it goes against both ends. */
    double penalty(int leg, EdgeIteratorState virtualEdge) {
        if (isEmpty()) {
            return 0;
        }
        int key = virtualEdge.getEdgeKey();
        return penalties.getOrDefault(new Use(leg, key, false), penalties.getOrDefault(new Use(leg, key, true), 0.0));
    }

    boolean isAgainst(int leg, EdgeIteratorState virtualEdge, Ends ends) {
        return (ends != Ends.END && penalties.containsKey(new Use(leg, virtualEdge.getEdgeKey(), false)))
                || (ends != Ends.START && penalties.containsKey(new Use(leg, virtualEdge.getEdgeKey(), true)));
    }
}
