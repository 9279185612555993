package org.kroutes.search.core;

import static org.kroutes.graph.Network.NO_LINK;

/** A search from the source, as far as it is asked for. It ignores turns, so its costs are lower bounds. */
public final class CostsFromSource extends ForwardSearch {
    private final TimeDependentCost costFunction;
    private final boolean forward;
    private final Potential toTarget;

    /** The potential is closed with this search. */
    public CostsFromSource(TimeDependentCost costFunction, int source, Potential toTarget, Budget budget) {
        this(costFunction, true, source, toTarget, budget);
    }

    /** Against the traffic, which needs fixed costs, the source is where the ways end. */
    public CostsFromSource(
            TimeDependentCost costFunction, boolean forward, int source, Potential toTarget, Budget budget) {
        super(new Direction(costFunction.network(), forward), false, budget);
        this.forward = forward;
        this.costFunction = costFunction;
        this.toTarget = toTarget;
        startAt(source);
    }

    /** Settles one more node, if any is left. */
    public void step() {
        int link = settleNext();
        if (link != NO_LINK) {
            expand(link);
        }
    }

    /** Returns the cost to the node; infinite if there is no way. */
    public double growToNode(int node) {
        while (frontier() < spentAtNode(node)) {
            step();
        }
        return spentAtNode(node);
    }

    /** Settles every node whose cost plus potential is at most this. */
    public void growTo(double cost) {
        while (frontier() <= cost && frontier() < Double.POSITIVE_INFINITY) {
            step();
        }
    }

    /** No way to the node costs less. Exact for the nodes settled so far. Only for a search without a potential. */
    public double bound(int node) {
        return Math.min(frontier(), spentAtNode(node));
    }

    @Override
    protected double traverse(int link, double spent) {
        return spent + costFunction.cost(link, spent);
    }

    @Override
    protected double estimate(int link, double spent) {
        return spent + toTarget.leastCost(forward ? network.head(link) : network.tail(link));
    }

    @Override
    public void close() {
        toTarget.close();
        super.close();
    }
}
