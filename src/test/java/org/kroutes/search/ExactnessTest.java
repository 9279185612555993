package org.kroutes.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.kroutes.graph.ArrayNetwork;
import org.kroutes.graph.DaySchedule;
import org.kroutes.graph.NegativeCycleException;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.testing.BruteForce;
import org.kroutes.testing.RandomNetworks;

/** The exact algorithms against brute force. */
@PropertyDefaults(tries = 2000, shrinking = ShrinkingMode.OFF)
class ExactnessTest {
    private static final List<Algorithm> TUNED = List.of(Algorithm.YEN, Algorithm.MGF);

    private static SearchOptions.Builder options(Algorithm algorithm, int k) {
        return SearchOptions.builder().algorithm(algorithm).k(k);
    }

    private static List<Double> costs(SearchResult result) {
        return result.routes().stream().map(Route::cost).toList();
    }

    private static List<Double> first(List<Double> costs, int k) {
        return costs.subList(0, Math.min(k, costs.size()));
    }

    private static void assertExact(Network network, int target, int k) {
        BruteForce bruteForce = new BruteForce(network);
        var all = new HashSet<>(bruteForce.routes(0, target));
        List<Double> expected = all.stream().map(bruteForce::cost).sorted().toList();
        for (Algorithm algorithm : TUNED) {
            SearchResult result =
                    RouteSearch.find(network, 0, target, options(algorithm, k).build());
            assertThat(costs(result)).as("%s", algorithm).isEqualTo(first(expected, k));
            assertThat(result.routes()).doesNotHaveDuplicates();
            assertThat(result.stopped()).isEqualTo(expected.size() >= k ? Stopped.K : Stopped.EXHAUSTED);
            for (Route route : result.routes()) {
                List<Integer> links = IntStream.of(route.links()).boxed().toList();
                assertThat(all.contains(links))
                        .as("%s is legal and loopless", route)
                        .isTrue();
                assertThat(route.cost()).isEqualTo(bruteForce.cost(links));
            }
        }
    }

    @Property(seed = "1", tries = 6000)
    void smallNetworks(@ForAll long seed, @ForAll boolean turns, @ForAll @IntRange(min = 1, max = 60) int k) {
        assertExact(RandomNetworks.small(seed, turns), 1, k);
    }

    @Property(seed = "2", tries = 60)
    void gridsWithOneWaysAndDeadEnds(@ForAll long seed, @ForAll @IntRange(min = 1, max = 3000) int k) {
        assertExact(RandomNetworks.grid(seed, 6, 0.25, 30), 1 + Math.floorMod(seed, 35), k);
    }

    @Property(seed = "3")
    void maxStretchKeepsExactlyTheRoutesWithinIt(
            @ForAll long seed, @ForAll boolean turns, @ForAll @IntRange(min = 0, max = 8) int quarters) {
        Network network = RandomNetworks.small(seed, turns);
        double stretch = 1 + quarters / 4.0;
        List<Double> all = BruteForce.costs(network, 0, 1);
        List<Double> expected =
                all.stream().filter(cost -> cost <= all.get(0) * stretch).toList();
        for (Algorithm algorithm : TUNED) {
            SearchResult result = RouteSearch.find(
                    network,
                    0,
                    1,
                    options(algorithm, 1_000_000).maxStretch(stretch).build());
            assertThat(costs(result)).isEqualTo(expected);
            if (expected.size() < all.size()) {
                assertThat(result.stopped()).isEqualTo(Stopped.MAX_STRETCH);
            }
        }
    }

    @Property(seed = "4")
    void viaPointsGiveTheCheapestCombinations(
            @ForAll long seed, @ForAll boolean turns, @ForAll @IntRange(min = 1, max = 400) int k) {
        Network network = RandomNetworks.small(seed, turns);
        int[] points = new Random(seed).ints(4, 0, network.nodeCount()).toArray();
        List<Double> sums = List.of(0.0);
        for (int i = 1; i < points.length; i++) {
            List<Double> leg = first(BruteForce.costs(network, points[i - 1], points[i]), k);
            sums = sums.stream()
                    .flatMap(sum -> leg.stream().map(cost -> sum + cost))
                    .sorted()
                    .limit(k)
                    .toList();
        }
        for (Algorithm algorithm : TUNED) {
            SearchResult result =
                    RouteSearch.find(network, points, options(algorithm, k).build(), null);
            assertThat(costs(result)).isEqualTo(sums);
            assertThat(result.routes())
                    .doesNotHaveDuplicates()
                    .allMatch(route -> route.legs().size() == 3);
        }
    }

    @Property(seed = "5", tries = 1000)
    void negativeCostsWithoutANegativeCycle(@ForAll long seed) {
        Network plain = RandomNetworks.small(seed, false);
        int[] height = new Random(seed).ints(plain.nodeCount(), 0, 20).toArray();
        ArrayNetwork.Builder builder = ArrayNetwork.builder().addNode(plain.nodeCount() - 1);
        for (int link = 0; link < plain.linkCount(); link++) {
            int tail = plain.tail(link);
            int head = plain.head(link);
            builder.addLink(tail, head, plain.cost(link) + height[head] - height[tail]);
        }
        assertExact(builder.build(), 1, 25);
    }

    @Property(seed = "9")
    void aNetworkIsRefusedExactlyIfItHasANegativeCycle(@ForAll long seed) {
        Network plain = RandomNetworks.small(seed, false);
        int nodes = plain.nodeCount();
        ArrayNetwork.Builder builder = ArrayNetwork.builder().addNode(nodes - 1);
        IntStream.range(0, plain.linkCount())
                .forEach(link -> builder.addLink(plain.tail(link), plain.head(link), plain.cost(link) - 1));
        // Bellman-Ford still gains in a late round only if a cycle is negative.
        double[] least = new double[nodes];
        boolean gained = false;
        for (int round = 0; round <= nodes; round++) {
            gained = false;
            for (int link = 0; link < plain.linkCount(); link++) {
                double reached = least[plain.tail(link)] + plain.cost(link) - 1;
                gained |= reached < least[plain.head(link)];
                least[plain.head(link)] = Math.min(least[plain.head(link)], reached);
            }
        }
        if (gained) {
            assertThatThrownBy(builder::build).isInstanceOf(NegativeCycleException.class);
        } else {
            assertExact(builder.build(), 1, 25);
        }
    }

    @Property(seed = "6")
    void timeDependentRoutesArriveEarliest(@ForAll long seed, @ForAll boolean turns) {
        Network network = seed % 4 == 0 ? RandomNetworks.grid(seed, 4, 0.1, 9) : RandomNetworks.small(seed, turns);
        Random random = new Random(seed);
        DaySchedule[] schedules = new DaySchedule[network.linkCount()];
        for (int link = 0; link < schedules.length; link++) {
            schedules[link] = DaySchedule.EMPTY;
            for (int i = random.nextInt(4); i > 0; i--) {
                int start = Math.floorMod(random.nextInt(80) - 20, 86_400);
                schedules[link] = schedules[link].withSeconds(
                        start, (start + 1 + random.nextInt(30)) % 86_400, 0.5 + 30 * random.nextDouble());
            }
        }
        int departure = Math.floorMod(random.nextInt(40) - 20, 86_400);
        List<Double> expected = new BruteForce(
                        network,
                        (link, spent) ->
                                schedules[link].travelTime(network.length(link), network.cost(link), departure + spent))
                .costs(0, 1);
        SearchOptions options = options(Algorithm.YEN, 12)
                .departureTime(LocalTime.ofSecondOfDay(departure))
                .build();
        List<Double> found = costs(RouteSearch.find(network, new int[] {0, 1}, options, link -> schedules[link]));
        assertThat(found).hasSameSizeAs(first(expected, 12));
        for (int i = 0; i < found.size(); i++) {
            assertThat(found.get(i)).isCloseTo(expected.get(i), within(1e-6));
        }
    }

    @Property(seed = "8", tries = 30)
    void sharingATreeChangesNoCostOnAGridOfTies(@ForAll long seed) {
        Network grid = RandomNetworks.grid(seed, 12, 0.3, 2);
        ArrayNetwork.Builder builder =
                ArrayNetwork.builder().addNode(grid.nodeCount() - 1).noThroughTraffic(7);
        IntStream.range(0, grid.linkCount())
                .forEach(link -> builder.addLink(grid.tail(link), grid.head(link), grid.cost(link)));
        Network network = builder.build();
        SearchOptions options =
                options(seed % 2 == 0 ? Algorithm.YEN : Algorithm.MGF, 40).build();
        int[] sources = IntStream.range(0, network.nodeCount()).toArray();
        List<SearchResult> shared = RouteSearch.findAll(network, sources, 77, options);
        for (int source : sources) {
            assertThat(costs(shared.get(source))).isEqualTo(costs(RouteSearch.find(network, source, 77, options)));
        }
    }

    @Property(seed = "7", tries = 1000)
    void sharingATreeOrIteratingGivesTheSameAnswer(@ForAll long seed, @ForAll boolean turns) {
        Network network = RandomNetworks.small(seed, turns);
        SearchOptions options = options(Algorithm.YEN, 15).build();
        int[] sources = IntStream.range(0, network.nodeCount()).toArray();
        List<SearchResult> shared = RouteSearch.findAll(network, sources, 1, options);
        for (int source : sources) {
            List<Route> alone = RouteSearch.find(network, source, 1, options).routes();
            List<Route> iterated = new ArrayList<>();
            for (Iterator<Route> routes = RouteSearch.iterate(network, source, 1);
                    routes.hasNext() && iterated.size() < 15; ) {
                iterated.add(routes.next());
            }
            assertThat(costs(shared.get(source)))
                    .isEqualTo(alone.stream().map(Route::cost).toList());
            assertThat(iterated).isEqualTo(alone);
        }
    }
}
