package org.kroutes.diff.roads;

import com.carrotsearch.hppc.IntArrayList;
import com.google.common.base.Suppliers;
import com.graphhopper.GraphHopper;
import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.ev.IntEncodedValue;
import com.graphhopper.routing.ev.Subnetwork;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.util.DistanceCalcEarth;
import com.graphhopper.util.DistancePlaneProjection;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.Helper;
import com.graphhopper.util.PointList;
import com.graphhopper.util.shapes.BBox;
import com.graphhopper.util.shapes.GHPoint;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kroutes.hopper.RoadNetwork;
import org.kroutes.hopper.edges.WayIds;

/** One of the two maps under one profile and cost. Safe to use from many threads. */
public final class RoadMap {
    /** Which of the two maps. */
    public enum Version {
        BEFORE,
        AFTER;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final double LEAST_PRECISION = 1;
    private static final long HASH_FACTOR = 0x9E3779B97F4A7C15L;

    private final Version version;
    private final GraphHopper hopper;
    private final BaseGraph graph;
    private final RoadNetwork network;
    private final Supplier<RoadNetwork> throughNetwork;
    private final @Nullable IntEncodedValue wayIds;
    private final BooleanEncodedValue inSubnetwork;
    private final AtomicLongArray lineHashes;
    private final Supplier<int[]> borderEdges = Suppliers.memoize(this::findBorderEdges);

    /**
     * @param network with every link open that the profile allows at all
     * @param throughNetwork under the custom model, and with last-resort links closed
     */
    public RoadMap(
            Version version,
            GraphHopper hopper,
            String profile,
            RoadNetwork network,
            Supplier<RoadNetwork> throughNetwork) {
        this.throughNetwork = Suppliers.memoize(throughNetwork::get);
        this.version = version;
        this.hopper = hopper;
        this.network = network;
        graph = hopper.getBaseGraph();
        wayIds = WayIds.find(hopper);
        inSubnetwork = hopper.getEncodingManager().getBooleanEncodedValue(Subnetwork.key(profile));
        lineHashes = new AtomicLongArray(linkCount());
    }

    public Version version() {
        return version;
    }

    public GraphHopper hopper() {
        return hopper;
    }

    /** The map with no points snapped into it. */
    public Roads roads() {
        return new Roads(this, network);
    }

    /** The map as through traffic sees it. */
    Roads throughRoads() {
        return new Roads(this, throughNetwork.get());
    }

    boolean costsDifferForThroughTraffic() {
        RoadNetwork through = throughNetwork.get();
        return IntStream.range(0, linkCount()).anyMatch(link -> through.cost(link) != network.cost(link));
    }

    /** Whether the link is open only to trips that need it. */
    boolean isLastResort(int link) {
        return Double.isFinite(network.cost(link))
                && !Double.isFinite(throughNetwork.get().cost(link));
    }

    /**
     * The metres within which two lines are one road. An import simplifies each edge by itself, so that a way which is
     * split elsewhere gets a slightly different line.
     */
    public double precision(RoadMap other) {
        return Math.max(LEAST_PRECISION, simplification() + other.simplification());
    }

    private double simplification() {
        return hopper.getReaderConfig().getMaxWayPointDistance();
    }

    int linkCount() {
        return 2 * graph.getEdges();
    }

    EdgeIteratorState edge(int link) {
        return graph.getEdgeIteratorStateForKey(link);
    }

    String wayId(int link) {
        return wayIds == null ? "" : Integer.toString(edge(link).get(wayIds));
    }

    /** Whether GraphHopper keeps points off the link, as part of a small network that is cut off from the rest. */
    boolean inSubnetwork(int link) {
        return edge(link).get(inSubnetwork);
    }

    long lineHash(int link) {
        long hash = lineHashes.getOpaque(link);
        if (hash == 0) {
            hash = hash(edge(link));
            lineHashes.setOpaque(link, hash);
        }
        return hash;
    }

    static long hash(EdgeIteratorState edge) {
        PointList points = edge.fetchWayGeometry(FetchMode.ALL);
        long hash = 1;
        for (int i = 0; i < points.size(); i++) {
            hash = Long.rotateLeft((hash + Helper.degreeToInt(points.getLat(i))) * HASH_FACTOR, 29);
            hash = Long.rotateLeft((hash + Helper.degreeToInt(points.getLon(i))) * HASH_FACTOR, 29);
        }
        return hash;
    }

    /** Both directions of every edge that passes within reach of a point, and of a few that do not. */
    IntArrayList linksNear(GHPoint point, double reach) {
        double north = reach / DistanceCalcEarth.METERS_PER_DEGREE;
        double east = reach / Polyline.eastScale(point.lat);
        BBox box = new BBox(point.lon - east, point.lon + east, point.lat - north, point.lat + north);
        IntArrayList links = new IntArrayList();
        IntConsumer consider = edge -> {
            int link = 2 * edge;
            double byWayOfPoint = distance(network.tail(link), point) + distance(network.head(link), point);
            if (byWayOfPoint <= 1.01 * network.length(link) + 2 * reach) {
                links.add(link, link + 1);
            }
        };
        hopper.getLocationIndex().query(box, consider::accept);
        if (!graph.getBounds().contains(box)) {
            IntStream.of(borderEdges.get()).forEach(consider);
        }
        return links;
    }

    /** A graph's bounds, and with them its index, cover only the junctions. These edges may bulge beyond. */
    private int[] findBorderEdges() {
        return IntStream.range(0, graph.getEdges())
                .filter(edge ->
                        toBorder(network.tail(2 * edge)) + toBorder(network.head(2 * edge)) <= network.length(2 * edge))
                .toArray();
    }

    private double toBorder(int node) {
        BBox bounds = graph.getBounds();
        double lat = network.lat(node);
        double lon = network.lon(node);
        return Math.min(
                Math.min(lat - bounds.minLat, bounds.maxLat - lat) * DistanceCalcEarth.METERS_PER_DEGREE,
                Math.min(lon - bounds.minLon, bounds.maxLon - lon) * Polyline.eastScale(lat));
    }

    private double distance(int node, GHPoint point) {
        return DistancePlaneProjection.DIST_PLANE.calcDist(network.lat(node), network.lon(node), point.lat, point.lon);
    }
}
