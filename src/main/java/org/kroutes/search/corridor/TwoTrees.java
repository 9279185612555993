package org.kroutes.search.corridor;

import org.kroutes.search.core.NodeTree;
import org.kroutes.search.core.Potential;

/** A tree from the source and one to the target. Together they give a route through every link between the two. */
interface TwoTrees extends AutoCloseable {
    NodeTree fromSource();

    NodeTree toTarget();

    /** Offers links at which a plateau may begin: on a small map all of them, on a large one those of main roads. */
    void offerPlateaus(double maxCost, Plateaus plateaus);

    /** False only if no way between two such nodes costs less. */
    default boolean mayCostLess(int start, int goal, double cost) {
        return true;
    }

    /** Steers a search between two nodes of a route within the cost limit. */
    Potential guideTo(int goal);

    @Override
    void close();
}
