package org.kroutes.hopper.load;

import com.graphhopper.util.shapes.BBox;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What is known about a map without loading its graph.
 *
 * @param name the area's name, or the file's without its extensions
 * @param date when the data was taken from OpenStreetMap, if the file says so
 * @param bounds the extent of the roads
 * @param nodes the graph's nodes
 * @param edges the graph's edges; an edge stands for both directions of a road
 * @param sampleTown whether this is the made-up town that comes with kroutes
 */
public record MapInfo(
        String name, @Nullable Instant date, BBox bounds, int nodes, int edges, boolean sampleTown, Places places) {}
