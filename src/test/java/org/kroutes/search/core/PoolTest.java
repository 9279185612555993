package org.kroutes.search.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.search.Algorithm;
import org.kroutes.search.RouteSearch;
import org.kroutes.search.SearchOptions;
import org.kroutes.testing.PoisonedPools;
import org.kroutes.testing.RandomNetworks;

@SuppressWarnings("try")
class PoolTest {
    @ParameterizedTest
    @EnumSource
    void noAnswerDependsOnWhatEarlierSearchesLeft(Algorithm algorithm) {
        try (PoisonedPools pools = PoisonedPools.open()) {
            for (int seed = 0; seed < 60; seed++) {
                Network network = seed % 3 == 0
                        ? RandomNetworks.grid(seed, 8, 0.1, 9)
                        : RandomNetworks.small(seed, seed % 2 == 0);
                int[] points = new Random(seed)
                        .ints(algorithm == Algorithm.DISJOINT ? 2 : 2 + seed % 5, 0, network.nodeCount())
                        .toArray();
                SearchOptions options = SearchOptions.builder()
                        .algorithm(algorithm)
                        .k(6)
                        .passThrough(points.length > 2 && seed % 4 == 0)
                        .build();
                Supplier<List<Route>> search =
                        () -> RouteSearch.find(network, points, options, null).routes();
                List<Route> expected = PoisonedPools.withNewArrays(search);
                assertThat(search.get()).as("seed %d", seed).isEqualTo(expected);
            }
        }
    }

    @Test
    void poisonShowsInAStaleReadAndInAUseAfterClosing() {
        try (PoisonedPools pools = PoisonedPools.open()) {
            Labels closed = Labels.take(10);
            closed.set(3, 1, 7);
            closed.close();
            assertThat(closed.cost(3)).isNegative();
            try (Labels next = Labels.take(10)) {
                assertThat(next.cost(3)).isInfinite();
                assertThat(next.link(3)).isGreaterThan(1_000_000);
            }
        }
    }

    @Test
    void closingTwiceIsCaught() {
        try (PoisonedPools pools = PoisonedPools.open()) {
            Marks marks = Marks.take(10);
            marks.close();
            assertThat(marks.get(3)).isPositive();
            assertThatThrownBy(marks::close).hasMessageContaining("Closed twice");
        }
    }
}
