package org.kroutes.hopper;

import com.graphhopper.GraphHopper;
import com.graphhopper.routing.ev.IntEncodedValue;
import com.graphhopper.routing.ev.OSMWayID;

/** Finds where a graph keeps its OSM way ids. */
final class WayIds {
    private WayIds() {}

    static IntEncodedValue of(GraphHopper hopper) {
        if (!hopper.getEncodingManager().hasEncodedValue(OSMWayID.KEY)) {
            throw new IllegalArgumentException("The graph holds no OSM way ids: add " + OSMWayID.KEY
                    + " to graph.encoded_values and import the map again");
        }
        return hopper.getEncodingManager().getIntEncodedValue(OSMWayID.KEY);
    }
}
