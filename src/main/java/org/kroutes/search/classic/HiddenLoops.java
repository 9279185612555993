package org.kroutes.search.classic;

import java.util.stream.IntStream;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.search.core.Clock;
import org.kroutes.search.core.LoopRule;
import org.kroutes.search.core.Rounding;

/** The loops that a spur search cannot rule out, because only the rest of the route shows that they can be cut. */
final class HiddenLoops {
    private HiddenLoops() {}

    static boolean in(Route route, Clock clock) {
        Network network = clock.network();
        if (!network.hasTurnCosts()) {
            return false;
        }
        return (!clock.isFixed() && gainsNoTime(route, clock))
                || (meetsACopy(route, network) && !LoopRule.isLoopless(network, route.links()));
    }

    /** A loop may save time at its junction, and a later link may take that back by letting all out at once. */
    private static boolean gainsNoTime(Route route, Clock clock) {
        int[] nodes = route.nodes(clock.network());
        for (int end = 2; end < route.size(); end++) {
            for (int start = 1; start < end; start++) {
                if (nodes[start] == nodes[end] && costWithout(route, start, end, clock) <= Rounding.up(route.cost())) {
                    return true;
                }
            }
        }
        return false;
    }

    private static double costWithout(Route route, int start, int end, Clock clock) {
        int[] links = IntStream.concat(IntStream.range(0, start), IntStream.range(end, route.size()))
                .map(route::link)
                .toArray();
        double spent = clock.cost(links[0], 0);
        for (int i = 1; i < links.length; i++) {
            spent += clock.network().turnCost(links[i - 1], links[i]);
            spent += clock.cost(links[i], spent);
        }
        return spent;
    }

    /** Cutting a loop there may move what follows to other copies of its links. */
    private static boolean meetsACopy(Route route, Network network) {
        return IntStream.of(route.nodes(network))
                .flatMap(node ->
                        IntStream.iterate(network.firstOut(node), link -> link != Network.NO_LINK, network::nextOut))
                .anyMatch(link -> network.original(link) != link);
    }
}
