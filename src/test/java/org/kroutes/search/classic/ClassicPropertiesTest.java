package org.kroutes.search.classic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.kroutes.search.classic.ClassicAlgorithmsTest.routes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.kroutes.graph.DaySchedule;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.search.core.Budget;
import org.kroutes.search.core.Query;
import org.kroutes.search.core.TimeDependentCost;
import org.kroutes.testing.BruteForce;
import org.kroutes.testing.RandomNetworks;

@PropertyDefaults(tries = 3000, shrinking = ShrinkingMode.OFF)
class ClassicPropertiesTest {
    private record Walk(int lastLink, double cost) {}

    @Property(seed = "1", tries = 8000)
    void yenIsExact(@ForAll long seed, @ForAll boolean turns, @ForAll @IntRange(min = 1, max = 40) int k) {
        Network network = RandomNetworks.small(seed, turns);
        List<Route> found = routes(ClassicYen::new, network, 0, 1, k);

        assertLegalAndLoopless(network, found);
        assertThat(costs(found))
                .isEqualTo(BruteForce.costs(network, 0, 1).stream().limit(k).toList());
    }

    @Property(seed = "2", tries = 8000)
    void yenFindsTheEarliestArrivals(@ForAll long seed, @ForAll boolean turns) {
        Network network = RandomNetworks.small(seed, turns);
        Random random = new Random(seed);
        List<DaySchedule> schedules = IntStream.range(0, network.linkCount())
                .map(link -> random.nextInt(30))
                .mapToObj(start -> DaySchedule.EMPTY.withSeconds(start, start + 15, 0.5 + 20 * random.nextDouble()))
                .toList();
        TimeDependentCost clock = new TimeDependentCost(network, schedules::get, 5);
        List<Double> expected = new BruteForce(network, clock::cost)
                .costs(0, 1).stream().limit(10).toList();

        List<Route> found =
                ClassicAlgorithmsTest.drain(new ClassicYen(new Query(network, 0, 1, 10, clock, Budget.unlimited())));

        assertThat(found).hasSameSizeAs(expected);
        for (int rank = 0; rank < found.size(); rank++) {
            assertThat(found.get(rank).cost()).isCloseTo(expected.get(rank), within(1e-6));
        }
    }

    @Property(seed = "3")
    void mgfStartsWithACheapestRouteAndNeverLoops(
            @ForAll long seed, @ForAll boolean turns, @ForAll @IntRange(min = 1, max = 12) int k) {
        Network network = RandomNetworks.small(seed, turns);
        List<Route> found = routes(GeneralizedFloyd::modified, network, 0, 1, k);

        assertLegalAndLoopless(network, found);
        assertThat(costs(found)).isSorted().hasSizeLessThanOrEqualTo(k);
        assertThat(costs(found).stream().findFirst())
                .isEqualTo(BruteForce.costs(network, 0, 1).stream().findFirst());
    }

    @Property(seed = "4")
    void mgfLosesNothingWhenNoListFills(@ForAll long seed, @ForAll boolean turns) {
        Network network = RandomNetworks.small(seed, turns);

        assertThat(costs(routes(GeneralizedFloyd::modified, network, 0, 1, Integer.MAX_VALUE)))
                .isEqualTo(BruteForce.costs(network, 0, 1));
    }

    @Property(seed = "5")
    void generalizedFloydFindsTheCheapestWalks(
            @ForAll long seed, @ForAll boolean turns, @ForAll @IntRange(min = 1, max = 20) int k) {
        Network network = RandomNetworks.small(seed, turns);
        List<Route> found = routes(GeneralizedFloyd::unchecked, network, 0, 1, k);

        assertThat(found).doesNotHaveDuplicates();
        found.forEach(
                walk -> assertThat(new BruteForce(network).cost(links(walk))).isEqualTo(walk.cost()));
        assertThat(costs(found)).isEqualTo(cheapestWalks(network, k));
    }

    /** Best first; no link is the end of more than K of the walks that the K cheapest begin with. */
    private static List<Double> cheapestWalks(Network network, int k) {
        List<Double> costs = new ArrayList<>();
        int[] visits = new int[network.linkCount()];
        PriorityQueue<Walk> queue = new PriorityQueue<>(Comparator.comparingDouble(Walk::cost));
        IntStream.range(0, visits.length)
                .filter(link -> network.tail(link) == 0)
                .forEach(link -> queue.add(new Walk(link, network.cost(link))));
        while (!queue.isEmpty() && costs.size() < k) {
            Walk walk = queue.remove();
            int in = walk.lastLink();
            if (Double.isFinite(walk.cost()) && visits[in]++ < k) {
                if (network.head(in) == 1) {
                    costs.add(walk.cost());
                }
                IntStream.range(0, visits.length)
                        .filter(link -> network.tail(link) == network.head(in))
                        .forEach(link -> queue.add(
                                new Walk(link, walk.cost() + network.turnCost(in, link) + network.cost(link))));
            }
        }
        return costs;
    }

    private static void assertLegalAndLoopless(Network network, List<Route> found) {
        BruteForce bruteForce = new BruteForce(network);
        List<List<Integer>> all = bruteForce.routes(0, 1);
        assertThat(found).doesNotHaveDuplicates();
        for (Route route : found) {
            assertThat(links(route)).isIn(all);
            assertThat(route.cost()).isEqualTo(bruteForce.cost(links(route)));
        }
    }

    private static List<Integer> links(Route route) {
        return IntStream.of(route.links()).boxed().toList();
    }

    private static List<Double> costs(List<Route> routes) {
        return routes.stream().map(Route::cost).toList();
    }
}
