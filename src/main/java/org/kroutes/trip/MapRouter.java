package org.kroutes.trip;

import com.graphhopper.GHRequest;
import com.graphhopper.GraphHopper;
import com.graphhopper.GraphHopperConfig;
import com.graphhopper.jackson.MultiException;
import com.graphhopper.routing.ev.IntEncodedValue;
import com.graphhopper.routing.ev.OSMWayID;
import com.graphhopper.util.exceptions.ConnectionNotFoundException;
import com.graphhopper.util.shapes.GHPoint;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kroutes.format.routes.Answer;
import org.kroutes.format.routes.RoadAnswer;
import org.kroutes.format.routes.RoadJson;
import org.kroutes.format.routes.links.KnownLinks;
import org.kroutes.format.routes.links.RoadLinks;
import org.kroutes.hopper.KRoutes;
import org.kroutes.hopper.RoadNetwork;
import org.kroutes.hopper.RoadRoutes;
import org.kroutes.hopper.RoadSpeeds;
import org.kroutes.hopper.SnappedPoints;
import org.kroutes.hopper.hierarchy.Preparation;
import org.kroutes.hopper.hierarchy.PrepareSetting;
import org.kroutes.hopper.load.config.SnapPreventions;
import org.kroutes.hopper.load.io.Progress;
import org.kroutes.hopper.load.source.Places;
import org.kroutes.hopper.request.RequestChecks;
import org.kroutes.search.SearchLimitException;
import org.kroutes.search.potential.FinishedTree;

/** Routes on a map, with any of its profiles. */
public final class MapRouter implements Router {
    private final GraphHopper hopper;
    private final Places places;
    private final List<String> snapPreventions;
    private final boolean hasTravelTimes;
    private final KRoutes kroutes;
    private final RoadJson json;

    /** With a hierarchy, a lone search is quicker than its share of a tree. */
    private volatile boolean hasHierarchy;

    public MapRouter(GraphHopper hopper, GraphHopperConfig config, Places places, @Nullable RoadSpeeds speeds) {
        this.hopper = hopper;
        this.places = places;
        snapPreventions = SnapPreventions.defaults(config);
        hasTravelTimes = speeds != null;
        kroutes = new KRoutes(hopper, speeds);
        json = new RoadJson(hopper, config.getCopyrights());
    }

    public GraphHopper hopper() {
        return hopper;
    }

    public Places places() {
        return places;
    }

    /** The name of the profile that answers a request. */
    public String profile(Request request) {
        String named = request.road().getProfile();
        return named != null ? named : hopper.getProfiles().get(0).getName();
    }

    /** The whole map as the request's profile sees it. */
    public RoadNetwork network(Request request) {
        return kroutes.network(profile(request), request.search().cost());
    }

    /** The same under the request's custom model, and with right of way: as a trip sees it that only passes through. */
    public RoadNetwork throughNetwork(Request request) {
        return kroutes.network(onMap(request), request.search().cost());
    }

    /** The points, in the network whose links their routes have. */
    public SnappedPoints snap(Request request) {
        GHRequest onMap = onMap(request);
        return blamingModel(onMap, () -> kroutes.snap(onMap, request.search().cost()));
    }

    /** Gets ready for requests of any kind. */
    public void prepareToServe(PrepareSetting setting, Progress progress) {
        prepare(Preparation.toServe(hopper, setting, hasTravelTimes, progress));
    }

    @Override
    public void prepareFor(long trips, Request request, PrepareSetting setting, Progress progress) {
        PrepareSetting.Target target =
                new PrepareSetting.Target(profile(request), request.search().cost());
        prepare(Preparation.toRoute(hopper, setting, target, trips, progress));
    }

    private void prepare(Preparation preparation) {
        kroutes.prepare(preparation);
        hasHierarchy = preparation.gaveAny();
    }

    public boolean hasWayIds() {
        return hopper.getEncodingManager().hasEncodedValue(OSMWayID.KEY);
    }

    private @Nullable IntEncodedValue wayIds() {
        return hasWayIds() ? hopper.getEncodingManager().getIntEncodedValue(OSMWayID.KEY) : null;
    }

    @Override
    public KnownLinks links(Request request) {
        return new RoadLinks(network(request), wayIds());
    }

    /** As {@link #route}, in the library's terms and with GraphHopper's own errors, which its HTTP clients know. */
    public RoadRoutes find(Request request) {
        GHRequest onMap = onMap(request);
        return blamingModel(onMap, () -> kroutes.route(onMap, request.search()));
    }

    @Override
    public Answer route(Request request) {
        long start = System.nanoTime();
        try {
            return answer(find(request), start);
        } catch (ConnectionNotFoundException e) {
            throw request.noRoute();
        }
    }

    /** An unexpected failure becomes a refusal if the request's custom model is its cause, and only then. */
    private <T> T blamingModel(GHRequest request, Supplier<T> work) {
        try {
            return work.get();
        } catch (IllegalArgumentException | MultiException | SearchLimitException e) {
            throw e;
        } catch (RuntimeException | StackOverflowError e) {
            new CustomModelFaults(hopper, request).checkRuns();
            throw e;
        }
    }

    /** A request of its own for each trip, with this map's places and defaults filled in. */
    private GHRequest onMap(Request request) {
        GHRequest road = request.road();
        GHRequest onMap = new GHRequest(
                        request.points().stream().map(this::position).toList())
                .setProfile(profile(request))
                .setCustomModel(road.getCustomModel())
                .setHeadings(road.getHeadings())
                .setCurbsides(road.getCurbsides())
                .setPointHints(road.getPointHints())
                .setSnapPreventions(road.hasSnapPreventions() ? road.getSnapPreventions() : snapPreventions)
                .setPathDetails(road.getPathDetails())
                .setLocale(road.getLocale());
        onMap.getHints().putAll(road.getHints());
        return onMap;
    }

    private GHPoint position(Point point) {
        return point instanceof Point.At at ? new GHPoint(at.lat(), at.lon()) : places.point(point.toString());
    }

    private Answer answer(RoadRoutes routes, long start) {
        return new RoadAnswer(routes, json, wayIds(), System.nanoTime() - start);
    }

    @Override
    public Map<Trip, Answer> routeTogether(Request request, Collection<Trip> trips) {
        Map<Trip, Answer> answers = new HashMap<>();
        trips.stream().collect(Collectors.groupingBy(Trip::from)).forEach((origin, leaving) -> {
            if (leaving.size() >= SharedSearches.LEAST_GROUP) {
                routeFrom(origin, leaving, request, answers);
            }
        });
        return answers;
    }

    /** Steers the searches by one forward search. A trip that fails is left out, and says why when routed alone. */
    private void routeFrom(Point origin, List<Trip> trips, Request request, Map<Trip, Answer> answers) {
        Map<Trip, Integer> ends = new LinkedHashMap<>();
        trips.forEach(
                trip -> attempt(() -> junctionAtEnd(request.between(trip))).ifPresent(node -> ends.put(trip, node)));
        if (ends.isEmpty()) {
            return;
        }
        SnappedPoints from = snap(request.between(new Trip(origin, origin)));
        int[] targets = ends.values().stream().mapToInt(Integer::intValue).toArray();
        try (FinishedTree tree = FinishedTree.from(from.network(), from.points()[0], targets)) {
            IntToDoubleFunction costs = Objects.requireNonNull(tree.costsFrom(from.points()[0]));
            for (Trip trip : ends.keySet()) {
                long start = System.nanoTime();
                attempt(() -> answer(kroutes.route(onMap(request.between(trip)), request.search(), costs), start))
                        .ifPresent(answer -> answers.put(trip, answer));
            }
        }
    }

    private int junctionAtEnd(Request request) {
        SnappedPoints snapped = snap(request);
        RoadNetwork roads = snapped.network();
        int node = snapped.points()[1];
        if (node < nodeCount()) {
            return node;
        }
        // One neighbour may be the origin, on the same edge; the other is then a junction.
        int link = roads.firstOut(node);
        while (roads.head(link) >= nodeCount()) {
            link = roads.nextOut(link);
        }
        return roads.head(link);
    }

    private static <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (IllegalArgumentException | SearchLimitException e) {
            return Optional.empty();
        }
    }

    @Override
    public void check(Request request) {
        GHRequest onMap = onMap(request);
        RequestChecks.checkProfileOptions(onMap, RequestChecks.profile(hopper, onMap.getProfile()));
        network(request);
        new CustomModelFaults(hopper, onMap).checkCompiles();
    }

    @Override
    public boolean sharesWork(Request request) {
        return !hasHierarchy
                && SharedSearches.suit(request.search())
                && request.road().getHeadings().isEmpty()
                && request.road().getCurbsides().isEmpty();
    }

    @Override
    public int nodeCount() {
        return hopper.getBaseGraph().getNodes();
    }

    /** The cache names a graph's folder after its map and settings. A graph of another program has no such name. */
    @Override
    public String fingerprint(Request request) {
        return new Fingerprint()
                .add(String.valueOf(Path.of(hopper.getGraphHopperLocation()).getFileName()))
                .add(network(request))
                .add(snapPreventions + " " + places)
                .finish();
    }
}
