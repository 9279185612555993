package org.kroutes.benchmark;

import static org.kroutes.benchmark.BenchmarkMap.ZHONGLI;
import static org.kroutes.benchmark.Timing.median;

import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.util.shapes.GHPoint;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.kroutes.graph.DaySchedule;
import org.kroutes.hopper.KRoutes;
import org.kroutes.hopper.RoadSpeeds;
import org.kroutes.search.Algorithm;
import org.kroutes.search.Cost;
import org.kroutes.search.SearchOptions;

/** The speed of the searches, each as a ratio to a peer in the same run. Arguments name the parts to run. */
public final class SearchBenchmark {
    private SearchBenchmark() {}

    public static void main(String[] names) {
        Map<String, Runnable> parts = new LinkedHashMap<>();
        parts.put("route", () -> List.of(ZHONGLI, "milan").forEach(SearchBenchmark::besideOneRoute));
        parts.put("diverse", () -> List.of(ZHONGLI, "milan").forEach(map -> DiverseRace.run(BenchmarkMap.load(map))));
        parts.put("tail", () -> List.of(ZHONGLI, "milan", "andorra").forEach(SearchBenchmark::slowestPair));
        parts.put("map-size", SearchBenchmark::largerMap);
        parts.put("growth", SearchBenchmark::growthWithK);
        parts.put("departure", SearchBenchmark::timeDependent);
        parts.put("new-york", PlainNetworkRaces::newYork);
        parts.put("jgrapht", PlainNetworkRaces::jgrapht);
        List<String> chosen = names.length == 0 ? List.copyOf(parts.keySet()) : List.of(names);
        if (!parts.keySet().containsAll(chosen)) {
            System.err.println("The parts are " + parts.keySet() + ", but got " + chosen);
            System.exit(2);
        }
        System.out.println("| measure | ms | ratio | target |\n|---|---|---|---|");
        chosen.forEach(name -> parts.get(name).run());
    }

    private static SearchOptions.Builder options(Algorithm algorithm, int k) {
        return SearchOptions.builder().algorithm(algorithm).k(k);
    }

    private static void besideOneRoute(String name) {
        BenchmarkMap map = BenchmarkMap.load(name);
        double[][] millis = Timing.race(
                map.pairs(),
                List.of(
                        pair -> map.graphHopperMillis(BenchmarkMap.bare(pair)),
                        map.search(options(Algorithm.YEN, 100)),
                        map.search(options(Algorithm.YEN, 100).cost(Cost.WEIGHT)),
                        map.search(options(Algorithm.MGF, 100))));
        Timing.atMost(name + ": yen K=100 over one GraphHopper route", median(millis[1]), median(millis[0]), 1.5);
        Timing.atMost(name + ": the same with cost=weight", median(millis[2]), median(millis[0]), 1.5);
        Timing.atMost(name + ": mgf over yen, K=100", median(millis[3]), median(millis[1]), 1.5);
    }

    private static void slowestPair(String name) {
        BenchmarkMap map = BenchmarkMap.load(name);
        List<List<GHPoint>> pairs = map.randomPairs(1000, 0);
        for (Algorithm algorithm : List.of(Algorithm.YEN, Algorithm.MGF)) {
            double[] millis = Timing.race(pairs, List.of(map.search(options(algorithm, 100))))[0];
            Timing.atMost(
                    name + ": slowest of 1,000 pairs over median, " + algorithm,
                    Timing.max(millis),
                    median(millis),
                    20);
        }
    }

    private static void largerMap() {
        BenchmarkMap large = BenchmarkMap.load("north-taiwan");
        large.kroutes().prepare("car", Cost.DISTANCE);
        double[][] millis = Timing.race(
                BenchmarkMap.zhongliPairs(),
                List.of(
                        large.search(options(Algorithm.YEN, 100)),
                        BenchmarkMap.load(ZHONGLI).search(options(Algorithm.YEN, 100))));
        Timing.atMost("the same pairs on north-taiwan over " + ZHONGLI, median(millis[0]), median(millis[1]), 1.3);
    }

    private static void growthWithK() {
        BenchmarkMap map = BenchmarkMap.load(ZHONGLI);
        for (Algorithm algorithm : List.of(Algorithm.YEN, Algorithm.MGF)) {
            var many = map.search(options(algorithm, 10_000));
            var few = map.search(options(algorithm, 1000));
            double[][] results = Timing.race(map.pairs(), List.of(many, few, megabytes(many), megabytes(few)));
            Timing.atMost(algorithm + ": K=10,000 over K=1,000, time", median(results[0]), median(results[1]), 12);
            Timing.atMost(algorithm + ": the same, MB allocated", median(results[2]), median(results[3]), 12);
        }
        double[][] millis = Timing.race(
                map.pairs().subList(0, 10),
                List.of(map.search(options(Algorithm.YEN, 100_000)), map.search(options(Algorithm.YEN, 10_000))));
        Timing.noTarget("yen: K=100,000 over K=10,000, time, 10 pairs", median(millis[0]), median(millis[1]));
    }

    private static <T> ToDoubleFunction<T> megabytes(ToDoubleFunction<T> search) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        return pair -> {
            long before = threads.getCurrentThreadAllocatedBytes();
            search.applyAsDouble(pair);
            return (threads.getCurrentThreadAllocatedBytes() - before) / 1e6;
        };
    }

    /** A made-up rush hour from 07:00 to 09:00 on the main roads. */
    private static void timeDependent() {
        RoadSpeeds.Builder speeds = RoadSpeeds.builder();
        Map.of(
                        RoadClass.MOTORWAY,
                        45,
                        RoadClass.TRUNK,
                        35,
                        RoadClass.PRIMARY,
                        22,
                        RoadClass.SECONDARY,
                        25,
                        RoadClass.TERTIARY,
                        28)
                .forEach((roadClass, kmh) ->
                        speeds.roadClass(roadClass, DaySchedule.EMPTY.withSpeed(7 * 3600, 9 * 3600, kmh)));
        var hopper = BenchmarkMap.load(ZHONGLI).hopper();
        BenchmarkMap map = new BenchmarkMap(ZHONGLI, hopper, new KRoutes(hopper, speeds.build()));
        for (String departure : List.of("06:55", "08:00", "08:50")) {
            double[][] millis = Timing.race(
                    map.pairs(),
                    List.of(
                            map.search(options(Algorithm.YEN, 100).set("departure_time", departure)),
                            map.search(options(Algorithm.YEN, 100).cost(Cost.TIME))));
            Timing.atMost(
                    "yen K=100 leaving at " + departure + " over cost=time", median(millis[0]), median(millis[1]), 5);
        }
    }
}
