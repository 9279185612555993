package org.kroutes.search.disjoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.kroutes.search.disjoint.DisjointChecks.assertSound;
import static org.kroutes.search.disjoint.DisjointChecks.disjoint;
import static org.kroutes.search.disjoint.DisjointChecks.roads;
import static org.kroutes.search.disjoint.DisjointChecks.total;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.jgrapht.Graph;
import org.jgrapht.alg.flow.PushRelabelMFImpl;
import org.jgrapht.alg.flow.mincost.CapacityScalingMinimumCostFlow;
import org.jgrapht.alg.flow.mincost.MinimumCostFlowProblem.MinimumCostFlowProblemImpl;
import org.jgrapht.graph.AsUnweightedGraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.junit.jupiter.api.Test;
import org.kroutes.graph.ArrayNetwork;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.search.RouteSearch;
import org.kroutes.search.SearchOptions;
import org.kroutes.search.SearchResult;
import org.kroutes.search.Stopped;
import org.kroutes.testing.BruteForce;
import org.kroutes.testing.RandomNetworks;

@PropertyDefaults(tries = 1500, shrinking = ShrinkingMode.OFF)
class DisjointTest {
    private enum Turns {
        FREE,
        NO_U_TURNS_AND_A_ZONE,
        RESTRICTED
    }

    private record Best(int count, double cost) {}

    private record Option(Set<Integer> roads, double cost) {}

    @Property(seed = "1")
    void withoutRestrictionsCountCostAndCutAreThoseOfBruteForce(
            @ForAll long seed, @ForAll boolean uTurns, @ForAll @IntRange(min = 1, max = 5) int k) {
        Network network = streets(seed, uTurns ? Turns.FREE : Turns.NO_U_TURNS_AND_A_ZONE);
        assertBest(network, disjoint(k).build(), Set.of());
    }

    /** Without two-way roads the flow sees everything, so it is exact under any restrictions. */
    @Property(seed = "2")
    void onOneWayLinksItIsExactWithAnyTurnCosts(@ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int k) {
        assertBest(RandomNetworks.small(seed, true), disjoint(k).build(), Set.of());
    }

    /** The method does not promise the best answer here, but finds it on all these networks. */
    @Test
    void withRestrictionsOnTwoWayRoadsItBranchesToTheBest() {
        for (int seed = 0; seed < 3000; seed++) {
            Network network = streets(seed, Turns.RESTRICTED);
            SearchResult result = RouteSearch.find(network, 0, 1, disjoint(3).build());
            assertSound(result, 0, 1, Set.of());
            assertThat(outcome(result)).isEqualTo(bruteForce(network, 3, Set.of()));
        }
    }

    /** The bans force one route over the road 2-3 eastward, and the other westward or else the long way. */
    @Test
    void routesThatMayNotSwapEndsDoNotShareATwoWayRoad() {
        ArrayNetwork.Builder builder = ArrayNetwork.builder();
        builder.banTurn(builder.addLink(0, 2, 1), builder.addLink(2, 1, 1));
        builder.banTurn(builder.addLink(0, 3, 2), builder.addLink(3, 1, 1));
        int east = builder.addLink(2, 3, 1);
        int west = builder.addLink(3, 2, 1);
        builder.twoWay(east, west).banTurn(east, west).banTurn(west, east);

        SearchResult alone = RouteSearch.find(builder.build(), 0, 1, disjoint(2).build());
        builder.addLink(3, 2, 10);
        SearchResult both = RouteSearch.find(builder.build(), 0, 1, disjoint(2).build());

        assertThat(alone.routes()).extracting(Route::cost).containsExactly(3.0);
        assertThat(alone.cut()).singleElement().isIn(east, west);
        assertThat(both.routes()).extracting(Route::cost).containsExactly(3.0, 13.0);
    }

    @Property(seed = "3")
    void roadsNearTheEndsAreShared(@ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int k) {
        Network network = streets(seed, Turns.FREE);
        // Every link has length 1, so this frees just the links that leave the source or reach the target.
        Set<Integer> free = roads(
                network,
                IntStream.range(0, network.linkCount())
                        .filter(link -> network.tail(link) == 0 || network.head(link) == 1));
        boolean areasMeet = new BruteForce(network).routes(0, 1).stream().anyMatch(route -> route.size() <= 2);
        assertBest(network, disjoint(k).freeRadius(1.5).build(), areasMeet ? Set.of() : free);
    }

    @Property(seed = "4", tries = 60)
    void onGridsItAgreesWithJGraphT(@ForAll long seed) {
        Network network = RandomNetworks.grid(seed, 14, 0.15, 40);
        Graph<Integer, DefaultWeightedEdge> graph = new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
        IntStream.range(0, network.nodeCount()).forEach(graph::addVertex);
        for (int link = 0; link < network.linkCount(); link++) {
            graph.setEdgeWeight(graph.addEdge(network.tail(link), network.head(link)), network.cost(link));
        }
        int most = (int) new PushRelabelMFImpl<>(new AsUnweightedGraph<>(graph)).calculateMinCut(31, 164);
        double least = new CapacityScalingMinimumCostFlow<Integer, DefaultWeightedEdge>()
                .getMinimumCostFlow(new MinimumCostFlowProblemImpl<>(
                        graph, node -> node == 31 ? most : node == 164 ? -most : 0, edge -> 1))
                .getCost();

        SearchResult result = RouteSearch.find(network, 31, 164, disjoint(5).build());

        assertSound(result, 31, 164, Set.of());
        assertThat(result.routes()).hasSize(most);
        assertThat(result.cut()).hasSize(most);
        assertThat(total(result)).isCloseTo(least, within(1e-9));
    }

    @Test
    void theBestTwoLeaveOutTheShortestEvenWithNegativeCosts() {
        for (double middle : new double[] {1, -1}) {
            ArrayNetwork.Builder builder = ArrayNetwork.builder();
            builder.addLink(0, 2, 1);
            builder.addLink(2, 3, middle);
            builder.addLink(3, 1, 1);
            builder.addLink(0, 3, 3);
            builder.addLink(2, 1, 4);

            SearchResult one =
                    RouteSearch.find(builder.build(), 0, 1, disjoint(1).build());
            SearchResult all =
                    RouteSearch.find(builder.build(), 0, 1, disjoint(3).build());

            assertThat(total(one)).isEqualTo(2 + middle);
            assertThat(all.routes()).extracting(Route::cost).containsExactly(4.0, 5.0);
            assertThat(List.of(all.stretch(0), all.stretch(1))).containsExactly(1.0, 1.25);
            assertThat(all.stopped()).isEqualTo(Stopped.EXHAUSTED);
        }
    }

    @Test
    void aCutNearEitherEndCostsNoSearchOfTheRest() {
        int side = 200;
        ArrayNetwork.Builder builder = ArrayNetwork.builder();
        Network grid = RandomNetworks.grid(1, side, 0, 5);
        IntStream.range(0, grid.linkCount())
                .forEach(link -> builder.addLink(grid.tail(link), grid.head(link), grid.cost(link)));
        int house = side * side;
        int centre = house / 2 + side / 2;
        int in = builder.addLink(centre, house, 1);
        int out = builder.addLink(house, centre, 1);
        Network network = builder.build();
        SearchOptions options = disjoint(3).maxVisitedNodes(1000).build();

        assertThat(RouteSearch.find(network, centre + 3, house, options).cut()).containsExactly(in);
        assertThat(RouteSearch.find(network, house, centre + 3, options).cut()).containsExactly(out);
    }

    @Test
    void aSearchCutShortGivesTheBestSmallerSetAndNoCut() {
        Network grid = RandomNetworks.grid(1, 40, 0, 50);
        Set<Integer> sizes = new HashSet<>();
        for (int limit = 7000; limit < 30_000; limit += 3000) {
            SearchResult result = RouteSearch.find(
                    grid, 41, 1558, disjoint(9).maxVisitedNodes(limit).build());
            if (result.stopped() == Stopped.MAX_VISITED_NODES) {
                int size = result.routes().size();
                sizes.add(size);
                assertThat(result.cut()).isEmpty();
                assertThat(result.routes())
                        .isEqualTo(
                                RouteSearch.find(grid, 41, 1558, disjoint(size).build())
                                        .routes());
            }
        }
        assertThat(sizes).hasSizeGreaterThan(1);
    }

    @Test
    void whatItCannotHonourIsRefusedByName() {
        Network grid = RandomNetworks.grid(1, 3, 0, 5);

        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        RouteSearch.find(grid, new int[] {0, 4, 8}, disjoint(2).build(), null))
                .withMessageContainingAll("disjoint", "via points");
        assertThatIllegalArgumentException()
                .isThrownBy(disjoint(2).maxStretch(2)::build)
                .withMessageContaining("max_stretch");
        assertThatIllegalArgumentException()
                .isThrownBy(disjoint(2).departureTime(LocalTime.NOON)::build)
                .withMessageContaining("departure_time");
        assertThatIllegalArgumentException()
                .isThrownBy(SearchOptions.builder().freeRadius(5)::build)
                .withMessageContaining("free_radius needs algorithm disjoint");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> disjoint(2).set("free_radius", "-1"))
                .withMessageContaining("free_radius");
    }

    private static void assertBest(Network network, SearchOptions options, Set<Integer> free) {
        SearchResult result = RouteSearch.find(network, 0, 1, options);
        assertSound(result, 0, 1, free);
        assertThat(outcome(result)).isEqualTo(bruteForce(network, options.k(), free));
        if (result.routes().size() < options.k()) {
            assertThat(result.cut()).hasSameSizeAs(result.routes());
        }
    }

    private static Best outcome(SearchResult result) {
        return new Best(result.routes().size(), total(result) + 0.0);
    }

    private static Best bruteForce(Network network, int k, Set<Integer> free) {
        BruteForce all = new BruteForce(network);
        List<Option> options = new ArrayList<>();
        for (List<Integer> route : all.routes(0, 1)) {
            Set<Integer> roads = roads(network, route.stream().mapToInt(link -> link));
            roads.removeAll(free);
            options.add(new Option(roads, all.cost(route)));
        }
        return bestOf(options, k);
    }

    private static Best bestOf(List<Option> options, int k) {
        Best best = new Best(0, 0);
        for (int i = 0; k > 0 && i < options.size(); i++) {
            Option first = options.get(i);
            Best rest = bestOf(
                    options.stream()
                            .skip(i + 1L)
                            .filter(other -> Collections.disjoint(other.roads(), first.roads()))
                            .toList(),
                    k - 1);
            Best with = new Best(rest.count() + 1, rest.cost() + first.cost());
            if (with.count() > best.count() || (with.count() == best.count() && with.cost() < best.cost())) {
                best = with;
            }
        }
        return best;
    }

    /** Mostly two-way roads of length 1, with parallel roads, self loops, ties and zero costs. */
    private static Network streets(long seed, Turns turns) {
        Random random = new Random(seed * 7919);
        int nodes = 4 + random.nextInt(5);
        int costRange = 1 + random.nextInt(9);
        ArrayNetwork.Builder builder = ArrayNetwork.builder().addNode(nodes - 1);
        for (int road = nodes + random.nextInt(turns == Turns.RESTRICTED ? 4 : 7); road > 0; road--) {
            int a = random.nextInt(nodes);
            int b = random.nextInt(nodes);
            int link = builder.addLink(a, b, random.nextInt(costRange), 1);
            if (random.nextInt(4) > 0) {
                builder.twoWay(link, builder.addLink(b, a, random.nextInt(costRange), 1));
            }
        }
        Network plain = builder.build();
        for (int in = 0; turns != Turns.FREE && in < plain.linkCount(); in++) {
            for (int out = plain.firstOut(plain.head(in)); out != Network.NO_LINK; out = plain.nextOut(out)) {
                if (out == plain.opposite(in) || (turns == Turns.RESTRICTED && random.nextInt(3) == 0)) {
                    builder.banTurn(in, out);
                }
            }
        }
        return (turns == Turns.NO_U_TURNS_AND_A_ZONE ? builder.noThroughTraffic(2) : builder).build();
    }
}
