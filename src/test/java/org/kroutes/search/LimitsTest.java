package org.kroutes.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.kroutes.graph.ArrayNetwork;
import org.kroutes.graph.NegativeCycleException;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.testing.RandomNetworks;

class LimitsTest {
    private static final Network GRID = RandomNetworks.grid(1, 60, 0, 9);
    private static final int FAR_CORNER = 60 * 60 - 1;

    @ParameterizedTest
    @EnumSource
    void everyAlgorithmHonoursTheMemoryLimit(Algorithm algorithm) {
        SearchOptions options =
                SearchOptions.builder().algorithm(algorithm).memoryLimit(100).build();
        assertThatThrownBy(() -> RouteSearch.find(GRID, 0, FAR_CORNER, options))
                .isInstanceOf(SearchLimitException.class)
                .hasMessageContaining("memory");
    }

    @ParameterizedTest
    @CsvSource({"YEN,false", "MGF,false", "YEN,true"})
    void aSearchCutShortReturnsTheRoutesThatAreCertain(Algorithm algorithm, boolean via) {
        int[] points = via ? new int[] {0, 1830, FAR_CORNER} : new int[] {0, FAR_CORNER};
        SearchOptions.Builder options =
                SearchOptions.builder().algorithm(algorithm).k(20_000);
        SearchResult whole = RouteSearch.find(GRID, points, options.build(), null);
        SearchResult cut =
                RouteSearch.find(GRID, points, options.memoryLimit(1 << 20).build(), null);
        assertThat(cut.stopped()).isEqualTo(Stopped.MEMORY);
        assertThat(cut.routes())
                .isNotEmpty()
                .isEqualTo(whole.routes().subList(0, cut.routes().size()));
    }

    @ParameterizedTest
    @EnumSource(names = {"YEN", "MGF"})
    void aGridOfEqualCostsGivesDistinctTies(Algorithm algorithm) {
        SearchOptions options =
                SearchOptions.builder().algorithm(algorithm).k(5000).build();
        SearchResult result = RouteSearch.find(RandomNetworks.grid(1, 60, 0, 1), 0, FAR_CORNER, options);
        assertThat(result.routes().stream().distinct().map(Route::cost))
                .hasSize(5000)
                .containsOnly(118 * 10.0);
    }

    @ParameterizedTest
    @EnumSource(names = {"YEN", "MGF"})
    void aTargetWalledOffFromALargeGridEndsTheSearch(Algorithm algorithm) {
        ArrayNetwork.Builder builder = ArrayNetwork.builder();
        for (int link = 0; link < GRID.linkCount(); link++) {
            builder.addLink(GRID.tail(link), GRID.head(link), GRID.cost(link));
        }
        builder.addLink(FAR_CORNER + 1, 1830, 1);
        builder.addLink(1830, FAR_CORNER + 2, 1);
        SearchOptions options = SearchOptions.builder()
                .algorithm(algorithm)
                .k(1000)
                .memoryLimit(100_000)
                .build();
        SearchResult result = RouteSearch.find(builder.build(), FAR_CORNER + 1, FAR_CORNER + 2, options);
        assertThat(result.routes()).hasSize(1);
        assertThat(result.stopped()).isEqualTo(Stopped.EXHAUSTED);
    }

    @Test
    void diverseThroughViaPointsHasTheBestRouteBeforeItLooksForOthers() {
        SearchOptions options = SearchOptions.builder()
                .algorithm(Algorithm.DIVERSE)
                .memoryLimit(20_000)
                .build();
        SearchResult result = RouteSearch.find(GRID, new int[] {0, 1830, 59, FAR_CORNER}, options, null);
        assertThat(result.routes()).isNotEmpty();
        assertThat(result.stopped()).isEqualTo(Stopped.MEMORY);
    }

    @Test
    void maxStretchGoesByTheTrueCostsWhereSomeAreNegative() {
        ArrayNetwork.Builder builder = ArrayNetwork.builder();
        builder.addLink(0, 1, 30);
        builder.addLink(1, 2, -20);
        builder.addLink(0, 2, 15);
        builder.addLink(0, 2, 16);
        SearchOptions options = SearchOptions.builder().maxStretch(1.5).build();
        assertThat(RouteSearch.find(builder.build(), 0, 2, options).routes())
                .extracting(Route::cost)
                .containsExactly(10.0, 15.0);
        assertThatThrownBy(() -> RouteSearch.find(builder.build(), 1, 2, options))
                .hasMessageContaining("max_stretch");
    }

    /** Plain Bellman-Ford needs a round for each of these links. */
    @Test
    void aLongChainOfNegativeCostsIsReweighted() {
        ArrayNetwork.Builder builder = ArrayNetwork.builder();
        for (int node = 0; node < 300_000; node++) {
            builder.addLink(node + 1, node, -1);
        }
        assertThat(RouteSearch.iterate(builder.build(), 300_000, 0).next().cost())
                .isEqualTo(-300_000);
    }

    @Test
    void aNegativeCycleIsListed() {
        ArrayNetwork.Builder builder = ArrayNetwork.builder();
        builder.addLink(0, 1, 1);
        builder.addLink(1, 2, 1);
        builder.addLink(2, 3, -3);
        builder.addLink(3, 1, 1);
        assertThatThrownBy(builder::build)
                .isInstanceOfSatisfying(
                        NegativeCycleException.class, e -> assertThat(e.nodes()).containsExactlyInAnyOrder(1, 2, 3));
    }

    @ParameterizedTest
    @CsvSource({
        "k,0",
        "k,abc",
        "k,2.5",
        "k,99999999999",
        "algorithm,dijkstra",
        "cost,money",
        "max_stretch,0.9",
        "max_stretch,NaN",
        "max_overlap,1.5",
        "departure_time,25:00",
        "departure_time,8"
    })
    void aBadOptionIsNamedWithItsValue(String name, String value) {
        assertThatThrownBy(() -> SearchOptions.builder().set(name, value))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageStartingWith(name)
                .hasMessageContaining(value);
    }

    @Test
    void optionsThatCannotBeHonouredTogetherAreRefused() {
        assertThatThrownBy(() -> SearchOptions.builder().maxOverlap(0.3).build())
                .hasMessageContaining("max_overlap");
        assertThatThrownBy(() -> SearchOptions.builder()
                        .set("departure_time", "08:00")
                        .algorithm(Algorithm.MGF)
                        .build())
                .hasMessageContaining("departure_time");
        SearchOptions timed =
                SearchOptions.builder().set("departure_time", "08:00").build();
        assertThatThrownBy(() -> RouteSearch.find(GRID, 0, 1, timed)).hasMessageContaining("travel times");
    }
    /** The probe of the cul-de-sac behind the start must not take the way back through the start for a way on. */
    @Test
    void aSearchThatHasAllRoutesDoesNotGrowOverTheMap() {
        ArrayNetwork.Builder builder = ArrayNetwork.builder();
        int[][] roads = {{0, 1}, {1, 2}, {0, 3}, {3, 4}, {4, 5}, {5, 3}, {1, 6}};
        for (int[] road : roads) {
            builder.addLink(road[0], road[1], 1);
            builder.addLink(road[1], road[0], 1);
        }
        for (int node = 6; node < 100_000; node++) {
            builder.addLink(node, node + 1, 1);
            builder.addLink(node + 1, node, 1);
        }
        SearchOptions options =
                SearchOptions.builder().k(5).maxVisitedNodes(1000).build();
        assertThat(RouteSearch.find(builder.build(), 0, 2, options).stopped()).isEqualTo(Stopped.EXHAUSTED);
    }
}
