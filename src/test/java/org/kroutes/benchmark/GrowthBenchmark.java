package org.kroutes.benchmark;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kroutes.graph.ArrayNetwork;
import org.kroutes.graph.Network;
import org.kroutes.hopper.RoadNetwork;
import org.kroutes.search.Algorithm;
import org.kroutes.search.Cost;
import org.kroutes.search.RouteSearch;
import org.kroutes.search.SearchOptions;
import org.kroutes.search.core.Budget;
import org.kroutes.search.core.CostsFromSource;
import org.kroutes.search.core.Potential;
import org.kroutes.search.core.Query;
import org.kroutes.search.hierarchy.Hierarchy;
import org.kroutes.search.hierarchy.Metric;
import org.kroutes.testing.Hierarchies;

/**
 * How preparing and searching grow with the map. The large one is made up: ten copies of Taiwan's roads side by side,
 * each the mirror image of the last, and joined to it every 3 km along the coast. It needs a heap of 8 GB.
 */
public final class GrowthBenchmark {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final double DEGREES_A_JOINT = 0.027;
    private static final double COST_OF_A_JOINT = 60;

    private GrowthBenchmark() {}

    public static void main(String[] arguments) {
        RoadNetwork taiwan = Country.load().kroutes().network("car", Cost.WEIGHT);
        int[] mainland = mainland(taiwan);
        System.out.println(
                "| copies | nodes | order, s | hierarchy, MB | metric, s | metric, MB | links a route | yen K=100, ms | MB allocated"
                        + " | diverse K=5, ms |");
        for (int copies : List.of(1, 10)) {
            run(copies, sideBySide(taiwan, mainland, copies), mainland);
        }
    }

    private static int[] mainland(Network taiwan) {
        Query query = new Query(taiwan, taiwan.nodeCount() / 2, 0, 1, Budget.unlimited());
        try (CostsFromSource costs =
                new CostsFromSource(query.costFunction(), query.source(), Potential.NONE, query.budget())) {
            return IntStream.range(0, taiwan.nodeCount())
                    .filter(node -> costs.growToNode(node) < Double.POSITIVE_INFINITY)
                    .toArray();
        }
    }

    private static Network sideBySide(RoadNetwork taiwan, int[] mainland, int copies) {
        int nodes = taiwan.nodeCount();
        ArrayNetwork.Builder builder = ArrayNetwork.builder().addNode(copies * nodes - 1);
        for (int copy = 0; copy < copies; copy++) {
            int first = copy * nodes;
            for (int link = 0; link < taiwan.linkCount(); link++) {
                if (Double.isFinite(taiwan.cost(link))) {
                    builder.addLink(
                            first + taiwan.tail(link),
                            first + taiwan.head(link),
                            taiwan.cost(link),
                            taiwan.length(link));
                }
            }
            for (int node : copy == 0 ? List.<Integer>of() : coast(taiwan, mainland, copy % 2 == 0)) {
                builder.addLink(first + node, first - nodes + node, COST_OF_A_JOINT);
                builder.addLink(first - nodes + node, first + node, COST_OF_A_JOINT);
            }
        }
        return builder.build();
    }

    private static List<Integer> coast(RoadNetwork taiwan, int[] mainland, boolean east) {
        Comparator<Integer> outwards = Comparator.comparingDouble(node -> east ? taiwan.lon(node) : -taiwan.lon(node));
        Map<Long, Integer> outermost = new TreeMap<>();
        for (int node : mainland) {
            outermost.merge(Math.round(taiwan.lat(node) / DEGREES_A_JOINT), node, BinaryOperator.maxBy(outwards));
        }
        return List.copyOf(outermost.values());
    }

    private static void run(int copies, Network network, int[] mainland) {
        long start = System.nanoTime();
        Hierarchy hierarchy = Hierarchies.of(network);
        long ordered = System.nanoTime();
        Metric metric = Metric.of(hierarchy, network::cost);
        long customized = System.nanoTime();
        Network prepared = Hierarchies.prepared(network, metric);
        Random random = new Random(1);
        int nodesACopy = network.nodeCount() / copies;
        List<int[]> pairs = Stream.generate(() -> IntStream.generate(
                                () -> random.nextInt(copies) * nodesACopy + mainland[random.nextInt(mainland.length)])
                        .limit(2)
                        .toArray())
                .limit(40)
                .toList();
        SearchOptions yen = SearchOptions.builder().k(100).build();
        SearchOptions diverse =
                SearchOptions.builder().algorithm(Algorithm.DIVERSE).k(5).build();
        double[][] figures = Timing.race(
                pairs,
                List.of(
                        pair -> RouteSearch.find(prepared, pair, yen, null).routes().stream()
                                .findFirst()
                                .map(route -> route.size())
                                .orElse(0),
                        pair -> cpuMillis(() -> RouteSearch.find(prepared, pair, yen, null)),
                        pair -> CountryBenchmark.megabytes(() -> RouteSearch.find(prepared, pair, yen, null)),
                        pair -> cpuMillis(() -> RouteSearch.find(prepared, pair, diverse, null))));
        System.out.printf(
                Locale.ROOT,
                "| %d | %,d | %.0f | %d | %.2f | %d | %.0f | %.1f | %.1f | %.0f |%n",
                copies,
                network.nodeCount(),
                (ordered - start) / 1e9,
                hierarchy.bytes() / 1_000_000,
                (customized - ordered) / 1e9,
                metric.bytes() / 1_000_000,
                Timing.median(figures[0]),
                Timing.median(figures[1]),
                Timing.median(figures[2]),
                Timing.median(figures[3]));
    }

    private static double cpuMillis(Runnable work) {
        double start = cpuMillis();
        work.run();
        return cpuMillis() - start;
    }

    private static double cpuMillis() {
        return THREADS.getCurrentThreadCpuTime() / 1e6;
    }
}
