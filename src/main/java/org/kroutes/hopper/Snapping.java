package org.kroutes.hopper;

import com.graphhopper.GHRequest;
import com.graphhopper.GraphHopper;
import com.graphhopper.routing.ViaRouting;
import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.ev.Subnetwork;
import com.graphhopper.routing.util.DefaultSnapFilter;
import com.graphhopper.routing.util.DirectedEdgeFilter;
import com.graphhopper.routing.util.EdgeFilter;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.DistanceCalcEarth;
import com.graphhopper.util.PMap;
import com.graphhopper.util.exceptions.PointNotFoundException;
import com.graphhopper.util.shapes.GHPoint;
import java.math.BigDecimal;
import java.util.List;

/** Finds the road for each point of a request, by the same rules as GraphHopper's router. */
final class Snapping {
    private static final String MAX_SNAP_DISTANCE = "max_snap_distance";

    private Snapping() {}

    static List<Snap> snap(GraphHopper hopper, GHRequest request, Weighting weighting) {
        double limit = limit(request.getHints());
        List<Snap> snaps = lookUp(hopper, request, weighting);
        for (int i = 0; i < snaps.size(); i++) {
            double metres = metres(request.getPoints().get(i), snaps.get(i).getSnappedPoint());
            if (metres > limit) {
                throw new PointNotFoundException(
                        "Point " + i + " is " + Math.round(metres) + " m from a road for " + request.getProfile()
                                + ", which is over " + MAX_SNAP_DISTANCE + " ("
                                + BigDecimal.valueOf(limit).stripTrailingZeros().toPlainString() + " m): "
                                + request.getPoints().get(i),
                        i);
            }
        }
        return snaps;
    }

    static double metres(GHPoint given, GHPoint snapped) {
        return DistanceCalcEarth.DIST_EARTH.calcDist(given.lat, given.lon, snapped.lat, snapped.lon);
    }

    private static double limit(PMap hints) {
        Object given = hints.<Object>getObject(MAX_SNAP_DISTANCE, Double.POSITIVE_INFINITY);
        if (given instanceof Number metres && metres.doubleValue() >= 0) {
            return metres.doubleValue();
        }
        throw new IllegalArgumentException(
                MAX_SNAP_DISTANCE + " must be a number of at least 0, but got '" + given + "'");
    }

    /** The directions that a point may be left or reached by: those that are open, and in no small subnetwork. */
    static DirectedEdgeFilter accessible(GraphHopper hopper, GHRequest request, Weighting weighting) {
        BooleanEncodedValue inSubnetwork = inSubnetwork(hopper, request);
        return (edge, reverse) -> !edge.get(inSubnetwork) && Double.isFinite(weighting.calcEdgeWeight(edge, reverse));
    }

    private static BooleanEncodedValue inSubnetwork(GraphHopper hopper, GHRequest request) {
        return hopper.getEncodingManager().getBooleanEncodedValue(Subnetwork.key(request.getProfile()));
    }

    private static List<Snap> lookUp(GraphHopper hopper, GHRequest request, Weighting weighting) {
        EdgeFilter usable = new DefaultSnapFilter(weighting, inSubnetwork(hopper, request));
        try {
            return ViaRouting.lookup(
                    hopper.getEncodingManager(),
                    request.getPoints(),
                    usable,
                    hopper.getLocationIndex(),
                    request.getSnapPreventions(),
                    request.getPointHints(),
                    accessible(hopper, request, weighting),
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
