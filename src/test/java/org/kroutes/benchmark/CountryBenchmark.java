package org.kroutes.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.kroutes.benchmark.BenchmarkMap.bare;
import static org.kroutes.benchmark.Timing.median;

import com.fasterxml.jackson.databind.JsonNode;
import com.graphhopper.GHRequest;
import com.graphhopper.util.shapes.GHPoint;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.kroutes.graph.Route;
import org.kroutes.hopper.KRoutes;
import org.kroutes.search.Algorithm;
import org.kroutes.search.Cost;
import org.kroutes.search.SearchOptions;
import org.kroutes.search.core.Pool;
import org.kroutes.testing.RandomPoints;
import org.kroutes.testing.RealData;

/** The searches on Taiwan beside GraphHopper's contraction hierarchies. Times are those of the whole call. */
public final class CountryBenchmark {
    private CountryBenchmark() {}

    public static void main(String[] names) {
        Map<String, Consumer<BenchmarkMap>> parts = new LinkedHashMap<>();
        parts.put("exact", byEachCost(CountryBenchmark::exactness));
        parts.put("route", byEachCost(CountryBenchmark::besideOneRoute));
        parts.put("diverse", byEachCost(CountryBenchmark::besideAlternatives));
        parts.put("tail", byEachCost(CountryBenchmark::slowestPair));
        parts.put("memory", byEachCost(CountryBenchmark::memory));
        parts.put("models", CustomModelRaces::seenBefore);
        parts.put("first", CustomModelRaces::firstRequests);
        parts.put("landmarks", CustomModelRaces::besideLandmarks);
        parts.put("prepare", byEachCost(PreparationRaces::run));
        List<String> chosen = names.length == 0 ? List.copyOf(parts.keySet()) : List.of(names);
        if (!parts.keySet().containsAll(chosen)) {
            System.err.println("The parts are " + parts.keySet() + ", but got " + chosen);
            System.exit(2);
        }
        BenchmarkMap map = Country.load();
        map.kroutes().prepare("car:distance, car:weight");
        chosen.forEach(name -> parts.get(name).accept(map));
    }

    private static Consumer<BenchmarkMap> byEachCost(BiConsumer<BenchmarkMap, Cost> part) {
        return map -> Country.COSTS.forEach(cost -> part.accept(map, cost));
    }

    private static SearchOptions options(Algorithm algorithm, int k, Cost cost) {
        return SearchOptions.builder().algorithm(algorithm).k(k).cost(cost).build();
    }

    private static ToDoubleFunction<List<GHPoint>> ours(BenchmarkMap map, Algorithm algorithm, int k, Cost cost) {
        SearchOptions options = options(algorithm, k, cost);
        return pair -> Timing.millis(() -> map.kroutes().route(bare(pair), options));
    }

    private static void exactness(BenchmarkMap map, Cost cost) {
        int answers = 0;
        for (KRoutes kroutes : List.of(map.kroutes(), new KRoutes(map.hopper()).prepare("none"))) {
            for (JsonNode query : RealData.expected("taiwan")) {
                if (query.get("cost").asText().equals(cost.toString())) {
                    check(kroutes, query, options(Algorithm.YEN, query.get("k").asInt(), cost));
                    check(kroutes, query, options(Algorithm.MGF, query.get("k").asInt(), cost));
                    answers += 2;
                }
            }
        }
        System.out.printf("| %s: %d answers, with and without a hierarchy, match the reference | | |%n", cost, answers);
    }

    private static void check(KRoutes kroutes, JsonNode query, SearchOptions options) {
        GHRequest request = bare(List.of(
                GHPoint.fromString(query.get("from").asText()),
                GHPoint.fromString(query.get("to").asText())));
        assertThat(kroutes.route(request, options).result().routes().stream()
                        .mapToDouble(Route::cost)
                        .toArray())
                .containsExactly(RealData.costs(query), within(0.05));
    }

    private static void besideOneRoute(BenchmarkMap map, Cost cost) {
        double[][] millis = Timing.race(
                Country.pairs(),
                List.of(
                        pair -> Timing.millis(() -> map.hopper().route(Country.peerRequest(pair, cost))),
                        ours(map, Algorithm.YEN, 1, cost),
                        ours(map, Algorithm.YEN, 100, cost),
                        ours(map, Algorithm.MGF, 100, cost)));
        Timing.atMost(cost + ": yen K=1 over one GraphHopper route", median(millis[1]), median(millis[0]), 1.5);
        Timing.atMost(cost + ": yen K=100 over the same", median(millis[2]), median(millis[0]), 1.8);
        Timing.atMost(cost + ": mgf over yen, K=100", median(millis[3]), median(millis[2]), 1.5);
    }

    /** GraphHopper takes long enough for one timing of each pair to do. */
    private static void besideAlternatives(BenchmarkMap map, Cost cost) {
        List<List<GHPoint>> pairs = Country.pairs();
        int[] routes = {0};
        ToDoubleFunction<List<GHPoint>> peer = pair -> Timing.millis(() -> routes[0] += map.hopper()
                .route(DiverseRace.alternatives(Country.peerRequest(pair, cost)))
                .getAll()
                .size());
        pairs.subList(0, 20).forEach(peer::applyAsDouble);
        routes[0] = 0;
        double theirs = median(pairs.stream().mapToDouble(peer).toArray());
        for (Algorithm algorithm : List.of(Algorithm.DIVERSE, Algorithm.ALTERNATIVES)) {
            double[] millis = Timing.race(pairs, List.of(ours(map, algorithm, 5, cost)))[0];
            double found = pairs.stream()
                    .mapToInt(pair -> map.kroutes()
                            .route(bare(pair), options(algorithm, 5, cost))
                            .size())
                    .sum();
            String measure = String.format(
                    Locale.ROOT,
                    "%s: %s K=5 (%.2f routes) over alternative_route (%.2f)",
                    cost,
                    algorithm,
                    found / pairs.size(),
                    (double) routes[0] / pairs.size());
            Timing.atMost(measure, median(millis), theirs, 0.1);
        }
    }

    /** Half are between any two places. In the others the destination is from a few hundred metres to 50 km away. */
    static List<List<GHPoint>> pairsOfAnyLength(BenchmarkMap map) {
        RandomPoints points = new RandomPoints(map.hopper(), 1);
        Random random = new Random(1);
        List<List<GHPoint>> pairs = new ArrayList<>();
        while (pairs.size() < 1000) {
            List<GHPoint> pair = points.next(2);
            if (pairs.size() % 2 == 0) {
                GHPoint from = pair.get(0);
                double degrees = Math.pow(10, 2 * random.nextDouble() - 2.5);
                pair = List.of(
                        from,
                        new GHPoint(
                                from.lat + degrees * random.nextGaussian(),
                                from.lon + degrees * random.nextGaussian()));
            }
            if (!map.hopper().route(Country.peerRequest(pair, Cost.WEIGHT)).hasErrors()) {
                pairs.add(pair);
            }
        }
        return pairs;
    }

    private static void slowestPair(BenchmarkMap map, Cost cost) {
        double[] millis = Timing.race(pairsOfAnyLength(map), List.of(ours(map, Algorithm.YEN, 100, cost)))[0];
        Timing.atMost(cost + ": slowest of 1,000 pairs over the median, K=100", Timing.max(millis), median(millis), 10);
    }

    private static void memory(BenchmarkMap map, Cost cost) {
        ToDoubleFunction<List<GHPoint>> search = ours(map, Algorithm.YEN, 100, cost);
        double[] megabytes = Country.pairs().stream()
                .mapToDouble(pair -> megabytes(() -> search.applyAsDouble(pair)))
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "| %s: MB allocated by yen K=100, median and most | %.1f, %.1f | |%n",
                cost,
                median(megabytes),
                Timing.max(megabytes));
    }

    /** All that the work allocates when it finds no working arrays to reuse. What it holds at once is less. */
    static double megabytes(Runnable work) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        emptyPools();
        long before = threads.getCurrentThreadAllocatedBytes();
        work.run();
        return (threads.getCurrentThreadAllocatedBytes() - before) / 1e6;
    }

    private static void emptyPools() {
        for (String owner : List.of("core.Labels", "core.Marks", "hierarchy.VertexCosts")) {
            try {
                Field field = Class.forName("org.kroutes.search." + owner).getDeclaredField("POOL");
                field.setAccessible(true);
                Field idle = Pool.class.getDeclaredField("idle");
                idle.setAccessible(true);
                ((Collection<?>) idle.get(field.get(null))).clear();
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
    }
}
