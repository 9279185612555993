package org.kroutes.graph;

import java.util.Arrays;

/** A network has a cycle of negative cost, so its cheapest loopless routes cannot be found efficiently. */
public final class NegativeCycleException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final int[] nodes;

    NegativeCycleException(int[] nodes) {
        super("The network has a negative cycle through the nodes " + Arrays.toString(nodes));
        this.nodes = nodes;
    }

    /** The nodes of the cycle in driving order, each once. */
    public int[] nodes() {
        return nodes.clone();
    }
}
