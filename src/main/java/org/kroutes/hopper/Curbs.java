package org.kroutes.hopper;

import static com.graphhopper.util.Parameters.Curbsides.CURBSIDE_ANY;

import com.graphhopper.GHRequest;
import com.graphhopper.routing.DirectionResolver;
import com.graphhopper.routing.DirectionResolverResult;
import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.routing.util.DirectedEdgeFilter;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.PMap;
import com.graphhopper.util.Parameters.Routing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.kroutes.hopper.edges.EdgeKeys;
import org.kroutes.hopper.request.RequestChecks;

/**
 * The nodes at which a trip's legs start and end. A point with a curbside gets a node of its own beside the road, with
 * one link in and one out, so that a route may drive past the point on the wrong side and come back.
 */
final class Curbs {
    /** A node beside node {@code at}, reached and left by edges of the query graph. Curbs are numbered after its nodes. */
    record Curb(int node, int at, int inEdge, int outEdge) {}

    final List<Curb> all = new ArrayList<>();
    final int[] points;

    /** @param nodes those that the points snapped to */
    Curbs(QueryGraph graph, DirectedEdgeFilter accessible, int[] nodes, GHRequest request) {
        points = nodes.clone();
        int end;
        for (int start = 0; RequestChecks.hasCurbsides(request) && start < nodes.length; start = end) {
            // Points in a row at one place share a node, unless they ask for different sides.
            int asking = start;
            for (end = start + 1; end < nodes.length && nodes[end] == nodes[start]; end++) {
                if (side(request, asking).equals(CURBSIDE_ANY)) {
                    asking = end;
                } else if (!List.of(CURBSIDE_ANY, side(request, asking)).contains(side(request, end))) {
                    break;
                }
            }
            if (end - start < nodes.length && !side(request, asking).equals(CURBSIDE_ANY)) {
                Arrays.fill(points, start, end, nodeFor(graph, accessible, nodes[start], request, asking));
            }
        }
    }

    private static String side(GHRequest request, int point) {
        String side = request.getCurbsides().get(point);
        return side == null || side.isBlank() ? CURBSIDE_ANY : side;
    }

    private int nodeFor(QueryGraph graph, DirectedEdgeFilter accessible, int node, GHRequest request, int point) {
        // As in GraphHopper's router, a virtual edge is judged by the whole edge, which an area may touch elsewhere.
        DirectedEdgeFilter byStoredEdge = (edge, reverse) -> {
            EdgeIteratorState state = graph.getEdgeIteratorStateForKey(edge.getEdgeKey());
            return accessible.accept(graph.getEdgeIteratorStateForKey(EdgeKeys.stored(state)), reverse);
        };
        DirectionResolverResult directions = new DirectionResolver(graph, byStoredEdge)
                .resolveDirections(node, request.getPoints().get(point));
        String side = side(request, point);
        int in = DirectionResolverResult.getInEdge(directions, side);
        if (isStrict(request.getHints()) && in == EdgeIterator.NO_EDGE) {
            throw new IllegalArgumentException(
                    "Impossible curbside constraint: 'curbside=" + side + "' at point " + point);
        }
        if (!EdgeIterator.Edge.isValid(in)) {
            return node;
        }
        all.add(new Curb(
                graph.getNodes() + all.size(), node, in, DirectionResolverResult.getOutEdge(directions, side)));
        return all.get(all.size() - 1).node();
    }

    private static boolean isStrict(PMap hints) {
        Object given = hints.<Object>getObject(
                Routing.CURBSIDE_STRICTNESS, hints.getBool("force_curbside", true) ? "strict" : "soft");
        if (!given.equals("strict") && !given.equals("soft")) {
            throw new IllegalArgumentException(
                    Routing.CURBSIDE_STRICTNESS + " must be strict or soft, but got '" + given + "'");
        }
        return given.equals("strict");
    }
}
