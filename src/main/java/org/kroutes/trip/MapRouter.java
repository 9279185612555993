package org.kroutes.trip;

import com.graphhopper.GHRequest;
import com.graphhopper.GraphHopper;
import com.graphhopper.GraphHopperConfig;
import com.graphhopper.routing.ev.IntEncodedValue;
import com.graphhopper.routing.ev.OSMWayID;
import com.graphhopper.util.exceptions.ConnectionNotFoundException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kroutes.format.demand.Pair;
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
import org.kroutes.hopper.load.LoadedMap;
import org.kroutes.hopper.load.config.SnapPreventions;
import org.kroutes.hopper.load.io.Progress;
import org.kroutes.hopper.load.source.Places;
import org.kroutes.search.Cost;
import org.kroutes.search.SearchLimitException;
import org.kroutes.search.SearchOptions;
import org.kroutes.search.potential.FinishedTree;

/** Routes on a map with one profile, as the server does. */
public final class MapRouter implements Router {
    private final LoadedMap map;
    private final GraphHopper hopper;
    private final Places places;
    private final String profile;
    private final RoadOptions roadOptions;
    private final List<String> snapPreventions;
    private final KRoutes kroutes;

    /** With a hierarchy, a lone search is quicker than its share of a tree. */
    private volatile boolean guided;

    private final RoadJson json;

    public MapRouter(LoadedMap map, GraphHopperConfig config, String profile, @Nullable RoadSpeeds speeds) {
        this(map, config, profile, speeds, RoadOptions.NONE);
    }

    public MapRouter(
            LoadedMap map,
            GraphHopperConfig config,
            String profile,
            @Nullable RoadSpeeds speeds,
            RoadOptions roadOptions) {
        this.map = map;
        this.profile = profile;
        this.roadOptions = roadOptions;
        hopper = map.hopper();
        places = map.info().places();
        snapPreventions = SnapPreventions.defaults(config);
        kroutes = new KRoutes(hopper, speeds);
        json = new RoadJson(hopper, config.getCopyrights());
    }

    public LoadedMap map() {
        return map;
    }

    public String profile() {
        return profile;
    }

    /** The whole map as the profile sees it. */
    public RoadNetwork network(SearchOptions options) {
        return kroutes.network(profile, options.cost());
    }

    /** The points, in the network whose links their routes have. */
    public SnappedPoints snap(List<String> points, SearchOptions options) {
        return kroutes.snap(request(points), options.cost());
    }

    /** Takes up the stored hierarchy for these trips, or builds it if the setting says so or they repay it. */
    public void prepareFor(long trips, Cost cost, PrepareSetting setting, Progress progress) {
        Preparation preparation =
                Preparation.toRoute(hopper, setting, new PrepareSetting.Target(profile, cost), trips, progress);
        kroutes.prepare(preparation);
        guided = preparation.gaveAny();
    }

    public boolean hasWayIds() {
        return hopper.getEncodingManager().hasEncodedValue(OSMWayID.KEY);
    }

    private @Nullable IntEncodedValue wayIds() {
        return hasWayIds() ? hopper.getEncodingManager().getIntEncodedValue(OSMWayID.KEY) : null;
    }

    @Override
    public KnownLinks links(SearchOptions options) {
        return new RoadLinks(kroutes.network(profile, options.cost()), wayIds());
    }

    @Override
    public Answer route(List<String> points, SearchOptions options) {
        long start = System.nanoTime();
        try {
            return answer(kroutes.route(request(points), options), start);
        } catch (ConnectionNotFoundException e) {
            throw NoRoute.between(points);
        }
    }

    private GHRequest request(List<String> points) {
        return roadOptions
                .request()
                .setPoints(points.stream().map(places::point).toList())
                .setProfile(profile)
                .setSnapPreventions(snapPreventions);
    }

    private Answer answer(RoadRoutes routes, long start) {
        return new RoadAnswer(routes, json, wayIds(), System.nanoTime() - start);
    }

    @Override
    public Function<Pair, Answer> prepare(List<Pair> pairs, SearchOptions options) {
        Map<String, List<List<String>>> byOrigin =
                pairs.stream().map(Router::points).distinct().collect(Collectors.groupingBy(points -> points.get(0)));
        Map<List<String>, Answer> answers = new HashMap<>();
        for (List<List<String>> trips : byOrigin.values()) {
            if (sharesWork(options) && trips.size() >= SharedSearches.LEAST_GROUP) {
                routeFromOneOrigin(trips, options, answers);
            }
        }
        return pair -> Objects.requireNonNullElseGet(
                answers.get(Router.points(pair)), () -> route(Router.points(pair), options));
    }

    /** Steers the searches by one forward search. A trip that fails is left out, and says why when routed alone. */
    private void routeFromOneOrigin(
            List<List<String>> trips, SearchOptions options, Map<List<String>, Answer> answers) {
        Map<List<String>, Integer> ends = new HashMap<>();
        trips.forEach(trip -> attempt(() -> junctionAtEnd(trip, options)).ifPresent(node -> ends.put(trip, node)));
        if (ends.isEmpty()) {
            return;
        }
        String origin = trips.get(0).get(0);
        SnappedPoints from = kroutes.snap(request(List.of(origin, origin)), options.cost());
        int[] targets = ends.values().stream().mapToInt(Integer::intValue).toArray();
        try (FinishedTree tree = FinishedTree.from(from.network(), from.points()[0], targets)) {
            IntToDoubleFunction costs = Objects.requireNonNull(tree.costsFrom(from.points()[0]));
            for (List<String> trip : ends.keySet()) {
                long start = System.nanoTime();
                attempt(() -> answer(kroutes.route(request(trip), options, costs), start))
                        .ifPresent(answer -> answers.put(trip, answer));
            }
        }
    }

    private int junctionAtEnd(List<String> trip, SearchOptions options) {
        SnappedPoints snapped = kroutes.snap(request(trip), options.cost());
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
    public void check(SearchOptions options) {
        kroutes.network(profile, options.cost());
        roadOptions.check(hopper, hopper.getProfile(profile));
    }

    @Override
    public boolean sharesWork(SearchOptions options) {
        return !guided
                && SharedSearches.suit(options)
                && roadOptions.headings().isEmpty()
                && roadOptions.curbsides().isEmpty();
    }

    @Override
    public int nodeCount() {
        return hopper.getBaseGraph().getNodes();
    }

    /** The cache names a graph's folder after its map and settings. A graph of another program has no such name. */
    @Override
    public String fingerprint(SearchOptions options) {
        return new Fingerprint()
                .add(String.valueOf(Path.of(hopper.getGraphHopperLocation()).getFileName()))
                .add(kroutes.network(profile, options.cost()))
                .add(snapPreventions + " " + places)
                .finish();
    }
}
