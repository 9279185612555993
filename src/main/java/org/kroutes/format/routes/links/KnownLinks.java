package org.kroutes.format.routes.links;

import com.graphhopper.util.PointList;
import java.util.Map;
import org.kroutes.graph.Network;

/** The links of a network as users know them: by the ids of a file, or as parts of OSM ways. */
public abstract sealed class KnownLinks permits FileLinks, RoadLinks {
    /** Positions are written to about a decimetre. */
    public static final int DEGREE_DECIMALS = 6;

    /** Whether {@link #points} are latitudes and longitudes. */
    public abstract boolean hasCoordinates();

    /** False for a graph without OSM way ids. */
    public abstract boolean hasIds();

    public abstract Network network();

    public abstract String id(int link);

    /** The name of the road, which may be empty, or the ids of the link's nodes. */
    abstract String name(int link);

    /** Whether one id stands for several links in a row, as that of a way does. */
    public abstract boolean idsSpanLinks();

    /** Whether the link is only the part of one that lies before or after a snapped point. */
    public abstract boolean isVirtual(int link);

    /** The link of the stored network that this one is, copies, or is a part of. */
    public abstract int original(int link);

    /** Why an observed route cannot take the link of this id from the node. */
    public abstract String cannotTake(String id, int node);

    /** Why an observed route that has come to this node is not complete. */
    public abstract String cannotEnd(int node, int target);

    /** The columns that tell a link and its direction from all others, as texts and numbers. */
    public abstract Map<String, Object> describe(int link);

    public abstract PointList points(int link);

    static String direction(boolean reversed) {
        return reversed ? "backward" : "forward";
    }
}
