package org.kroutes.search.hierarchy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.kroutes.graph.ArrayNetwork;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.search.Algorithm;
import org.kroutes.search.RouteSearch;
import org.kroutes.search.SearchOptions;
import org.kroutes.search.core.Budget;
import org.kroutes.search.core.Potential;
import org.kroutes.search.core.Potentials;
import org.kroutes.search.core.Query;
import org.kroutes.search.core.TimeDependentCost;
import org.kroutes.testing.BruteForce;
import org.kroutes.testing.Hierarchies;
import org.kroutes.testing.RandomNetworks;

class HierarchyTest {
    private static final double NONE = Double.POSITIVE_INFINITY;

    /** Costs of any size, many of them 0 or no float, with parallel links, self loops and zones. */
    @Property(seed = "1", tries = 300, shrinking = ShrinkingMode.OFF)
    void boundsNeverOverestimateAndAreTight(@ForAll long seed) {
        Random random = new Random(seed);
        int nodes = 2 + random.nextInt(30);
        double unit = Math.pow(10, random.nextInt(25) - 12);
        boolean[] zones = new boolean[nodes];
        ArrayNetwork.Builder builder = ArrayNetwork.builder().addNode(nodes - 1);
        for (int link = random.nextInt(4 * nodes); link > 0; link--) {
            double cost = random.nextInt(4) == 0 ? 0 : unit * Math.pow(10, 4 * random.nextDouble());
            builder.addLink(random.nextInt(nodes), random.nextInt(nodes), cost);
        }
        for (int node = 0; node < nodes; node++) {
            zones[node] = seed % 2 == 0 && random.nextInt(5) == 0;
            if (zones[node]) {
                builder.noThroughTraffic(node);
            }
        }
        Network network = builder.build();
        double[][] costs = allCosts(network, zones);
        Potentials potentials = potentials(network);
        for (int end = 0; end < nodes; end++) {
            Query query = query(network, end, potentials);
            try (Potential from = query.fromSource();
                    Potential to = query.toTarget()) {
                for (int node = 0; node < nodes; node++) {
                    assertThat(from.leastCost(node)).isBetween(costs[end][node] * (1 - 1e-5), costs[end][node]);
                    assertThat(to.leastCost(node)).isBetween(costs[node][end] * (1 - 1e-5), costs[node][end]);
                }
            }
        }
    }

    @Example
    void aLongRoadWithoutSideRoadsNeedsNoDeepStack() {
        int last = 50_000;
        ArrayNetwork.Builder builder = ArrayNetwork.builder();
        for (int node = 0; node < last; node++) {
            builder.addLink(node, node + 1, 1);
            builder.addLink(node + 1, node, 1);
        }
        Network road = builder.build();
        Potentials potentials = potentials(road);
        for (int end : List.of(0, last)) {
            try (Potential to = query(road, end, potentials).toTarget()) {
                assertThat(to.leastCost(last - end)).isBetween(last - 0.1, (double) last);
                assertThat(to.leastCost(last / 2)).isBetween(last / 2 - 0.1, last / 2.0);
            }
        }
    }

    private static Potentials potentials(Network network) {
        return HierarchyPotentials.of(Metric.of(Hierarchies.of(network), network::cost));
    }

    private static Query query(Network network, int end, Potentials potentials) {
        return new Query(network, end, end, 1, TimeDependentCost.fixed(network), Budget.unlimited(), potentials);
    }

    private static double[][] allCosts(Network network, boolean[] zones) {
        int nodes = network.nodeCount();
        double[][] costs = new double[nodes][nodes];
        for (int from = 0; from < nodes; from++) {
            Arrays.fill(costs[from], NONE);
            costs[from][from] = 0;
        }
        for (int link = 0; link < network.linkCount(); link++) {
            double[] row = costs[network.tail(link)];
            row[network.head(link)] = Math.min(row[network.head(link)], network.cost(link));
        }
        for (int via = 0; via < nodes; via++) {
            for (int from = 0; from < nodes && !zones[via]; from++) {
                for (int to = 0; to < nodes; to++) {
                    costs[from][to] = Math.min(costs[from][to], costs[from][via] + costs[via][to]);
                }
            }
        }
        return costs;
    }

    @Property(seed = "2", tries = 1000, shrinking = ShrinkingMode.OFF)
    void preparedSearchesStayExact(@ForAll long seed, @ForAll boolean turns, @ForAll boolean mgf) {
        Network network = RandomNetworks.small(seed, turns);
        Network prepared = Hierarchies.prepared(network);
        BruteForce bruteForce = new BruteForce(network);
        SearchOptions options = SearchOptions.builder()
                .algorithm(mgf ? Algorithm.MGF : Algorithm.YEN)
                .k(12)
                .build();
        for (int target = 1; target < network.nodeCount(); target++) {
            List<Double> expected = bruteForce.routes(0, target).stream()
                    .map(bruteForce::cost)
                    .sorted()
                    .limit(12)
                    .toList();
            assertThat(RouteSearch.find(prepared, 0, target, options).routes())
                    .extracting(Route::cost)
                    .isEqualTo(expected);
        }
    }

    /** Links get cheaper, dearer, closed and open again. Large grids are customized on several cores. */
    @Property(seed = "3", tries = 200, shrinking = ShrinkingMode.OFF)
    void anUpdatedMetricEqualsAFreshOne(@ForAll long seed) {
        Random random = new Random(seed);
        Network network = seed % 50 == 0
                ? RandomNetworks.grid(seed, 130, 0.2, 50)
                : seed % 2 == 0 ? RandomNetworks.grid(seed, 12, 0.2, 50) : RandomNetworks.small(seed, true);
        Hierarchy hierarchy = Hierarchies.of(network);
        double[] costs = IntStream.range(0, network.linkCount())
                .mapToDouble(network::cost)
                .toArray();
        Metric metric = Metric.of(hierarchy, link -> costs[link]);
        for (int round = 0; round < 4 && costs.length > 0; round++) {
            BitSet changed = new BitSet();
            random.ints(1 + random.nextInt(12), 0, costs.length).forEach(changed::set);
            changed.stream().forEach(link -> costs[link] = random.nextInt(3) == 0 ? NONE : 99 * random.nextDouble());
            float[] before = metric.up.clone();
            Metric updated = metric.updated(link -> costs[link], changed::get);
            Metric fresh = Metric.of(hierarchy, link -> costs[link]);
            assertThat(List.of(updated.up, updated.down, updated.extent, metric.up)
                            .toArray())
                    .isEqualTo(
                            List.of(fresh.up, fresh.down, fresh.extent, before).toArray());
            metric = updated;
        }
    }

    @Example
    void anyOrderGivesTheSameBounds() {
        Network network = RandomNetworks.grid(3, 15, 0.3, 30);
        List<Integer> nodes =
                new ArrayList<>(IntStream.range(0, network.nodeCount()).boxed().toList());
        Collections.shuffle(nodes, new Random(3));
        int[] order = nodes.stream().mapToInt(Integer::intValue).toArray();
        Metric shuffled = Metric.of(Hierarchy.of(Shape.of(network), new BitSet(), order), network::cost);
        double[][] costs = allCosts(network, new boolean[order.length]);
        try (Potential to = query(network, 70, HierarchyPotentials.of(shuffled)).toTarget()) {
            for (int node : order) {
                assertThat(to.leastCost(node)).isBetween(costs[node][70] * (1 - 1e-5), costs[node][70]);
            }
        }
    }

    @Example
    void orderingReportsEachNodeOnce() {
        AtomicLong done = new AtomicLong();
        Hierarchy.of(Shape.of(RandomNetworks.grid(1, 60, 0.1, 50)), new BitSet(), done::addAndGet);
        assertThat(done).hasValue(3600);
    }
}
