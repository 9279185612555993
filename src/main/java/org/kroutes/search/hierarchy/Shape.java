package org.kroutes.search.hierarchy;

import java.util.function.IntUnaryOperator;
import org.kroutes.graph.Network;

/** A network without its costs, which is all that an order depends on. */
public record Shape(int nodeCount, int linkCount, IntUnaryOperator tails, IntUnaryOperator heads) {
    public static Shape of(Network network) {
        return new Shape(network.nodeCount(), network.linkCount(), network::tail, network::head);
    }

    public int tail(int link) {
        return tails.applyAsInt(link);
    }

    public int head(int link) {
        return heads.applyAsInt(link);
    }
}
