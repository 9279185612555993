package org.kroutes.search.core;

import org.kroutes.graph.Network;

/**
 * One search between two different nodes of a network without negative costs.
 *
 * @param k the most routes that will be asked for
 */
public record Query(Network network, int source, int target, int k, Clock clock, Budget budget) {
    public Query(Network network, int source, int target, int k, Budget budget) {
        this(network, source, target, k, Clock.fixed(network), budget);
    }
}
