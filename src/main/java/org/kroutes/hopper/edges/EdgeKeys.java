package org.kroutes.hopper.edges;

import com.graphhopper.routing.querygraph.VirtualEdgeIteratorState;
import com.graphhopper.util.EdgeIteratorState;
import org.kroutes.graph.Network;

/**
 * Maps the edge of a link to the stored graph. A link's number does not tell: virtual edges are numbered after the
 * graph's own, and so are the links of a curb, which may repeat a virtual edge or a whole one.
 */
public final class EdgeKeys {
    private EdgeKeys() {}

    /** Whether the edge is only the part of a stored one that lies before or after a snapped point. */
    public static boolean isVirtual(EdgeIteratorState edge) {
        return edge instanceof VirtualEdgeIteratorState;
    }

    /** The key of the stored edge that this one is, or is a part of. It may be that of a restriction's copy. */
    public static int stored(EdgeIteratorState edge) {
        return edge instanceof VirtualEdgeIteratorState virtual ? virtual.getOriginalEdgeKey() : edge.getEdgeKey();
    }

    /** The same, but never a copy: one key for each road and direction. */
    public static int original(Network roads, EdgeIteratorState edge) {
        return roads.original(stored(edge));
    }
}
