package org.kroutes.search.disjoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kroutes.graph.Network.NO_LINK;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.search.Algorithm;
import org.kroutes.search.SearchOptions;
import org.kroutes.search.SearchResult;
import org.kroutes.search.core.LoopRule;
import org.kroutes.search.core.TimeDependentCost;

/** What holds for every answer of {@code disjoint}, whatever the turn restrictions. */
final class DisjointChecks {
    private DisjointChecks() {}

    static SearchOptions.Builder disjoint(int k) {
        return SearchOptions.builder().algorithm(Algorithm.DISJOINT).k(k);
    }

    static double total(SearchResult result) {
        return result.routes().stream().mapToDouble(Route::cost).sum();
    }

    static int road(Network network, int link) {
        int original = network.original(link);
        return Math.max(original, network.opposite(original));
    }

    /** Routes are legal, loopless, in order, and share none but the free roads. The cut leaves no route. */
    static void assertSound(SearchResult result, int source, int target, Set<Integer> freeRoads) {
        Network network = result.network();
        assertThat(result.routes()).doesNotHaveDuplicates().allSatisfy(route -> {
            int[] nodes = route.nodes(network);
            assertThat(nodes).startsWith(source).endsWith(target);
            assertThat(IntStream.of(route.links()).map(network::tail).toArray())
                    .isEqualTo(IntStream.of(nodes).limit(route.size()).toArray());
            assertThat(Math.abs(TimeDependentCost.fixed(network).cost(route.links()) - route.cost()))
                    .isLessThan(1e-6);
            assertThat(LoopRule.isLoopless(network, route.links())).isTrue();
        });
        assertThat(result.routes().stream().map(Route::cost).toList()).isSorted();
        assertThat(result.routes().stream()
                        .flatMap(route -> roads(network, IntStream.of(route.links())).stream())
                        .filter(road -> !freeRoads.contains(road)))
                .doesNotHaveDuplicates();
        if (result.routes().size() == result.options().k()) {
            assertThat(result.cut()).isEmpty();
        } else {
            Set<Integer> cut = roads(network, result.cut().stream().mapToInt(link -> link));
            assertThat(cut).hasSameSizeAs(result.cut());
            assertThat(connected(network, source, target, cut)).isFalse();
        }
    }

    static Set<Integer> roads(Network network, IntStream links) {
        return links.mapToObj(link -> road(network, link)).collect(Collectors.toSet());
    }

    private static boolean connected(Network network, int source, int target, Set<Integer> closedRoads) {
        BitSet seen = new BitSet();
        Deque<Integer> open = new ArrayDeque<>(List.of(NO_LINK));
        while (!open.isEmpty()) {
            int in = open.remove();
            int node = in == NO_LINK ? source : network.head(in);
            if (node == target) {
                return true;
            }
            for (int out = network.firstOut(node); out != NO_LINK; out = network.nextOut(out)) {
                double cost = network.cost(out) + (in == NO_LINK ? 0 : network.turnCost(in, out));
                if (Double.isFinite(cost) && !seen.get(out) && !closedRoads.contains(road(network, out))) {
                    seen.set(out);
                    open.add(out);
                }
            }
        }
        return false;
    }
}
