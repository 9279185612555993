package org.kroutes.hopper.request;

import com.graphhopper.GHRequest;
import com.graphhopper.GraphHopper;
import com.graphhopper.config.Profile;
import com.graphhopper.util.DistanceCalcEarth;
import com.graphhopper.util.PMap;
import com.graphhopper.util.Parameters;
import com.graphhopper.util.exceptions.PointDistanceExceededException;
import com.graphhopper.util.exceptions.PointOutOfBoundsException;
import com.graphhopper.util.shapes.BBox;
import com.graphhopper.util.shapes.GHPoint;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kroutes.search.RouteSearch;

/** Refuses what GraphHopper's router would refuse, and what a search for K routes cannot honour. */
public final class RequestChecks {
    private static final List<String> CURBSIDES = List.of("left", "right", "any");
    private static final List<String> UNSUPPORTED_HINTS = List.of(
            "vehicle", "weighting", "turn_costs", "edge_based", "block_area", Parameters.Routing.MAX_VISITED_NODES);

    /** The bounds touch the outermost roads, so a point beside one of those may lie outside. */
    private static final double MARGIN_METRES = 500;

    private RequestChecks() {}

    public static Profile profile(GraphHopper hopper, @Nullable String name) {
        Profile profile = name == null ? null : hopper.getProfile(name);
        if (profile == null) {
            List<String> known =
                    hopper.getProfiles().stream().map(Profile::getName).toList();
            String problem = name == null || name.isEmpty()
                    ? "A profile is needed"
                    : "The requested profile '" + name + "' does not exist";
            throw new IllegalArgumentException(problem + ". Available profiles: " + known);
        }
        return profile;
    }

    public static void check(GraphHopper hopper, GHRequest request, Profile profile) {
        checkPoints(request.getPoints(), hopper.getBaseGraph().getBounds());
        checkPointDistances(request.getPoints(), hopper.getRouterConfig().getNonChMaxWaypointDistance());
        checkPointOptions(request, request.getPoints().size());
        checkUnsupported(request);
        checkProfileOptions(request, profile);
    }

    /** Checks the options that are given for each point. This needs no map, so a command can ask before it loads one. */
    public static void checkPointOptions(GHRequest request, int points) {
        checkHeadings(request.getHeadings(), points);
        checkCurbsides(request, points);
        int hints = request.getPointHints().size();
        if (hints > 0 && hints != points) {
            throw wrongCount("point_hint must be given", points, hints);
        }
    }

    /** The checks that do not depend on the points. */
    public static void checkProfileOptions(GHRequest request, Profile profile) {
        if (hasCurbsides(request) && !profile.hasTurnCosts()) {
            throw new IllegalArgumentException(
                    "curbside needs a profile with turn costs, and '" + profile.getName() + "' has none");
        }
        checkWeightingHints(request, profile);
    }

    /** Whether any point asks for a side of the road. */
    public static boolean hasCurbsides(GHRequest request) {
        return request.getCurbsides().stream().anyMatch(RequestChecks::isSide);
    }

    private static boolean isSide(@Nullable String curbside) {
        return curbside != null && !curbside.isBlank() && !curbside.equals("any");
    }

    private static void checkPoints(List<GHPoint> points, BBox bounds) {
        if (points.size() < 2 || points.size() > RouteSearch.MAX_POINTS) {
            throw new IllegalArgumentException(
                    "A request needs 2 to " + RouteSearch.MAX_POINTS + " points, but has " + points.size());
        }
        for (int i = 0; i < points.size(); i++) {
            GHPoint point = points.get(i);
            if (point == null) {
                throw new IllegalArgumentException("Point " + i + " is null");
            }
            if (!isNear(bounds, point)) {
                String hint = bounds.contains(point.lon, point.lat) ? ". Are latitude and longitude swapped?" : "";
                throw new PointOutOfBoundsException(
                        "Point " + i + " is out of bounds: " + point + ", the map covers " + degrees(bounds.minLat)
                                + "," + degrees(bounds.minLon) + " to " + degrees(bounds.maxLat) + ","
                                + degrees(bounds.maxLon) + hint,
                        i);
            }
        }
    }

    /** False for NaN, too. */
    private static boolean isNear(BBox bounds, GHPoint point) {
        double lat = Math.max(bounds.minLat, Math.min(bounds.maxLat, point.lat));
        double lon = Math.max(bounds.minLon, Math.min(bounds.maxLon, point.lon));
        // The distance alone would let a point pass whose coordinates are off by 360 degrees.
        return Math.abs(point.lat) <= 90
                && Math.abs(point.lon - lon) < 180
                && DistanceCalcEarth.DIST_EARTH.calcDist(point.lat, point.lon, lat, lon) <= MARGIN_METRES;
    }

    private static String degrees(double value) {
        return String.format(Locale.ROOT, "%.5f", value);
    }

    private static void checkPointDistances(List<GHPoint> points, int limit) {
        for (int i = 1; i < points.size(); i++) {
            GHPoint from = points.get(i - 1);
            GHPoint to = points.get(i);
            if (DistanceCalcEarth.DIST_EARTH.calcDist(from.lat, from.lon, to.lat, to.lon) > limit) {
                throw new PointDistanceExceededException(
                        "Point " + i + " is more than routing.non_ch.max_waypoint_distance (" + limit
                                + " m) from point " + (i - 1) + ": " + to,
                        Map.of("from", i - 1, "to", i));
            }
        }
    }

    private static void checkHeadings(List<Double> headings, int points) {
        if (headings.size() > 1 && headings.size() != points) {
            throw wrongCount("heading must be given for the start or", points, headings.size());
        }
        for (Double heading : headings) {
            if (heading == null || !GHRequest.isAzimuthValue(heading)) {
                throw new IllegalArgumentException(
                        "heading must be from 0 to below 360, or NaN, but got '" + heading + "'");
            }
        }
    }

    private static IllegalArgumentException wrongCount(String rule, int points, int given) {
        return new IllegalArgumentException(rule + " for each of the " + points + " points, not for " + given);
    }

    private static void checkUnsupported(GHRequest request) {
        PMap hints = request.getHints();
        for (String name : UNSUPPORTED_HINTS) {
            if (hints.has(name)) {
                throw unsupported(name);
            }
        }
    }

    private static void checkCurbsides(GHRequest request, int points) {
        if (!hasCurbsides(request)) {
            return;
        }
        for (String side : request.getCurbsides()) {
            if (isSide(side) && !CURBSIDES.contains(side)) {
                throw new IllegalArgumentException("curbside must be one of " + CURBSIDES + ", but got '" + side + "'");
            }
        }
        if (request.getCurbsides().size() != points) {
            throw wrongCount(
                    "curbside must be given", points, request.getCurbsides().size());
        }
        if (!request.getHeadings().isEmpty()) {
            throw new IllegalArgumentException("curbside and heading exclude each other; give one");
        }
    }

    private static IllegalArgumentException unsupported(String name) {
        return new IllegalArgumentException("The parameter " + name + " is not supported for K routes");
    }

    private static void checkWeightingHints(GHRequest request, Profile profile) {
        if (request.getCustomModel() != null && request.getCustomModel().isInternal()) {
            throw new IllegalArgumentException("The custom_model of a request cannot be internal");
        }
        if (request.getCustomModel() != null && !"custom".equals(profile.getWeighting())) {
            throw new IllegalArgumentException("The profile '" + profile.getName() + "' takes no custom_model");
        }
        if (!profile.hasTurnCosts() && request.getHints().getInt(Parameters.Routing.U_TURN_COSTS, -1) != -1) {
            throw new IllegalArgumentException(
                    "u_turn_costs needs a profile with turn costs, and '" + profile.getName() + "' has none");
        }
    }
}
