package org.kroutes.batch;

import com.graphhopper.GHRequest;
import com.graphhopper.GraphHopper;
import com.graphhopper.GraphHopperConfig;
import com.graphhopper.routing.ev.OSMWayID;
import com.graphhopper.util.exceptions.ConnectionNotFoundException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kroutes.format.road.RoadJson;
import org.kroutes.format.write.Answer;
import org.kroutes.format.write.RoadAnswer;
import org.kroutes.hopper.KRoutes;
import org.kroutes.hopper.RoadRoutes;
import org.kroutes.hopper.RoadSpeeds;
import org.kroutes.hopper.load.LoadedMap;
import org.kroutes.hopper.load.Places;
import org.kroutes.search.SearchOptions;

/** Routes on a map with one profile, as the server does for a request with no further options. */
public final class MapRouter implements Router {
    private final GraphHopper hopper;
    private final Places places;
    private final String profile;
    private final List<String> snapPreventions;
    private final KRoutes kroutes;
    private final RoadJson json;

    public MapRouter(LoadedMap map, GraphHopperConfig config, String profile, @Nullable RoadSpeeds speeds) {
        this.profile = profile;
        hopper = map.hopper();
        places = map.info().places();
        snapPreventions = Arrays.stream(
                        config.getString("routing.snap_preventions_default", "").split(","))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
        kroutes = new KRoutes(hopper, speeds);
        json = new RoadJson(hopper, config.getCopyrights());
    }

    public boolean hasWayIds() {
        return hopper.getEncodingManager().hasEncodedValue(OSMWayID.KEY);
    }

    @Override
    public Answer route(List<String> points, SearchOptions options) {
        long start = System.nanoTime();
        GHRequest request = new GHRequest(points.stream().map(places::point).toList())
                .setProfile(profile)
                .setSnapPreventions(snapPreventions);
        try {
            RoadRoutes routes = kroutes.route(request, options);
            return new RoadAnswer(routes, json, hasWayIds(), System.nanoTime() - start);
        } catch (ConnectionNotFoundException e) {
            throw NoRoute.between(points);
        }
    }

    @Override
    public void check(SearchOptions options) {
        kroutes.network(profile, options.cost());
    }

    /** Each pair is snapped into a network of its own. */
    @Override
    public boolean sharesWork(SearchOptions options) {
        return false;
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
