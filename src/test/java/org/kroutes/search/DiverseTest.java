package org.kroutes.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.kroutes.graph.ArrayNetwork;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.testing.BruteForce;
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
            @ForAll @IntRange(min = 2, max = 4) int pointCount,
            @ForAll @IntRange(min = 0, max = 10) int tenths) {
        Network network = seed % 3 == 0 ? RandomNetworks.grid(seed, 4, 0.1, 9) : RandomNetworks.small(seed, turns);
        int[] points = new Random(seed).ints(pointCount, 0, network.nodeCount()).toArray();
        SearchResult result = RouteSearch.find(network, points, diverse(5, tenths / 10.0, 2), null);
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
