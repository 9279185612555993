package org.kroutes.search.core;

/**
 * Steers a search by answering one question: what is the least cost between a node and one end of the trip? {@link
 * Potentials} chooses where the answer comes from. For one thread.
 */
@FunctionalInterface
public interface Potential extends AutoCloseable {
    /** Knows nothing, which turns A* into Dijkstra's search. */
    Potential NONE = node -> 0;

    /**
     * No way between the node and the potential's end costs less; infinite only if there is none. Rounding may keep the
     * bounds of two neighbours further apart than their link's cost, so a search must be ready to settle a label twice.
     */
    double leastCost(int node);

    /** Hands reusable arrays back. */
    @Override
    default void close() {}
}
