package org.kroutes.benchmark;

import static com.graphhopper.json.Statement.If;
import static com.graphhopper.json.Statement.Op.LIMIT;
import static com.graphhopper.json.Statement.Op.MULTIPLY;
import static org.kroutes.benchmark.Timing.median;

import com.graphhopper.GHRequest;
import com.graphhopper.util.CustomModel;
import com.graphhopper.util.JsonFeature;
import com.graphhopper.util.exceptions.ConnectionNotFoundException;
import com.graphhopper.util.exceptions.PointNotFoundException;
import com.graphhopper.util.shapes.GHPoint;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.kroutes.search.Algorithm;
import org.kroutes.search.Cost;
import org.kroutes.search.SearchOptions;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;

/** Requests with custom models on Taiwan, by weight. */
final class CustomModelRaces {
    private static final int FIRST_REQUESTS = 15;
    private static final AtomicInteger NEW_MODELS = new AtomicInteger();

    private static final List<SearchOptions> SEARCHES = List.of(
            SearchOptions.builder().cost(Cost.WEIGHT).k(100).build(),
            SearchOptions.builder()
                    .cost(Cost.WEIGHT)
                    .algorithm(Algorithm.ALTERNATIVES)
                    .k(5)
                    .build());

    private CustomModelRaces() {}

    static Map<String, Supplier<CustomModel>> models() {
        Map<String, Supplier<CustomModel>> models = new LinkedHashMap<>();
        models.put("motorways and trunk roads closed", () -> closing("road_class == MOTORWAY || road_class == TRUNK"));
        models.put("limit_to 70", () -> new CustomModel().addToSpeed(If("true", LIMIT, "70")));
        models.put("distance_influence 600", () -> new CustomModel().setDistanceInfluence(600d));
        models.put("a closed area", CustomModelRaces::acrossTheWesternPlain);
        return models;
    }

    private static CustomModel closing(String condition) {
        return new CustomModel().addToPriority(If(condition, MULTIPLY, "0"));
    }

    private static CustomModel acrossTheWesternPlain() {
        CustomModel model = closing("in_plain");
        Envelope box = new Envelope(120.1, 120.7, 23.85, 23.9);
        model.getAreas()
                .getFeatures()
                .add(new JsonFeature("plain", "Feature", null, new GeometryFactory().toGeometry(box), new HashMap<>()));
        return model;
    }

    static void seenBefore(BenchmarkMap map) {
        models().forEach((name, model) -> {
            List<List<GHPoint>> pairs = connected(map, model);
            for (SearchOptions options : SEARCHES) {
                double[][] millis =
                        Timing.race(pairs, List.of(ours(map, model, options), ours(map, () -> null, options)));
                Timing.atMost(
                        name + ": " + describe(options) + " over no model", median(millis[0]), median(millis[1]), 2);
            }
        });
    }

    /** Landmarks are GraphHopper's fastest way to one route under a request's model. */
    static void besideLandmarks(BenchmarkMap map) {
        models().forEach((name, model) -> {
            double[][] millis = Timing.race(
                    connected(map, model).subList(0, FIRST_REQUESTS),
                    List.of(ours(map, model, SEARCHES.get(0)), pair -> landmarksMillis(map, pair, model)));
            Timing.noTarget(name + ": yen K=100 over one route by landmarks", median(millis[0]), median(millis[1]));
        });
    }

    /** Each request has a model that no one has seen, which GraphHopper too must compile. */
    static void firstRequests(BenchmarkMap map) {
        models().forEach((name, model) -> {
            Supplier<CustomModel> fresh = () -> model.get()
                    .addToPriority(If("car_average_speed > " + (1000 + NEW_MODELS.incrementAndGet()), MULTIPLY, "0"));
            List<List<GHPoint>> pairs = connected(map, model).subList(0, FIRST_REQUESTS);
            double theirs = once(pairs, pair -> landmarksMillis(map, pair, fresh));
            for (SearchOptions options : SEARCHES) {
                Timing.noTarget(
                        name + ": first request, " + describe(options) + " over one route by landmarks",
                        once(pairs, ours(map, fresh, options)),
                        theirs);
            }
        });
    }

    private static double once(List<List<GHPoint>> pairs, ToDoubleFunction<List<GHPoint>> millis) {
        pairs.subList(0, 3).forEach(millis::applyAsDouble);
        return median(pairs.stream().mapToDouble(millis).toArray());
    }

    private static String describe(SearchOptions options) {
        return options.algorithm() + " K=" + options.k();
    }

    private static ToDoubleFunction<List<GHPoint>> ours(
            BenchmarkMap map, Supplier<CustomModel> model, SearchOptions options) {
        return pair -> {
            GHRequest request = BenchmarkMap.bare(pair).setCustomModel(model.get());
            return Timing.millis(() -> map.kroutes().route(request, options));
        };
    }

    private static double landmarksMillis(BenchmarkMap map, List<GHPoint> pair, Supplier<CustomModel> model) {
        GHRequest request = Country.peerRequest(pair, Cost.WEIGHT)
                .setCustomModel(model.get())
                .putHint("ch.disable", true);
        return Timing.millis(() -> {
            if (map.hopper().route(request).hasErrors()) {
                throw new IllegalStateException("GraphHopper finds no route for " + pair);
            }
        });
    }

    private static List<List<GHPoint>> connected(BenchmarkMap map, Supplier<CustomModel> model) {
        ToDoubleFunction<List<GHPoint>> search = ours(map, model, SEARCHES.get(0));
        return Country.pairs().stream()
                .filter(pair -> {
                    try {
                        return search.applyAsDouble(pair) >= 0;
                    } catch (ConnectionNotFoundException | PointNotFoundException cutOff) {
                        return false;
                    }
                })
                .toList();
    }
}
