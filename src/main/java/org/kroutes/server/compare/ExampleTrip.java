package org.kroutes.server.compare;

import com.graphhopper.GHRequest;
import com.graphhopper.GHResponse;
import com.graphhopper.GraphHopper;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.NodeAccess;
import com.graphhopper.util.DistancePlaneProjection;
import com.graphhopper.util.Helper;
import com.graphhopper.util.Parameters;
import com.graphhopper.util.shapes.GHPoint;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Chooses the trip that the page opens with, and makes sure that it has a route. */
final class ExampleTrip {
    private static final int SAMPLED_JUNCTIONS = 1_000;
    /** Long enough for alternatives, and short enough to be quick on a whole country. */
    private static final double MAX_RADIUS_METRES = 4_000;
    /** Leaves out the rim of a map, where roads are cut off. */
    private static final double INNER_SHARE = 0.7;

    private static final int TRIED_JUNCTIONS = 8;

    private ExampleTrip() {}

    /** The first two places if they connect; else two junctions on either side of the middle of the streets. */
    static List<GHPoint> choose(GraphHopper hopper, String profile, Collection<GHPoint> places) {
        List<GHPoint> named = places.stream().limit(2).toList();
        if (named.size() == 2 && hasRoute(hopper, profile, named)) {
            return named;
        }
        List<GHPoint> junctions = fromTheMiddleOutwards(hopper.getBaseGraph());
        int inner = (int) Math.ceil(INNER_SHARE * junctions.size());
        while (inner > TRIED_JUNCTIONS && metres(junctions.get(0), junctions.get(inner - 1)) > MAX_RADIUS_METRES) {
            inner--;
        }
        // The first round wants a long trip; the second takes any, for a map in pieces.
        for (List<GHPoint> pool : List.of(junctions.subList(0, inner), junctions)) {
            for (List<GHPoint> trip : trips(pool)) {
                if (hasRoute(hopper, profile, trip)) {
                    return trip;
                }
            }
        }
        return List.of(junctions.get(0), junctions.get(0));
    }

    /** From some of the outermost junctions, to ever nearer ones: the farthest, one half way down the list, and so on. */
    private static List<List<GHPoint>> trips(List<GHPoint> junctions) {
        List<List<GHPoint>> trips = new ArrayList<>();
        for (GHPoint start : junctions.subList(Math.max(0, junctions.size() - TRIED_JUNCTIONS), junctions.size())) {
            List<GHPoint> ends = byDistanceFrom(start, junctions);
            for (int i = ends.size() - 1; i > 0; i /= 2) {
                trips.add(List.of(start, ends.get(i)));
            }
        }
        trips.sort(Comparator.comparingDouble(trip -> -metres(trip.get(0), trip.get(1))));
        return trips;
    }

    private static List<GHPoint> fromTheMiddleOutwards(BaseGraph graph) {
        NodeAccess nodes = graph.getNodeAccess();
        int step = Math.max(1, graph.getNodes() / SAMPLED_JUNCTIONS);
        List<GHPoint> sample = IntStream.iterate(0, node -> node < graph.getNodes(), node -> node + step)
                .mapToObj(node -> new GHPoint(Helper.round6(nodes.getLat(node)), Helper.round6(nodes.getLon(node))))
                .toList();
        double[] lats = sample.stream().mapToDouble(GHPoint::getLat).sorted().toArray();
        double[] lons = sample.stream().mapToDouble(GHPoint::getLon).sorted().toArray();
        return byDistanceFrom(new GHPoint(lats[lats.length / 2], lons[lons.length / 2]), sample);
    }

    private static List<GHPoint> byDistanceFrom(GHPoint origin, List<GHPoint> points) {
        return points.stream()
                .sorted(Comparator.comparingDouble(point -> metres(origin, point)))
                .toList();
    }

    private static boolean hasRoute(GraphHopper hopper, String profile, List<GHPoint> trip) {
        GHResponse response =
                hopper.route(new GHRequest(trip).setProfile(profile).putHint(Parameters.Routing.INSTRUCTIONS, false));
        return !response.hasErrors() && response.getBest().getDistance() > 0;
    }

    private static double metres(GHPoint a, GHPoint b) {
        return DistancePlaneProjection.DIST_PLANE.calcDist(a.lat, a.lon, b.lat, b.lon);
    }
}
