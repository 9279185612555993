package org.kroutes.search.core;

import static org.kroutes.graph.Network.NO_LINK;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.kroutes.graph.Network;

/**
 * The definition of loopless: no stretch that returns to the same node can be cut out leaving a legal route that costs
 * no more. Without turn costs that is "no node twice".
 */
public final class LoopRule {
    private LoopRule() {}

    /** Whether a legal, complete route is loopless. */
    public static boolean isLoopless(Network network, int[] links) {
        return isLoopless(TimeDependentCost.fixed(network), links);
    }

    /** The same where link costs may depend on the time. */
    public static boolean isLoopless(TimeDependentCost costFunction, int[] links) {
        Network network = costFunction.network();
        if (links.length == 0) {
            return true;
        }
        int source = network.tail(links[0]);
        int target = network.head(links[links.length - 1]);
        for (int end = 1; end <= links.length; end++) {
            int node = network.head(links[end - 1]);
            if (node == source || (node == target && end < links.length)) {
                return false;
            }
        }
        return withoutOneLoop(costFunction, links) == null;
    }

    /** A legal route that passes neither of its ends, with every needless stretch cut out. */
    public static int[] withoutLoops(TimeDependentCost costFunction, int[] links) {
        int[] route = links;
        for (int[] shorter = links; shorter != null; shorter = withoutOneLoop(costFunction, route)) {
            route = shorter;
        }
        return route;
    }

    private static int @Nullable [] withoutOneLoop(TimeDependentCost costFunction, int[] links) {
        Network network = costFunction.network();
        try (Marks lastArrival = Marks.take(network.nodeCount())) {
            int[] earlierArrival = new int[links.length + 1];
            for (int end = 1; end <= links.length; end++) {
                int node = network.head(links[end - 1]);
                earlierArrival[end] = lastArrival.get(node);
                lastArrival.set(node, end);
                for (int start = earlierArrival[end]; start > 0; start = earlierArrival[start]) {
                    int[] shorter = cutOut(costFunction, links, start, end);
                    if (shorter != null) {
                        return shorter;
                    }
                }
            }
        }
        return null;
    }

    /**
     * The route without the links from start up to end; null if that is illegal or dearer. The links after the cut are
     * replaced by the restriction copies that the new turn leads to.
     */
    private static int @Nullable [] cutOut(TimeDependentCost costFunction, int[] links, int start, int end) {
        Network network = costFunction.network();
        int[] cut = Arrays.copyOf(links, links.length - (end - start));
        for (int i = start; i < cut.length; i++) {
            cut[i] = permittedCopy(network, cut[i - 1], links[i + end - start]);
            if (cut[i] == NO_LINK) {
                return null;
            }
        }
        return costFunction.cost(cut) <= Rounding.up(costFunction.cost(links)) ? cut : null;
    }

    /** The link, or the copy of it, that may follow link {@code in}; none if the turn is banned. */
    public static int permittedCopy(Network network, int in, int link) {
        for (int out = network.firstOut(network.head(in)); out != NO_LINK; out = network.nextOut(out)) {
            if (network.original(out) == network.original(link)
                    && network.turnCost(in, out) + network.cost(out) < Double.POSITIVE_INFINITY) {
                return out;
            }
        }
        return NO_LINK;
    }
}
