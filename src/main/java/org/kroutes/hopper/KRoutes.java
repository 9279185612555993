package org.kroutes.hopper;

import com.graphhopper.GHRequest;
import com.graphhopper.GraphHopper;
import com.graphhopper.config.Profile;
import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.CustomModel;
import com.graphhopper.util.PMap;
import com.graphhopper.util.Parameters;
import com.graphhopper.util.PointList;
import com.graphhopper.util.exceptions.ConnectionNotFoundException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kroutes.graph.TravelTimes;
import org.kroutes.hopper.LegNetworks.Closed;
import org.kroutes.hopper.hierarchy.Contraction;
import org.kroutes.hopper.hierarchy.LoggedProgress;
import org.kroutes.hopper.hierarchy.Preparation;
import org.kroutes.hopper.hierarchy.PrepareSetting;
import org.kroutes.hopper.request.RequestChecks;
import org.kroutes.hopper.request.SearchLimits;
import org.kroutes.hopper.rights.LastResort;
import org.kroutes.search.Algorithm;
import org.kroutes.search.Cost;
import org.kroutes.search.RouteSearch;
import org.kroutes.search.SearchOptions;
import org.kroutes.search.SearchResult;
import org.kroutes.search.choice.PerceivedCosts;
import org.kroutes.search.potential.Hierarchy;

/**
 * K routes on a loaded {@link GraphHopper}. Make one and keep it: it copies the graph's shape into flat arrays, and a
 * profile's costs when they are first asked for. Safe to use from many threads.
 *
 * <pre>{@code
 * KRoutes kroutes = new KRoutes(hopper).prepare("auto");
 * GHRequest request = new GHRequest(24.92537, 121.24436, 24.9894, 121.3135).setProfile("car");
 * GHResponse response = kroutes.route(request, SearchOptions.builder().k(10).build()).toResponse();
 * }</pre>
 */
public final class KRoutes {
    private record WeightsKey(String profile, Cost cost) {}

    /** Hints that make a request's weighting differ from its profile's on whole edges or turns. */
    private static final List<String> WEIGHTING_HINTS = List.of(Parameters.Routing.U_TURN_COSTS, "cm_version");

    /** Most addresses have one way out, which disjoint routes must be allowed to share. */
    private static final double FREE_RADIUS_METRES = 500;

    private final GraphHopper hopper;
    private final Topology topology;
    private final RoadGuides potentials;
    private final Map<String, TravelTimes> timesOfProfile;
    private final Map<WeightsKey, EdgeWeights> profileWeights = new ConcurrentHashMap<>();
    private final Map<WeightsKey, EdgeWeights> weightsWithRightOfWay = new ConcurrentHashMap<>();
    private final Map<String, LastResort> lastResorts = new ConcurrentHashMap<>();
    private final Map<WeightsKey, PerceivedCosts> perceivedCosts = new ConcurrentHashMap<>();

    public KRoutes(GraphHopper hopper) {
        this(hopper, null);
    }

    /** With speeds, a search may have a departure time. */
    public KRoutes(GraphHopper hopper, @Nullable RoadSpeeds speeds) {
        if (!hopper.getFullyLoaded()) {
            throw new IllegalArgumentException("The GraphHopper is not loaded: call importOrLoad() first");
        }
        this.hopper = hopper;
        topology = new Topology(hopper.getBaseGraph());
        potentials = new RoadGuides(hopper);
        timesOfProfile = speeds == null ? Map.of() : speeds.byProfile(hopper);
    }

    /**
     * Snaps the request's points and searches. The request's own algorithm is not used. Its {@code timeout_ms} and the
     * limits of GraphHopper's {@code RouterConfig} hold where the options set none.
     *
     * @throws IllegalArgumentException for a bad request; GraphHopper's own subclasses for a point that is off the map
     *     or far from any road, and for points that are not connected
     * @throws org.kroutes.search.SearchLimitException if time or memory ran out before any route was certain
     */
    public RoadRoutes route(GHRequest request, SearchOptions options) {
        return search(request, snap(request, options.cost()), options);
    }

    /**
     * The same routes, found faster by a caller who has many requests from one point and has searched forward from it.
     * Routes of equal cost may come in another order.
     *
     * @param leastCosts for each node of the graph, a cost that no way to it from the first point undercuts
     */
    public RoadRoutes route(GHRequest request, SearchOptions options, IntToDoubleFunction leastCosts) {
        SnappedPoints trip = snap(request, options.cost());
        trip.network().steerBy(trip.points()[0], leastCosts);
        return search(request, trip, options);
    }

    private RoadRoutes search(GHRequest request, SnappedPoints trip, SearchOptions options) {
        TravelTimes times = options.departureTime().isPresent() ? travelTimes(request, trip.network()) : null;
        SearchResult result = RouteSearch.find(
                trip.network(), trip.points(), withHints(withFreeRadius(options), request.getHints()), times);
        if (result.routes().isEmpty()) {
            throw new ConnectionNotFoundException("Connection between locations not found", new HashMap<>());
        }
        return new RoadRoutes(hopper, request, trip, result, times);
    }

    private static SearchOptions withFreeRadius(SearchOptions options) {
        return options.algorithm() == Algorithm.DISJOINT && options.freeRadius().isEmpty()
                ? options.toBuilder().freeRadius(FREE_RADIUS_METRES).build()
                : options;
    }

    /** The first step of {@link #route}, for running several searches on the same points. */
    public SnappedPoints snap(GHRequest request, Cost cost) {
        Profile profile = RequestChecks.profile(hopper, request.getProfile());
        RequestChecks.check(hopper, request, profile);
        PMap hints = new PMap(request.getHints()).putObject(CustomModel.KEY, request.getCustomModel());
        Weighting weighting = hopper.createWeighting(profile, hints);
        List<Snap> snaps = Snapping.snap(hopper, request, weighting);
        QueryGraph queryGraph = QueryGraph.create(topology.graph, snaps);
        int[] nodes = snaps.stream().mapToInt(Snap::getClosestNode).toArray();
        PointList waypoints =
                new PointList(snaps.size(), topology.graph.getNodeAccess().is3D());
        snaps.forEach(snap -> waypoints.add(snap.getSnappedPoint()));

        boolean ownWeighting =
                request.getCustomModel() != null || WEIGHTING_HINTS.stream().anyMatch(hints::has);
        EdgeWeights weights =
                ownWeighting ? new EdgeWeights(topology, weighting, cost, false) : weightsOf(profile, cost);
        Headings headings = new Headings(queryGraph, weighting, nodes, request.getHeadings());
        Curbs curbs = new Curbs(queryGraph, Snapping.accessible(hopper, request, weighting), nodes, request);
        Closed closed = lastResortClosed(profile, cost, weights, !ownWeighting);
        Supplier<PerceivedCosts> known = perceivedCostsOf(profile.getName(), cost);
        if (!ownWeighting) {
            potentials.addSkeleton(closed == null ? weights : closed.weights(), shared -> whole(shared, known));
        }
        RoadNetwork network =
                new LegNetworks(topology, queryGraph, weights, known, closed, headings, curbs).build(cost);
        network.steerBy(
                potentials.of(profile, cost, hints, weighting, network, travelTimes(profile.getName(), network)));
        return new SnappedPoints(network, curbs.points, waypoints, weighting, headings);
    }

    /**
     * Makes searches on a large map fast, with contraction hierarchies. They are stored beside the graph if its folder
     * can be written, so only the first start takes long. Progress goes to the log.
     *
     * @param setting as {@code kroutes.prepare} in a configuration: {@code auto}, {@code none}, or a list such as
     *     {@code car:weight, bike:distance}
     * @return this
     */
    public KRoutes prepare(String setting) {
        PrepareSetting parsed = PrepareSetting.parse(setting, hopper.getProfiles());
        return prepare(Preparation.toServe(hopper, parsed, !timesOfProfile.isEmpty(), new LoggedProgress()));
    }

    /** Builds one contraction hierarchy in memory, whatever the size of the map, and stores nothing. */
    public KRoutes prepare(String profile, Cost cost) {
        prepare(profile, cost, whole -> Optional.of(Contraction.of(whole)));
        return this;
    }

    /** Internal, as its parameter is. */
    public KRoutes prepare(Preparation preparation) {
        preparation
                .targets()
                .forEach(target -> prepare(target.profile(), target.cost(), whole -> preparation.get(target, whole)));
        return this;
    }

    private void prepare(String profile, Cost cost, Function<RoadNetwork, Optional<Hierarchy>> source) {
        if (!potentials.has(profile, cost)) {
            RoadNetwork whole = network(profile, cost);
            source.apply(whole)
                    .ifPresent(
                            hierarchy -> potentials.add(profile, cost, hierarchy, whole, travelTimes(profile, whole)));
        }
    }

    /** The whole graph as a profile sees it, with its last-resort links open. */
    public RoadNetwork network(String profile, Cost cost) {
        return whole(weightsOf(RequestChecks.profile(hopper, profile), cost), perceivedCostsOf(profile, cost));
    }

    /**
     * The whole graph as a trip sees it that only passes through: under the request's profile, custom model and hints,
     * with the last-resort links closed. The request's points are not used.
     */
    public RoadNetwork network(GHRequest request, Cost cost) {
        Profile profile = RequestChecks.profile(hopper, request.getProfile());
        RequestChecks.checkProfileOptions(request, profile);
        PMap hints = new PMap(request.getHints()).putObject(CustomModel.KEY, request.getCustomModel());
        EdgeWeights weights = new EdgeWeights(topology, hopper.createWeighting(profile, hints), cost, false);
        Closed closed = lastResortClosed(profile, cost, weights, false);
        return whole(closed == null ? weights : closed.weights(), perceivedCostsOf(profile.getName(), cost));
    }

    private RoadNetwork whole(EdgeWeights weights, Supplier<PerceivedCosts> known) {
        return new RoadNetwork(
                topology,
                weights,
                known,
                QueryGraph.create(topology.graph, List.of()),
                List.of(),
                (edge, whole, tail, head) -> weights.edge(edge));
    }

    /** Those of the profile serve for its custom models too, as they take far longer to work out than a search. */
    private Supplier<PerceivedCosts> perceivedCostsOf(String profile, Cost cost) {
        return () -> perceivedCosts.computeIfAbsent(
                new WeightsKey(profile, cost), key -> PerceivedCosts.workOut(network(profile, cost)));
    }

    /** Null if the cost has room for penalties, or the profile has none for right of way. */
    private @Nullable Closed lastResortClosed(Profile profile, Cost cost, EdgeWeights weights, boolean shared) {
        LastResort links = cost == Cost.WEIGHT
                ? null
                : lastResorts.computeIfAbsent(profile.getName(), name -> new LastResort(hopper, profile));
        if (links == null || links.isEmpty()) {
            return null;
        }
        return new Closed(
                links,
                shared
                        ? weightsWithRightOfWay.computeIfAbsent(
                                new WeightsKey(profile.getName(), cost), key -> weights.closing(links::contains, true))
                        : weights.closing(links::contains, false));
    }

    private EdgeWeights weightsOf(Profile profile, Cost cost) {
        return profileWeights.computeIfAbsent(
                new WeightsKey(profile.getName(), cost),
                key -> new EdgeWeights(topology, hopper.createWeighting(profile, new PMap()), cost, true));
    }

    private @Nullable TravelTimes travelTimes(String profile, RoadNetwork network) {
        TravelTimes times = timesOfProfile.get(profile);
        return times == null ? null : link -> times.schedule(network.originalEdgeKey(link));
    }

    private @Nullable TravelTimes travelTimes(GHRequest request, RoadNetwork network) {
        TravelTimes ofProfile = timesOfProfile.get(request.getProfile());
        if (ofProfile == null) {
            return null;
        }
        TravelTimes times = SpeedCaps.ofRequest(
                hopper, hopper.getProfile(request.getProfile()), request.getCustomModel(), ofProfile);
        return link -> times.schedule(network.originalEdgeKey(link));
    }

    private SearchOptions withHints(SearchOptions options, PMap hints) {
        SearchOptions.Builder builder =
                SearchLimits.of(hopper.getRouterConfig()).bound(options, hints);
        if (hints.getBool(Parameters.Routing.PASS_THROUGH, false)) {
            builder.passThrough(true);
        }
        return builder.build();
    }
}
