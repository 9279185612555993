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
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.kroutes.graph.TravelTimes;
import org.kroutes.hopper.PreparedRoadNetwork.Context;
import org.kroutes.hopper.hierarchy.LoggedProgress;
import org.kroutes.hopper.hierarchy.Preparation;
import org.kroutes.hopper.hierarchy.PrepareSetting;
import org.kroutes.hopper.hierarchy.PrepareSetting.Target;
import org.kroutes.hopper.load.io.Progress;
import org.kroutes.hopper.request.RequestChecks;
import org.kroutes.hopper.request.SearchLimits;
import org.kroutes.search.Algorithm;
import org.kroutes.search.Cost;
import org.kroutes.search.RouteSearch;
import org.kroutes.search.SearchOptions;
import org.kroutes.search.SearchResult;
import org.kroutes.search.choice.PerceivedCosts;

/**
 * K routes on a loaded {@link GraphHopper}. Make one and keep it: it copies the graph's shape into flat arrays, and the
 * costs of a profile or custom model when they are first asked for. Safe to use from many threads.
 *
 * <pre>{@code
 * KRoutes kroutes = new KRoutes(hopper).prepare("auto");
 * GHRequest request = new GHRequest(24.92537, 121.24436, 24.9894, 121.3135).setProfile("car");
 * GHResponse response = kroutes.route(request, SearchOptions.builder().k(10).build()).toResponse();
 * }</pre>
 */
public final class KRoutes {
    /** Most addresses have one way out, which disjoint routes must be allowed to share. */
    private static final double FREE_RADIUS_METRES = 500;

    private final GraphHopper hopper;
    private final Topology topology;
    private final Preparation preparation;
    private final Customizations customizations;
    private final Map<String, TravelTimes> timesOfProfile;
    private final Map<Target, PerceivedCosts> perceivedCosts = new ConcurrentHashMap<>();
    private volatile boolean unprepared;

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
        preparation = new Preparation(hopper);
        long bytesForModels =
                (long) (ModelCache.SHARE_OF_HEAP * Runtime.getRuntime().maxMemory());
        customizations = new Customizations(hopper, topology, bytesForModels);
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
     * The same as {@link #route(GHRequest, SearchOptions)}.
     *
     * @param leastCosts not used: a prepared graph has these costs already
     */
    public RoadRoutes route(GHRequest request, SearchOptions options, IntToDoubleFunction leastCosts) {
        return route(request, options);
    }

    private RoadRoutes search(GHRequest request, SnappedPoints trip, SearchOptions options) {
        TravelTimes times = options.departureTime().isPresent() ? trip.network().times() : null;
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
        Context context = context(profile, cost, request);
        Weighting weighting = context.costs().weighting;
        List<Snap> snaps = Snapping.snap(hopper, request, weighting);
        QueryGraph queryGraph = QueryGraph.create(topology.graph, snaps);
        int[] nodes = snaps.stream().mapToInt(Snap::getClosestNode).toArray();
        PointList waypoints =
                new PointList(snaps.size(), topology.graph.getNodeAccess().is3D());
        snaps.forEach(snap -> waypoints.add(snap.getSnappedPoint()));

        Headings headings = new Headings(queryGraph, weighting, nodes, request.getHeadings());
        Curbs curbs = new Curbs(queryGraph, Snapping.accessible(hopper, request, weighting), nodes, request);
        RoadNetwork network = new LegNetworks(context, queryGraph, headings, curbs).build(cost);
        return new SnappedPoints(network, curbs.points, waypoints, weighting, headings);
    }

    /**
     * Makes searches fast under every profile, cost and custom model, with a customizable contraction hierarchy. Its
     * order is stored beside the graph if that folder can be written, so only the first start takes long. Progress goes
     * to the log. Without this call, the first search takes a stored order, or orders a city in memory.
     *
     * @param setting as {@code kroutes.prepare} in a configuration: {@code auto}, {@code none}, or a list such as
     *     {@code car:weight, bike:distance}
     * @return this
     */
    public KRoutes prepare(String setting) {
        PrepareSetting parsed = PrepareSetting.parse(setting, hopper.getProfiles());
        unprepared = parsed.isNone();
        if (!unprepared) {
            preparation.toServe(new LoggedProgress());
            parsed.toServe(hopper.getProfiles(), !timesOfProfile.isEmpty())
                    .forEach(target -> customize(target.profile(), target.cost()));
        }
        return this;
    }

    /** Gets ready for one profile and cost, in memory, whatever the size of the map, and stores nothing. */
    public KRoutes prepare(String profile, Cost cost) {
        RequestChecks.profile(hopper, profile);
        unprepared = false;
        preparation.inMemory(Progress.SILENT);
        customize(profile, cost);
        return this;
    }

    /** Asking for potentials works out their metric. */
    private void customize(String profile, Cost cost) {
        PreparedRoadNetwork whole = whole(context(RequestChecks.profile(hopper, profile), cost, new GHRequest()), true);
        whole.potentials(null, false);
        if (cost == Cost.TIME) {
            whole.potentials(whole.times(), false);
        }
    }

    /** The whole graph as a profile sees it, with its last-resort links open. */
    public RoadNetwork network(String profile, Cost cost) {
        return whole(context(RequestChecks.profile(hopper, profile), cost, new GHRequest()), false);
    }

    /**
     * The whole graph as through traffic sees it: under the request's profile, custom model and hints,
     * with the last-resort links closed. The request's points are not used.
     */
    public RoadNetwork network(GHRequest request, Cost cost) {
        Profile profile = RequestChecks.profile(hopper, request.getProfile());
        RequestChecks.checkProfileOptions(request, profile);
        return whole(context(profile, cost, request), true);
    }

    private PreparedRoadNetwork whole(Context context, boolean rightOfWay) {
        EdgeWeights weights = context.costs().weights(rightOfWay);
        PreparedRoadNetwork whole = new PreparedRoadNetwork(
                context,
                weights,
                QueryGraph.create(topology.graph, List.of()),
                List.of(),
                (edge, originalEdgeKey, tail, head) -> weights.edge(edge));
        whole.setLegs(List.of(), !rightOfWay);
        return whole;
    }

    private Context context(Profile profile, Cost cost, GHRequest request) {
        PMap hints = new PMap(request.getHints()).putObject(CustomModel.KEY, request.getCustomModel());
        TravelTimes times = timesOfProfile.get(profile.getName());
        return new Context(
                topology,
                hopper.getEncodingManager(),
                customizations.of(profile, cost, hints),
                () -> unprepared ? null : preparation.unasked(),
                times == null ? null : SpeedCaps.ofRequest(hopper, profile, request.getCustomModel(), times),
                () -> perceivedCostsOf(new Target(profile.getName(), cost)));
    }

    /** Those of the profile serve for its custom models too, as they take far longer to work out than a search. */
    private PerceivedCosts perceivedCostsOf(Target target) {
        return perceivedCosts.computeIfAbsent(
                target, absent -> PerceivedCosts.workOut(network(target.profile(), target.cost())));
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
