package org.kroutes.search.classic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kroutes.graph.ArrayNetwork;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.search.core.Budget;
import org.kroutes.search.core.Query;
import org.kroutes.search.core.RouteSource;

class ClassicAlgorithmsTest {
    private static final List<Function<Query, CountingSource>> ALL =
            List.of(ClassicYen::new, GeneralizedFloyd::modified, GeneralizedFloyd::unchecked);

    /**
     * The case label-cap-drops-path. Node 2 can only go on through node 1. Its two cheapest labels, 0-1-2 and 0-1-5-2,
     * have both passed node 1, so the recurrence check stops them; and they crowd out 0-3-2, the one label that could
     * go on. The route 0-3-2-1-4 is lost until K leaves room for a third label.
     */
    @Test
    void publishedMgfLosesARouteWhenAllLabelsOfANodeBlockTheWayOnward() {
        Network network = links(0, 1, 1, 1, 4, 1, 1, 2, 1, 1, 5, 1, 5, 2, 1, 0, 3, 5, 3, 2, 5, 2, 1, 1)
                .build();

        assertThat(costs(ClassicYen::new, network, 4, 2)).containsExactly(2.0, 12.0);
        assertThat(costs(GeneralizedFloyd::modified, network, 4, 2)).containsExactly(2.0);
        assertThat(costs(GeneralizedFloyd::modified, network, 4, 3)).containsExactly(2.0, 12.0);
    }

    @Test
    void onlyGeneralizedFloydLoops() {
        Network network = links(0, 1, 2, 1, 0, 1, 1, 2, 2, 2, 2, 10, 0, 2, 8).build();

        assertThat(costs(ClassicYen::new, network, 2, 6)).containsExactly(4.0, 8.0);
        assertThat(costs(GeneralizedFloyd::modified, network, 2, 6)).containsExactly(4.0, 8.0);
        assertThat(costs(GeneralizedFloyd::unchecked, network, 2, 7))
                .containsExactly(4.0, 7.0, 8.0, 10.0, 11.0, 13.0, 14.0);
    }

    @Test
    void generalizedFloydEndsOnACycleThatCostsNothing() {
        Network network = links(0, 1, 1, 1, 2, 0, 2, 1, 0, 1, 1, 0, 1, 3, 1).build();

        assertThat(routes(GeneralizedFloyd::unchecked, network, 0, 3, 50))
                .hasSize(50)
                .doesNotHaveDuplicates()
                .allMatch(route -> route.cost() == 2);
    }

    @Test
    void allGoRoundTheBlockForABannedTurnButOnlyGeneralizedFloydTwice() {
        Network network =
                links(0, 1, 1, 1, 4, 1, 1, 2, 1, 2, 3, 1, 3, 1, 1).banTurn(0, 1).build();

        assertThat(costs(ClassicYen::new, network, 4, 2)).containsExactly(5.0);
        assertThat(costs(GeneralizedFloyd::modified, network, 4, 2)).containsExactly(5.0);
        assertThat(costs(GeneralizedFloyd::unchecked, network, 4, 2)).containsExactly(5.0, 8.0);
    }

    /** Each link is added once and tested against two lists; the check then looks at 1, 2 and 3 nodes. */
    @Test
    void countsTheOperationsOnAChain() {
        Query query = new Query(links(0, 1, 1, 1, 2, 1, 2, 3, 1).build(), 0, 3, 1, Budget.unlimited());
        CountingSource checked = GeneralizedFloyd.modified(query);
        CountingSource unchecked = GeneralizedFloyd.unchecked(query);
        CountingSource yen = new ClassicYen(query);
        Stream.of(checked, unchecked, yen).forEach(source -> source.next(Double.POSITIVE_INFINITY));

        assertThat(Stream.of(checked, unchecked, yen))
                .allMatch(source -> source.operations().additions() == 3);
        assertThat(unchecked.operations().comparisons()).isEqualTo(6);
        assertThat(checked.operations().comparisons()).isEqualTo(6 + 1 + 2 + 3);
        assertThat(yen.operations().comparisons())
                .as("two a link, and one in the candidate list")
                .isEqualTo(6 + 1);
    }

    @Test
    void allStopAtTheirBudget() {
        ArrayNetwork.Builder builder = ArrayNetwork.builder();
        for (int link = 0; link < 80; link++) {
            builder.addLink(link / 2, link / 2 + 1, 1 + link % 7);
        }
        Network ladder = builder.build();
        for (Function<Query, CountingSource> algorithm : ALL) {
            assertThatThrownBy(() -> drain(algorithm.apply(new Query(ladder, 0, 40, 5000, new Budget(0, 1 << 30)))))
                    .isInstanceOfSatisfying(
                            Budget.Exceeded.class, e -> assertThat(e.memory()).isFalse());
            assertThatThrownBy(() -> drain(algorithm.apply(new Query(ladder, 0, 40, 5000, new Budget(1L << 60, 9999)))))
                    .isInstanceOfSatisfying(
                            Budget.Exceeded.class, e -> assertThat(e.memory()).isTrue());
        }
    }

    static List<Route> routes(Function<Query, CountingSource> algorithm, Network network, int from, int to, int k) {
        return drain(algorithm.apply(new Query(network, from, to, k, Budget.unlimited())));
    }

    static List<Route> drain(RouteSource source) {
        return Stream.generate(() -> source.next(Double.POSITIVE_INFINITY))
                .takeWhile(Objects::nonNull)
                .toList();
    }

    private static List<Double> costs(Function<Query, CountingSource> algorithm, Network network, int target, int k) {
        return routes(algorithm, network, 0, target, k).stream()
                .map(Route::cost)
                .toList();
    }

    /** Takes from, to and cost for each link. */
    private static ArrayNetwork.Builder links(int... triples) {
        ArrayNetwork.Builder builder = ArrayNetwork.builder();
        for (int i = 0; i < triples.length; i += 3) {
            builder.addLink(triples[i], triples[i + 1], triples[i + 2]);
        }
        return builder;
    }
}
