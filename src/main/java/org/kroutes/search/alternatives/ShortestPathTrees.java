package org.kroutes.search.alternatives;

import org.jspecify.annotations.Nullable;
import org.kroutes.search.core.Potential;
import org.kroutes.search.hierarchy.ViaNodeSweep;

/**
 * The least costs from a trip's source and to its target, without turns. Together they give a route through each node.
 * Off the routes within the cost limit they may be too high, or infinite.
 */
interface ShortestPathTrees extends AutoCloseable {
    double fromSource(int node);

    double toTarget(int node);

    /** Costs that differ by less may be equal. */
    double tolerance();

    /** Lists nodes of routes within the cost: all of them, or at least those of the main roads. */
    void listViaNodes(double maxCost, ViaNodeSweep.Visitor visitor);

    /** Steers a search between two nodes of such routes, and is closed by it. Null if no way costs less than this. */
    @Nullable
    Potential between(int start, int goal, double cost);

    @Override
    void close();
}
