package org.kroutes.hopper;

import com.graphhopper.GHRequest;
import com.graphhopper.GHResponse;
import com.graphhopper.GraphHopper;
import com.graphhopper.ResponsePath;
import com.graphhopper.routing.Path;
import com.graphhopper.routing.RouterConfig;
import com.graphhopper.routing.ev.IntEncodedValue;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PMap;
import com.graphhopper.util.Parameters.Routing;
import com.graphhopper.util.PathMerger;
import com.graphhopper.util.PointList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.kroutes.graph.Route;
import org.kroutes.graph.TravelTimes;
import org.kroutes.hopper.edges.WayIds;
import org.kroutes.hopper.streets.StreetNames;
import org.kroutes.search.Algorithm;
import org.kroutes.search.SearchResult;
import org.kroutes.search.core.TimeDependentCost;

/**
 * The routes found for a request, numbered from 0. Describing a route takes longer than finding it, so each is described
 * only when asked for, and is not kept. For one thread at a time.
 */
public final class RoadRoutes {
    /** GraphHopper's default tolerance, in metres, for simplifying a line. */
    private static final double WAY_POINT_MAX_DISTANCE = 0.5;

    private final GraphHopper hopper;
    private final GHRequest request;
    private final SnappedPoints trip;
    private final RoadNetwork network;
    private final SearchResult result;
    private final TimeDependentCost costFunction;
    private final StreetNames streets;
    private final Simplifier simplifier = new Simplifier();

    RoadRoutes(
            GraphHopper hopper,
            GHRequest request,
            SnappedPoints trip,
            SearchResult result,
            @Nullable TravelTimes times) {
        this.hopper = hopper;
        this.request = request;
        this.trip = trip;
        this.result = result;
        network = trip.network();
        streets = new StreetNames(result.routes(), network, network::edge);
        costFunction = TimeDependentCost.leaving(
                network, times, result.options().departureTime().orElse(null));
    }

    /** Costs, stretch, overlap and why the search stopped. */
    public SearchResult result() {
        return result;
    }

    public int size() {
        return result.routes().size();
    }

    /** How far each point was moved to reach a road, in metres. */
    public double[] snapDistances() {
        return IntStream.range(0, trip.waypoints.size())
                .mapToDouble(i -> Snapping.metres(request.getPoints().get(i), trip.waypoints.get(i)))
                .toArray();
    }

    /** Sentences for the user: about rules of the custom model that cannot act, and points that were moved far. */
    public List<String> warnings() {
        return Warnings.of(request.getCustomModel(), result.options().cost(), snapDistances());
    }

    /** All routes as GraphHopper describes them. */
    public GHResponse toResponse() {
        GHResponse response = new GHResponse();
        IntStream.range(0, size()).mapToObj(this::path).forEach(response::add);
        return response;
    }

    /** One route with the geometry, instructions and details that the request asks for. */
    public ResponsePath path(int index) {
        Route route = route(index);
        TimedWeighting weighting = weighting(route);
        List<Path> legs = new ArrayList<>();
        for (Route leg : route.legs()) {
            legs.add(toPath(leg, legs.size(), weighting));
        }
        ResponsePath path = merger(weighting)
                .doWork(
                        trip.waypoints,
                        legs,
                        hopper.getEncodingManager(),
                        hopper.getTranslationMap().getWithFallBack(request.getLocale()));
        if (result.options().algorithm() == Algorithm.ALTERNATIVES
                && !streets.distinctive(index).isEmpty()) {
            // GraphHopper Maps would run the entries of a longer list together.
            path.setDescription(List.of(String.join(", ", streets.distinctive(index))));
        }
        return path;
    }

    /** In metres. */
    public double distance(int index) {
        return route(index).length(network);
    }

    public long timeMillis(int index) {
        Route route = route(index);
        TimedWeighting weighting = weighting(route);
        List<Route> legs = route.legs();
        return IntStream.range(0, legs.size())
                .mapToLong(leg -> millis(legs.get(leg), weighting.onLeg(leg)))
                .sum();
    }

    /** The edges in driving direction; those next to a point may be virtual. */
    public List<EdgeIteratorState> edges(int index) {
        return IntStream.of(route(index).links()).mapToObj(network::edge).toList();
    }

    /** The OSM ways in driving order, each once for as long as it is followed. The graph needs {@code osm_way_id}. */
    public long[] wayIds(int index) {
        IntEncodedValue wayId = WayIds.of(hopper);
        LongStream.Builder ids = LongStream.builder();
        long previous = -1;
        for (EdgeIteratorState edge : edges(index)) {
            long id = edge.get(wayId);
            if (id != previous) {
                ids.add(id);
            }
            previous = id;
        }
        return ids.build().toArray();
    }

    /** The full geometry, not simplified. */
    public PointList points(int index) {
        PointList points = new PointList(64, trip.waypoints.is3D());
        points.add(trip.waypoints, 0);
        edges(index).forEach(edge -> points.add(edge.fetchWayGeometry(FetchMode.PILLAR_AND_ADJ)));
        return points;
    }

    private Route route(int index) {
        return result.routes().get(index);
    }

    private TimedWeighting weighting(Route route) {
        return new TimedWeighting(trip.weighting, network, route, costFunction);
    }

    private Path toPath(Route leg, int legIndex, TimedWeighting weighting) {
        // GraphHopper describes all legs by one weighting, and starts on each by walking its edges.
        Path path = new Path(network.queryGraph()) {
            @Override
            public void forEveryEdge(EdgeVisitor visitor) {
                weighting.onLeg(legIndex);
                super.forEveryEdge(visitor);
            }
        };
        double weight = 0;
        for (int i = 0; i < leg.size(); i++) {
            EdgeIteratorState edge = network.edge(leg.link(i));
            path.addEdge(edge.getEdge());
            weight += weighting.calcEdgeWeight(edge, false) + trip.headings.penalty(legIndex, edge);
            if (turnsAtJunction(leg, i)) {
                weight += weighting.calcTurnWeight(wholeEdge(leg, i - 1), edge.getBaseNode(), wholeEdge(leg, i));
            }
        }
        path.setFromNode(network.place(trip.points()[legIndex]));
        path.setEndNode(network.place(trip.points()[legIndex + 1]));
        path.setFound(true);
        path.setDistance(leg.length(network));
        path.setTime(millis(leg, weighting.onLeg(legIndex)));
        path.setWeight(weight);
        return path;
    }

    private long millis(Route leg, Weighting weighting) {
        long millis = 0;
        for (int i = 0; i < leg.size(); i++) {
            EdgeIteratorState edge = network.edge(leg.link(i));
            millis += weighting.calcEdgeMillis(edge, false);
            if (turnsAtJunction(leg, i)) {
                millis += weighting.calcTurnMillis(wholeEdge(leg, i - 1), edge.getBaseNode(), wholeEdge(leg, i));
            }
        }
        return millis;
    }

    private boolean turnsAtJunction(Route leg, int position) {
        return position > 0 && !network.queryGraph().isVirtualNode(network.tail(leg.link(position)));
    }

    private int wholeEdge(Route leg, int position) {
        return network.originalEdgeKey(leg.link(position)) >> 1;
    }

    private PathMerger merger(Weighting weighting) {
        RouterConfig config = hopper.getRouterConfig();
        PMap hints = request.getHints();
        double tolerance = hints.getDouble(Routing.WAY_POINT_MAX_DISTANCE, WAY_POINT_MAX_DISTANCE);
        double heightTolerance =
                hints.getDouble(Routing.ELEVATION_WAY_POINT_MAX_DISTANCE, config.getElevationWayPointMaxDistance());
        PathMerger merger = new PathMerger(network.queryGraph(), weighting)
                .setCalcPoints(hints.getBool(Routing.CALC_POINTS, config.isCalcPoints()))
                .setEnableInstructions(hints.getBool(Routing.INSTRUCTIONS, config.isInstructionsEnabled()))
                .setPathDetailsBuilders(hopper.getPathDetailsBuilderFactory(), request.getPathDetails())
                .setSimplifyResponse(config.isSimplifyResponse() && tolerance > 0)
                .setRamerDouglasPeucker(simplifier.setMaxDistance(tolerance).setElevationMaxDistance(heightTolerance));
        if (!request.getHeadings().isEmpty()) {
            merger.setFavoredHeading(request.getHeadings().get(0));
        }
        return merger;
    }
}
