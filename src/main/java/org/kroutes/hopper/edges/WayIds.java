package org.kroutes.hopper.edges;

import com.graphhopper.GraphHopper;
import com.graphhopper.routing.ev.IntEncodedValue;
import com.graphhopper.routing.ev.OSMWayID;
import org.jspecify.annotations.Nullable;

/** Finds where a graph keeps its OSM way ids. */
public final class WayIds {
    private WayIds() {}

    /** Null if the graph has none. */
    public static @Nullable IntEncodedValue find(GraphHopper hopper) {
        return hopper.getEncodingManager().hasEncodedValue(OSMWayID.KEY)
                ? hopper.getEncodingManager().getIntEncodedValue(OSMWayID.KEY)
                : null;
    }

    public static IntEncodedValue of(GraphHopper hopper) {
        IntEncodedValue wayIds = find(hopper);
        if (wayIds == null) {
            throw new IllegalArgumentException("The graph holds no OSM way ids: add " + OSMWayID.KEY
                    + " to graph.encoded_values and import the map again");
        }
        return wayIds;
    }
}
