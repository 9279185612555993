package org.kroutes.search.corridor;

import org.kroutes.search.core.NodeTree;
import org.kroutes.search.core.Potential;

/** Two trees that are grown until each has all the nodes of walks within a cost limit. */
interface GrowingTrees extends TwoTrees {
    /** Grows to the lesser of a cost and a multiple of the least cost, and returns that limit. */
    double grow(double maxCost, double maxStretch);

    /** The ends of the trip serve as landmarks. */
    @Override
    default Potential guideTo(int goal) {
        NodeTree outward = fromSource();
        NodeTree inward = toTarget();
        double before = outward.cost(goal);
        double after = inward.cost(goal);
        return node -> Math.max(0, Math.max(before - outward.cost(node), inward.cost(node) - after));
    }
}
