package org.kroutes.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.kroutes.graph.ArrayNetwork;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.search.core.TimeDependentCost;
import org.kroutes.testing.BruteForce;
import org.kroutes.testing.Hierarchies;
import org.kroutes.testing.RandomNetworks;

class DiverseTest {
    private static SearchOptions diverse(int k, double overlap, double stretch) {
        return SearchOptions.builder()
                .algorithm(Algorithm.DIVERSE)
                .k(k)
                .maxOverlap(overlap)
                .maxStretch(stretch)
                .build();
    }

    @Property(seed = "1", tries = 5000, shrinking = ShrinkingMode.OFF)
    void routesAreLooplessAndWithinBothLimits(
            @ForAll long seed,
            @ForAll boolean turns,
            @ForAll boolean prepared,
            @ForAll @IntRange(min = 2, max = 4) int pointCount,
            @ForAll @IntRange(min = 0, max = 10) int tenths) {
        Network network = seed % 3 == 0 ? RandomNetworks.grid(seed, 4, 0.1, 9) : RandomNetworks.small(seed, turns);
        int[] points = new Random(seed).ints(pointCount, 0, network.nodeCount()).toArray();
        SearchResult result = RouteSearch.find(
                prepared ? Hierarchies.prepared(network) : network, points, diverse(5, tenths / 10.0, 2), null);
        List<Route> best = RouteSearch.find(
                        network, points, SearchOptions.builder().k(1).build(), null)
                .routes();

        List<Route> routes = result.routes();
        assertThat(routes.stream().limit(1).map(Route::cost))
                .isEqualTo(best.stream().map(Route::cost).toList());
        assertThat(routes.stream().map(Route::cost).toList()).isSorted();
        assertThat(routes).doesNotHaveDuplicates();
        BruteForce bruteForce = new BruteForce(network);
        for (int i = 0; i < routes.size(); i++) {
            assertThat(result.stretch(i)).isLessThanOrEqualTo(2);
            double cost = 0;
            for (int leg = 0; leg < pointCount - 1; leg++) {
                List<Integer> links = IntStream.of(routes.get(i).legs().get(leg).links())
                        .boxed()
                        .toList();
                assertThat(bruteForce.routes(points[leg], points[leg + 1]).contains(links))
                        .isTrue();
                cost += bruteForce.cost(links);
            }
            assertThat(routes.get(i).cost()).isEqualTo(cost);
            for (int j = 0; j < i; j++) {
                assertThat(routes.get(i).overlap(routes.get(j), network)).isLessThanOrEqualTo(tenths / 10.0);
            }
        }
    }

    /** The grid is six roads wide, so three alternatives are always there to be found. */
    @Property(generation = GenerationMode.EXHAUSTIVE)
    void aHierarchyKeepsTheGuaranteesAndFindsAboutAsManyRoutes(@ForAll boolean ties) {
        int with = 0;
        int without = 0;
        for (int seed = 0; seed < 15; seed++) {
            Network network = longGrid(seed, ties);
            int target = network.nodeCount() - 1;
            List<Route> steered = RouteSearch.find(Hierarchies.prepared(network), 0, target, diverse(4, 0.6, 1.5))
                    .routes();
            List<Route> plain =
                    RouteSearch.find(network, 0, target, diverse(4, 0.6, 1.5)).routes();
            for (List<Route> routes : List.of(steered, plain)) {
                assertThat(routes).as("seed %d", seed).hasSizeGreaterThan(1);
                assertWithinLimits(network, routes);
            }
            with += steered.size() - 1;
            without += plain.size() - 1;
        }
        assertThat(with).isGreaterThanOrEqualTo(30).isGreaterThan(without * 3 / 4);
    }

    /** With zones; and with ties, all links cost 1 or nothing. */
    private static Network longGrid(long seed, boolean ties) {
        Random random = new Random(seed);
        ArrayNetwork.Builder builder = ArrayNetwork.builder();
        int width = 6;
        int nodes = 150 * width;
        for (int node = 1; node < nodes; node++) {
            for (int neighbour : new int[] {node % width == 0 ? -1 : node - 1, node - width}) {
                double cost = ties ? random.nextInt(8) == 0 ? 0 : 1 : 1 + random.nextDouble();
                if (neighbour >= 0) {
                    builder.addLink(node, neighbour, cost, 1);
                    builder.addLink(neighbour, node, cost, 1);
                }
            }
            if (node % 37 == 0) {
                builder.noThroughTraffic(node);
            }
        }
        return builder.build();
    }

    private static void assertWithinLimits(Network network, List<Route> routes) {
        int nodes = network.nodeCount();
        assertThat(routes.get(0).cost())
                .isCloseTo(RouteSearch.iterate(network, 0, nodes - 1).next().cost(), within(1e-9));
        for (int i = 0; i < routes.size(); i++) {
            assertThat(routes.get(i).nodes(network))
                    .doesNotHaveDuplicates()
                    .startsWith(0)
                    .endsWith(nodes - 1);
            assertThat(TimeDependentCost.fixed(network).cost(routes.get(i).links()))
                    .isLessThanOrEqualTo(1.5 * routes.get(0).cost());
            for (int j = 0; j < i; j++) {
                assertThat(routes.get(i).overlap(routes.get(j), network)).isLessThanOrEqualTo(0.6);
            }
        }
    }

    @Property(seed = "3", tries = 1500, shrinking = ShrinkingMode.OFF)
    void alternativesAreLooplessAndStartWithTheBestRoute(
            @ForAll long seed, @ForAll boolean turns, @ForAll boolean prepared) {
        Network network = seed % 3 == 0 ? RandomNetworks.grid(seed, 4, 0.1, 9) : RandomNetworks.small(seed, turns);
        int target = network.nodeCount() - 1;
        SearchOptions options =
                SearchOptions.builder().algorithm(Algorithm.ALTERNATIVES).k(4).build();
        List<Route> routes = RouteSearch.find(prepared ? Hierarchies.prepared(network) : network, 0, target, options)
                .routes();
        BruteForce bruteForce = new BruteForce(network);
        var all = bruteForce.routes(0, target);

        assertThat(routes.stream().findFirst().map(Route::cost))
                .isEqualTo(all.stream().map(bruteForce::cost).min(Double::compare));
        assertThat(routes).doesNotHaveDuplicates().allSatisfy(route -> {
            assertThat(all.contains(IntStream.of(route.links()).boxed().toList()))
                    .isTrue();
            assertThat(route.cost())
                    .isLessThanOrEqualTo(1.4000001 * routes.get(0).cost());
        });
    }

    @Example
    void aDiveIntoASideStreetIsNoAlternative() {
        ArrayNetwork.Builder builder = ArrayNetwork.builder();
        builder.addLink(0, 1, 50);
        builder.addLink(1, 2, 1);
        builder.addLink(2, 3, 50);
        builder.addLink(1, 4, 2);
        builder.addLink(4, 2, 2);
        SearchResult result = RouteSearch.find(builder.build(), 0, 3, diverse(2, 1, 1.4));
        assertThat(result.routes()).extracting(Route::cost).containsExactly(101.0);
        assertThat(result.stopped()).isEqualTo(Stopped.EXHAUSTED);
    }

    @Example
    void aRouteMayDifferOnBothSidesOfTheOnlyBridge() {
        ArrayNetwork.Builder builder = ArrayNetwork.builder();
        builder.addLink(0, 1, 40);
        builder.addLink(0, 1, 44);
        builder.addLink(1, 2, 20);
        builder.addLink(2, 3, 40);
        builder.addLink(2, 3, 44);
        assertThat(RouteSearch.find(builder.build(), 0, 3, diverse(3, 0.5, 1.4)).routes())
                .extracting(Route::cost)
                .containsExactly(100.0, 108.0);
    }

    @Example
    void twentyPointsGetAlternatives() {
        int[] points = IntStream.range(0, 20)
                .map(i -> 40 * (2 * i) + (i % 2 == 0 ? 5 : 12))
                .toArray();
        assertThat(RouteSearch.find(RandomNetworks.grid(1, 40, 0, 5), points, diverse(4, 0.5, 1.4), null)
                        .routes())
                .hasSize(4);
    }
}
