package org.kroutes.search.core;

/** Where the searches of a request get their A* potentials: from a hierarchy, or else {@link PlainPotentials}. */
public interface Potentials {
    /** Bounds on the cost from the query's source, which the caller closes. */
    Potential fromSource(Query query);

    /** Bounds on the cost to the query's target, which the caller closes. */
    Potential toTarget(Query query);

    /** Whether they are the true costs but for turns. */
    default boolean areTight() {
        return false;
    }

    /** The cheapest ways to the query's target, which the caller closes. */
    default ReverseTree reverseTree(Query query) {
        return new ReverseTree(query, fromSource(query), null);
    }
}
