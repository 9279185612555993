package org.kroutes.search.matrix;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kroutes.search.matrix.GeneralizedArithmetic.add;
import static org.kroutes.search.matrix.GeneralizedArithmetic.minimize;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.kroutes.graph.ArrayNetwork;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.search.Algorithm;
import org.kroutes.search.RouteSearch;
import org.kroutes.search.SearchLimitException;
import org.kroutes.search.SearchOptions;
import org.kroutes.search.Stopped;
import org.kroutes.testing.BruteForce;
import org.kroutes.testing.RandomNetworks;

@PropertyDefaults(tries = 400, shrinking = ShrinkingMode.OFF)
class MatrixFloydTest {
    @Test
    void thePapersWorkedExample() {
        double[] a = {1, 3, 8};
        double[] b = {3, 5, 16};

        assertThat(minimize(a, b)).containsExactly(1, 3, 3);
        assertThat(add(a, b)).containsExactly(4, 6, 6);
    }

    @Property(seed = "1")
    void additionKeepsTheLeastOfAllSums(@ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int k) {
        Random random = new Random(seed);
        double[] a = random.ints(k, -5, 40).asDoubleStream().toArray();
        double[] b = random.ints(k, 0, 40)
                .mapToDouble(x -> x > 30 ? POSITIVE_INFINITY : x)
                .toArray();
        double[] sums = Arrays.stream(a)
                .flatMap(x -> Arrays.stream(b).map(y -> x + y))
                .sorted()
                .limit(k)
                .toArray();

        assertThat(add(a, b)).isEqualTo(sums);
    }

    /** Equation 3, written out with the two operators and iterated from the empty routes until nothing changes. */
    @Property(seed = "2")
    void theUncheckedMatrixIsTheFixedPointOfTheOperators(@ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int k) {
        Network network = RandomNetworks.small(seed, false);
        RouteMatrix matrix = MatrixFloyd.unchecked(k).allPairs(network);
        for (int origin = 0; origin < network.nodeCount(); origin++) {
            double[][] row = emptyRoutes(network, origin, k);
            for (double[][] before = {}; !Arrays.deepEquals(before, row); ) {
                before = row;
                row = emptyRoutes(network, origin, k);
                for (int link = 0; link < network.linkCount(); link++) {
                    double[] extended = add(before[network.tail(link)], vector(network.cost(link), k));
                    row[network.head(link)] = minimize(row[network.head(link)], extended);
                }
            }
            for (int node = 0; node < network.nodeCount(); node++) {
                assertThat(matrix.costs(origin, node)).isEqualTo(row[node]);
            }
        }
    }

    @Property(seed = "3")
    void withRoomForAllLabelsTheCheckLeavesExactlyTheLooplessRoutes(@ForAll long seed, @ForAll boolean turns) {
        Network network = RandomNetworks.small(seed, turns);
        RouteMatrix matrix =
                MatrixFloyd.modified(20_000).withMemoryLimit(1 << 30).allPairs(network);
        for (int origin = 0; origin < network.nodeCount(); origin++) {
            for (int node = 0; node < network.nodeCount(); node++) {
                assertThat(matrix.routes(origin, node).stream().map(MatrixFloydTest::links))
                        .containsExactlyInAnyOrderElementsOf(new BruteForce(network).routes(origin, node));
            }
        }
    }

    @Property(seed = "4")
    void oneOriginIsARowOfAllPairs(@ForAll long seed, @ForAll boolean turns) {
        Network network = RandomNetworks.small(seed, turns);
        RouteMatrix all = MatrixFloyd.modified(3).allPairs(network);
        RouteMatrix row = MatrixFloyd.modified(3).fromOrigin(network, 1);
        for (int node = 0; node < network.nodeCount(); node++) {
            assertThat(row.routes(1, node)).isEqualTo(all.routes(1, node));
            assertThat(row.costs(1, node)[0])
                    .isEqualTo(BruteForce.costs(network, 1, node).stream()
                            .findFirst()
                            .orElse(POSITIVE_INFINITY));
        }
    }

    @Test
    void anEntryIsWhatTheSearchForThatPairGives() {
        Network network = RandomNetworks.grid(7, 8, 0.2, 50);
        RouteMatrix row = MatrixFloyd.unchecked(12).fromOrigin(network, 27);
        SearchOptions options =
                SearchOptions.builder().algorithm(Algorithm.GF).k(12).build();

        assertThat(row.routes(27, 45))
                .hasSize(12)
                .isEqualTo(RouteSearch.find(network, 27, 45, options).routes());
    }

    @Test
    void negativeCostsAreReportedAsTheyAre() {
        ArrayNetwork.Builder builder = ArrayNetwork.builder();
        builder.addLink(0, 1, 5);
        builder.addLink(1, 2, -7);
        builder.addLink(0, 2, 1);
        builder.addLink(2, 0, 3);
        RouteMatrix matrix = MatrixFloyd.modified(3).allPairs(builder.build());

        assertThat(matrix.costs(0, 2)).containsExactly(-2, 1, POSITIVE_INFINITY);
        assertThat(matrix.costs(0, 0)).containsExactly(0, POSITIVE_INFINITY, POSITIVE_INFINITY);
        assertThat(matrix.iterations()).isEqualTo(3);
    }

    @Test
    void refusesWhatCannotFitAndRunsWithinItsEstimate() {
        Network large = RandomNetworks.grid(1, 200, 0, 50);
        assertThatThrownBy(() -> MatrixFloyd.modified(100).allPairs(large))
                .isInstanceOfSatisfying(
                        SearchLimitException.class, e -> assertThat(e.reason()).isEqualTo(Stopped.MEMORY))
                .hasMessageContainingAll("40,000 x 40,000 nodes", "k=100", "needs about", "one origin");
        assertThat(MatrixFloyd.modified(Integer.MAX_VALUE).estimateBytes(large, Integer.MAX_VALUE))
                .isPositive();

        Network small = RandomNetworks.grid(1, 15, 0.1, 50);
        for (MatrixFloyd floyd : List.of(MatrixFloyd.modified(20), MatrixFloyd.unchecked(20))) {
            RouteMatrix all =
                    floyd.withMemoryLimit(floyd.estimateBytes(small, 225)).allPairs(small);
            RouteMatrix row =
                    floyd.withMemoryLimit(floyd.estimateBytes(small, 1)).fromOrigin(small, 112);
            assertThat(row.routes(112, 20)).hasSize(20).isEqualTo(all.routes(112, 20));
        }
    }

    @Test
    void stopsAtItsTimeout() {
        MatrixFloyd hurried = MatrixFloyd.modified(20).withTimeout(Duration.ofNanos(1));

        assertThatThrownBy(() -> hurried.allPairs(RandomNetworks.grid(1, 15, 0, 50)))
                .isInstanceOfSatisfying(
                        SearchLimitException.class, e -> assertThat(e.reason()).isEqualTo(Stopped.TIMEOUT));
    }

    @Test
    void badArgumentsAreNamed() {
        Network network = RandomNetworks.grid(1, 3, 0, 5);
        RouteMatrix row = MatrixFloyd.modified(2).fromOrigin(network, 4);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> MatrixFloyd.modified(0))
                .withMessageContaining("k must");
        assertThatIllegalArgumentException().isThrownBy(() -> row.routes(4, 9)).withMessageContaining("no node 9");
        assertThatIllegalArgumentException().isThrownBy(() -> row.costs(3, 1)).withMessageContaining("node 4 only");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> add(new double[2], new double[3]))
                .withMessageContaining("2 and 3");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> minimize(new double[] {Double.NaN}, new double[1]))
                .withMessageContaining("NaN");
    }

    private static double[][] emptyRoutes(Network network, int origin, int k) {
        return IntStream.range(0, network.nodeCount())
                .mapToObj(node -> vector(node == origin ? 0 : POSITIVE_INFINITY, k))
                .toArray(double[][]::new);
    }

    private static double[] vector(double first, int k) {
        return IntStream.range(0, k)
                .mapToDouble(rank -> rank == 0 ? first : POSITIVE_INFINITY)
                .toArray();
    }

    private static List<Integer> links(Route route) {
        return IntStream.of(route.links()).boxed().toList();
    }
}
