package org.kroutes.search.core;

import org.kroutes.graph.Network;

/**
 * One search between two different nodes of a network without negative costs.
 *
 * @param k the most routes that will be asked for
 */
public record Query(
        Network network,
        int source,
        int target,
        int k,
        TimeDependentCost costFunction,
        Budget budget,
        Potentials potentials) {
    public Query(Network network, int source, int target, int k, TimeDependentCost costFunction, Budget budget) {
        this(network, source, target, k, costFunction, budget, PlainPotentials.INSTANCE);
    }

    public Query(Network network, int source, int target, int k, Budget budget) {
        this(network, source, target, k, TimeDependentCost.fixed(network), budget);
    }

    /** The same trip by the fixed costs of a view of its network. */
    public Query on(Network view, Potentials ofView) {
        return new Query(view, source, target, k, TimeDependentCost.fixed(view), budget, ofView);
    }

    /** Bounds on the cost from the source, which the caller closes. */
    public Potential fromSource() {
        return potentials.fromSource(this);
    }

    /** Bounds on the cost to the target, which the caller closes. */
    public Potential toTarget() {
        return potentials.toTarget(this);
    }

    /** The exact costs to the target, as far as the tree is grown. The caller closes it. */
    public ReverseTree reverseTree() {
        return potentials.reverseTree(this);
    }
}
