package org.kroutes.hopper.load;

import com.graphhopper.GraphHopper;

/** A map whose graph is in memory. */
public record LoadedMap(GraphHopper hopper, MapInfo info) implements AutoCloseable {
    @Override
    public void close() {
        hopper.close();
    }
}
