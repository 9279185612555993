package org.kroutes.benchmark;

import static org.kroutes.benchmark.Timing.median;

import com.graphhopper.routing.ch.PrepareContractionHierarchies;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.CHConfig;
import com.graphhopper.util.PMap;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.kroutes.graph.Network;
import org.kroutes.hopper.KRoutes;
import org.kroutes.search.Cost;
import org.kroutes.search.hierarchy.Hierarchy;
import org.kroutes.search.hierarchy.Metric;
import org.kroutes.search.hierarchy.Shape;

/** The three phases of the hierarchy on Taiwan, each over GraphHopper's contraction for one profile. Wall times. */
final class PreparationRaces {
    private static final int CHANGED_LINKS = 1000;

    private PreparationRaces() {}

    static void run(BenchmarkMap map, Cost cost) {
        BaseGraph graph = map.hopper().getBaseGraph();
        Weighting weighting = map.hopper().createWeighting(map.hopper().getProfile(Country.peer(cost)), new PMap());
        double theirs = Timing.millis(
                () -> PrepareContractionHierarchies.fromGraph(graph, CHConfig.nodeBased("timed_" + cost, weighting))
                        .doWork());

        Network network = map.kroutes().network("car", cost);
        Hierarchy[] ordered = new Hierarchy[1];
        double order = Timing.millis(() -> ordered[0] = Hierarchy.of(Shape.of(network), new BitSet(), nodes -> {}));
        double all = order + Timing.millis(() -> new KRoutes(map.hopper()).prepare("auto"));
        Timing.atMost(cost + ": order, and metrics of all three profiles, over GraphHopper's CH", all, theirs, 2);
        Timing.atMost(cost + ": a new metric with its edge weights over the same", newMetric(map, cost), theirs, 0.04);
        Timing.atMost(cost + ": 1,000 changed links over the same", update(network, ordered[0]), theirs, 0.01);
    }

    /** A new instance shares the graph's hierarchy, and nothing else. */
    private static double newMetric(BenchmarkMap map, Cost cost) {
        return median(
                Timing.race(List.of(1, 2, 3), List.of(run -> {
                    KRoutes fresh = new KRoutes(map.hopper());
                    return Timing.millis(() -> fresh.prepare("car", cost));
                }))[0]);
    }

    /** Random open links all over the map become three times as dear. */
    private static double update(Network network, Hierarchy hierarchy) {
        Metric metric = Metric.of(hierarchy, network::cost);
        return median(
                Timing.race(List.of(1, 2, 3), List.of(seed -> {
                    BitSet changed = new BitSet();
                    new Random(seed)
                            .ints(0, network.linkCount())
                            .filter(link -> network.cost(link) < Double.POSITIVE_INFINITY)
                            .distinct()
                            .limit(CHANGED_LINKS)
                            .forEach(changed::set);
                    IntToDoubleFunction costs = link -> network.cost(link) * (changed.get(link) ? 3 : 1);
                    return Timing.millis(() -> metric.updated(costs, changed::get));
                }))[0]);
    }
}
