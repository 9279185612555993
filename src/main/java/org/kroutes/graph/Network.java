package org.kroutes.graph;

/**
 * A directed network whose nodes and links are numbered from 0. Parallel links, self loops and zero costs are allowed.
 * It must not change while it is searched.
 *
 * <pre>{@code
 * for (int link = network.firstOut(node); link != Network.NO_LINK; link = network.nextOut(link)) { ... }
 * }</pre>
 */
public interface Network {
    /** Ends a list of links. */
    int NO_LINK = -1;

    int nodeCount();

    int linkCount();

    /** The node that the link leaves. */
    int tail(int link);

    /** The node that the link enters. */
    int head(int link);

    /** Infinite for a closed link. Only an {@link ArrayNetwork} may have negative costs. */
    double cost(int link);

    /** What overlap is measured in; never negative. */
    double length(int link);

    int firstOut(int node);

    int nextOut(int link);

    int firstIn(int node);

    int nextIn(int link);

    /** False if every turn is free, which lets a search keep one label a node instead of one a link. */
    default boolean hasTurnCosts() {
        return false;
    }

    /** The cost of following link {@code in} by link {@code out}: not negative, and infinite for a banned turn. */
    default double turnCost(int in, int out) {
        return 0;
    }

    /** Whether going from link {@code in} to link {@code out} is a U-turn. By default, any link back to its tail is. */
    default boolean turnsRound(int in, int out) {
        return head(out) == tail(in);
    }

    /**
     * The link that this one is a copy of, or else the link itself. Copies express restrictions that span several
     * links. No route starts on a copy, and a link may turn onto at most one of an original and its copies.
     */
    default int original(int link) {
        return link;
    }

    /** The other direction of the same two-way road, or else {@link #NO_LINK}. Disjoint routes count the two as one. */
    default int opposite(int link) {
        return NO_LINK;
    }

    /** The network for one leg of a trip through via points, counted from 0. Only its costs may differ. */
    default Network forLeg(int leg) {
        return this;
    }

    /** An A* potential: no way between the nodes costs less. The tighter it is, the faster they are. */
    default double lowerBound(int fromNode, int toNode) {
        return 0;
    }
}
