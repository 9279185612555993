package org.kroutes.search.core;

import static org.kroutes.graph.Network.NO_LINK;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.kroutes.graph.Network;

/** A search that ignores turns must still keep out of centroids: a way through one is often far cheaper than any route. */
public final class Centroids {
    private Centroids() {}

    /** A network without turn costs has none. */
    public static BitSet of(Network network) {
        BitSet centroids = new BitSet();
        IntStream.range(0, network.hasTurnCosts() ? network.nodeCount() : 0)
                .filter(node -> isCentroid(network, node))
                .forEach(centroids::set);
        return centroids;
    }

    /** Whether the node joins two others, yet allows no turn. The end of a cul-de-sac is none. */
    public static boolean isCentroid(Network network, int node) {
        boolean joins = false;
        for (int in = network.firstIn(node); in != NO_LINK; in = network.nextIn(in)) {
            for (int out = network.firstOut(node); out != NO_LINK; out = network.nextOut(out)) {
                if (network.cost(in) + network.cost(out) < Double.POSITIVE_INFINITY) {
                    if (network.turnCost(in, out) < Double.POSITIVE_INFINITY) {
                        return false;
                    }
                    joins |= network.tail(in) != network.head(out);
                }
            }
        }
        return joins;
    }
}
