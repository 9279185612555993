package org.kroutes.hopper;

import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.util.PointList;

/** The points of a request, snapped into a network that any search can run on. For one thread. */
public final class SnappedPoints {
    private final RoadNetwork network;
    private final int[] points;
    final PointList waypoints;
    final Weighting weighting;
    final Headings headings;

    SnappedPoints(RoadNetwork network, int[] points, PointList waypoints, Weighting weighting, Headings headings) {
        this.network = network;
        this.points = points;
        this.waypoints = waypoints;
        this.weighting = weighting;
        this.headings = headings;
    }

    public RoadNetwork network() {
        return network;
    }

    /** The node of each point. */
    public int[] points() {
        return points.clone();
    }
}
