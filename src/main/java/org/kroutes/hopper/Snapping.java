package org.kroutes.hopper;

import com.graphhopper.GHRequest;
import com.graphhopper.GraphHopper;
import com.graphhopper.routing.ViaRouting;
import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.ev.Subnetwork;
import com.graphhopper.routing.util.DefaultSnapFilter;
import com.graphhopper.routing.util.EdgeFilter;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.exceptions.PointNotFoundException;
import com.graphhopper.util.shapes.GHPoint;
import java.util.List;

/** Finds the road for each point of a request, by the same rules as GraphHopper's router. */
final class Snapping {
    private Snapping() {}

    static List<Snap> snap(GraphHopper hopper, GHRequest request, Weighting weighting) {
        BooleanEncodedValue inIsland =
                hopper.getEncodingManager().getBooleanEncodedValue(Subnetwork.key(request.getProfile()));
        EdgeFilter usable = new DefaultSnapFilter(weighting, inIsland);
        try {
            return ViaRouting.lookup(
                    hopper.getEncodingManager(),
                    request.getPoints(),
                    usable,
                    hopper.getLocationIndex(),
                    request.getSnapPreventions(),
                    request.getPointHints(),
                    (edge, reverse) -> !edge.get(inIsland) && Double.isFinite(weighting.calcEdgeWeight(edge, reverse)),
                    request.getHeadings());
        } catch (RuntimeException e) {
            // GraphHopper's exception for points without a road is not public, so they are looked for again.
            for (int i = 0; i < request.getPoints().size(); i++) {
                GHPoint point = request.getPoints().get(i);
                if (!hopper.getLocationIndex()
                        .findClosest(point.lat, point.lon, usable)
                        .isValid()) {
                    throw new PointNotFoundException(
                            "Cannot find point " + i + ": " + point + " is not near a road for " + request.getProfile(),
                            i);
                }
            }
            throw e;
        }
    }
}
