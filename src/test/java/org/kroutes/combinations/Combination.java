package org.kroutes.combinations;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.google.common.collect.Maps;
import com.graphhopper.GHRequest;
import com.graphhopper.GraphHopper;
import com.graphhopper.jackson.Jackson;
import com.graphhopper.routing.util.EdgeFilter;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.CustomModel;
import com.graphhopper.util.shapes.BBox;
import com.graphhopper.util.shapes.GHPoint;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.kroutes.search.Algorithm;
import org.kroutes.search.SearchOptions;
import org.kroutes.testing.RandomPoints;

/**
 * One request that the docs allow, and the front door by which it comes.
 *
 * @param options by their names over HTTP
 */
record Combination(
        FrontDoor door,
        String profile,
        Model model,
        List<GHPoint> points,
        List<Double> headings,
        List<String> curbsides,
        Map<String, String> options) {

    static Combination draw(Random random, GraphHopper hopper, List<FrontDoor> doors, List<Algorithm> algorithms) {
        FrontDoor door = pick(random, doors);
        String profile = pick(random, List.of("car", "car", "truck", "bike", "foot"));
        boolean timed = random.nextInt(4) == 0;
        Algorithm algorithm = pick(
                random,
                algorithms.stream()
                        .filter(one -> !timed
                                || List.of(Algorithm.YEN, Algorithm.YEN_CLASSIC, Algorithm.ALTERNATIVES)
                                        .contains(one))
                        .toList());
        int count = door.takesViaPoints() && algorithm != Algorithm.DISJOINT ? pick(random, List.of(2, 2, 3, 4)) : 2;

        Map<String, String> options = new LinkedHashMap<>();
        options.put("algorithm", algorithm.toString());
        options.put("k", pick(random, List.of("1", "3", "8")));
        options.put("cost", timed ? "time" : pick(random, List.of("distance", "time", "weight", "weight")));
        if (timed) {
            options.put("departure_time", pick(random, List.of("06:59:30", "08:00", "08:59:40", "23:00")));
        }
        if (algorithm != Algorithm.DISJOINT && random.nextInt(4) == 0) {
            options.put("max_stretch", "1.3");
        }
        if (count > 2 && random.nextInt(4) == 0) {
            options.put("pass_through", "true");
        }
        boolean atCurbs = hopper.getProfile(profile).hasTurnCosts() && random.nextBoolean();
        int headings = !atCurbs && random.nextInt(3) == 0 ? pick(random, List.of(1, count)) : 0;
        return new Combination(
                door,
                profile,
                random.nextInt(3) == 0 ? Model.NONE : pick(random, List.of(Model.values())),
                several(count, () -> point(random, hopper)),
                several(headings, () -> 1.0 * random.nextInt(360)),
                several(atCurbs ? count : 0, () -> pick(random, List.of("left", "right", "any"))),
                options);
    }

    /** A few metres from a road. Two in five snap to a node, as beside a bend at which two ways join. */
    private static GHPoint point(Random random, GraphHopper hopper) {
        boolean atNode = random.nextInt(5) < 2;
        BaseGraph graph = hopper.getBaseGraph();
        while (true) {
            int node = random.nextInt(graph.getNodes());
            GHPoint near = atNode
                    ? new GHPoint(
                            graph.getNodeAccess().getLat(node),
                            graph.getNodeAccess().getLon(node))
                    : new RandomPoints(hopper, random.nextLong()).next(1).get(0);
            double lat = Math.rint(1e6 * near.lat + random.nextDouble(-50, 50)) / 1e6;
            double lon = Math.rint(1e6 * near.lon + random.nextDouble(-50, 50)) / 1e6;
            Snap snap = hopper.getLocationIndex().findClosest(lat, lon, EdgeFilter.ALL_EDGES);
            if (graph.getBounds().contains(lat, lon) && atNode == (snap.getSnappedPosition() == Snap.Position.TOWER)) {
                return new GHPoint(lat, lon);
            }
        }
    }

    static <T> T pick(Random random, List<T> values) {
        return values.get(random.nextInt(values.size()));
    }

    private static <T> List<T> several(int count, Supplier<T> next) {
        return Stream.generate(next).limit(count).toList();
    }

    boolean hasMotor() {
        return profile.equals("car") || profile.equals("truck");
    }

    SearchOptions searchOptions() {
        SearchOptions.Builder builder = SearchOptions.builder();
        Maps.filterKeys(options, name -> !name.equals("pass_through")).forEach(builder::set);
        return builder.passThrough(options.containsKey("pass_through")).build();
    }

    GHRequest request(BBox map) {
        GHRequest request =
                new GHRequest(points).setProfile(profile).setHeadings(headings).setCurbsides(curbsides);
        try {
            return model == Model.NONE
                    ? request
                    : request.setCustomModel(Jackson.newObjectMapper().readValue(model.json(map), CustomModel.class));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
