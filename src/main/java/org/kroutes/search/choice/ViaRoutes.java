package org.kroutes.search.choice;

import static org.kroutes.graph.Network.NO_LINK;
import static org.kroutes.search.choice.LocalGraph.NO_ARC;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.kroutes.graph.Network;

/**
 * Routes that take the cheapest way to some node and the cheapest way on. Nodes that give the same route form a plateau,
 * and a long plateau marks a route that is a natural choice, however far from the best one it lies.
 */
final class ViaRoutes {
    private static final double DETOUR_WEIGHT = 0.5;

    /** The arc after which the route follows the cheapest way to the target. */
    private record Plateau(int start, double merit) {}

    private ViaRoutes() {}

    /** The walks of the best plateaus that cost at most the horizon. They ignore turns. */
    static List<int[]> best(
            Network network, LocalGraph graph, RepeatedSearch search, CostsToGo toGo, double horizon, int count) {
        IntArrayList tree = search.tree(horizon);
        double[] lengths = new double[graph.links.length];
        List<Plateau> plateaus = new ArrayList<>();
        for (int i = tree.size() - 1; i >= 0; i--) {
            int arc = tree.get(i);
            int before = search.previous(arc);
            if (before != NO_ARC && toGo.next(graph.networkNode(graph.tails[arc])) == graph.links[arc]) {
                lengths[before] = lengths[arc] + graph.costs[arc];
            } else if (lengths[arc] > 0) {
                double cost = search.spent(arc) + graph.toGo[graph.heads[arc]];
                plateaus.add(new Plateau(arc, lengths[arc] - DETOUR_WEIGHT * cost));
            }
        }
        return plateaus.stream()
                .sorted(Comparator.comparingDouble(Plateau::merit).reversed())
                .limit(count)
                .map(plateau -> completed(network, search.linksTo(plateau.start()), toGo))
                .toList();
    }

    private static int[] completed(Network network, int[] start, CostsToGo toGo) {
        int first = toGo.next(network.head(start[start.length - 1]));
        IntStream rest = IntStream.iterate(first, link -> link != NO_LINK, link -> toGo.next(network.head(link)));
        return IntStream.concat(Arrays.stream(start), rest).toArray();
    }
}
