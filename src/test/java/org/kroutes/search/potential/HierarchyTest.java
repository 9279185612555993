package org.kroutes.search.potential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.kroutes.graph.ArrayNetwork;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.hopper.hierarchy.Contraction;
import org.kroutes.search.Algorithm;
import org.kroutes.search.RouteSearch;
import org.kroutes.search.SearchOptions;
import org.kroutes.search.core.Budget;
import org.kroutes.search.core.Potential;
import org.kroutes.search.core.Query;
import org.kroutes.search.core.TimeDependentCost;
import org.kroutes.testing.BruteForce;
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
        Potentials guides = Potentials.of(Contraction.of(network));
        for (int end = 0; end < nodes; end++) {
            Query query = query(network, end, guides);
            try (Potential from = query.fromSource();
                    Potential to = query.toTarget()) {
                for (int node = 0; node < nodes; node++) {
                    assertThat(from.leastCost(node)).isBetween(costs[end][node] * (1 - 1e-5), costs[end][node]);
                    assertThat(to.leastCost(node)).isBetween(costs[node][end] * (1 - 1e-5), costs[node][end]);
                }
            }
        }
    }

    /** The contractor peels such a road off from one end. */
    @Example
    void aLongRoadWithoutSideRoadsNeedsNoDeepStack() {
        int last = 50_000;
        ArrayNetwork.Builder builder = ArrayNetwork.builder();
        for (int node = 0; node < last; node++) {
            builder.addLink(node, node + 1, 1);
            builder.addLink(node + 1, node, 1);
        }
        Network road = builder.build();
        Potentials guides = Potentials.of(Contraction.of(road));
        for (int end : List.of(0, last)) {
            try (Potential to = query(road, end, guides).toTarget()) {
                assertThat(to.leastCost(last - end)).isBetween(last - 0.001, (double) last);
                assertThat(to.leastCost(last / 2)).isBetween(last / 2 - 0.001, last / 2.0);
            }
        }
    }

    private static Query query(Network network, int end, Potentials guides) {
        return new Query(network, end, end, 1, TimeDependentCost.fixed(network), Budget.unlimited(), guides);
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
    void guidedSearchesStayExact(@ForAll long seed, @ForAll boolean turns, @ForAll boolean mgf) {
        Network network = RandomNetworks.small(seed, turns);
        Potentials guides = Potentials.of(Contraction.of(network));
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
            assertThat(RouteSearch.find(network, new int[] {0, target}, options, null, guides)
                            .routes())
                    .extracting(Route::cost)
                    .isEqualTo(expected);
        }
    }

    @Example
    void aStoredHierarchyGivesTheSameBoundsAndADamagedLengthIsRefused() throws IOException {
        Network network = RandomNetworks.grid(3, 120, 0.3, 30);
        Hierarchy built = Contraction.of(network);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        built.writeTo(new DataOutputStream(bytes));
        byte[] stored = bytes.toByteArray();

        try (Potential before = query(network, 7000, Potentials.of(built)).toTarget();
                Potential after =
                        query(network, 7000, Potentials.of(read(stored))).toTarget()) {
            for (int node = 0; node < network.nodeCount(); node++) {
                assertThat(after.leastCost(node)).isEqualTo(before.leastCost(node));
            }
        }
        stored[0] = 0x70;
        assertThatIOException().isThrownBy(() -> read(stored));
    }

    private static Hierarchy read(byte[] bytes) throws IOException {
        return Hierarchy.readFrom(new DataInputStream(new ByteArrayInputStream(bytes)), bytes.length);
    }
}
