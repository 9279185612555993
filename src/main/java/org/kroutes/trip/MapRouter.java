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
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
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
import org.kroutes.hopper.hierarchy.PrepareSetting.Target;
import org.kroutes.hopper.load.config.SnapPreventions;
import org.kroutes.hopper.load.io.Progress;
import org.kroutes.hopper.load.source.Places;
import org.kroutes.hopper.request.RequestChecks;
import org.kroutes.search.SearchLimitException;

/** Routes on a map, with any of its profiles. */
public final class MapRouter implements Router {
    private final GraphHopper hopper;
    private final Places places;
    private final List<String> snapPreventions;
    private final boolean hasTravelTimes;
    private final KRoutes kroutes;
    private final RoadJson json;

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
        List<Target> targets = setting.toServe(hopper.getProfiles(), hasTravelTimes);
        prepare(setting, preparation -> preparation.toServe(progress), targets);
    }

    @Override
    public void prepareFor(long trips, Request request, PrepareSetting setting, Progress progress) {
        Target target = new Target(profile(request), request.search().cost());
        long worth = setting.auto() ? trips : setting.listed().contains(target) ? Long.MAX_VALUE : 0;
        prepare(setting, preparation -> preparation.toRoute(worth, progress), List.of());
    }

    private void prepare(PrepareSetting setting, Consumer<Preparation> order, List<Target> targets) {
        if (setting.isNone()) {
            kroutes.prepare("none");
            return;
        }
        Preparation preparation = new Preparation(hopper);
        order.accept(preparation);
        if (preparation.hierarchy() != null) {
            targets.forEach(target -> kroutes.prepare(target.profile(), target.cost()));
        }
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
    public void check(Request request) {
        GHRequest onMap = onMap(request);
        RequestChecks.checkProfileOptions(onMap, RequestChecks.profile(hopper, onMap.getProfile()));
        network(request);
        new CustomModelFaults(hopper, onMap).checkCompiles();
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
