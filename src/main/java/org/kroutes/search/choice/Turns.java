package org.kroutes.search.choice;

import static org.kroutes.graph.Network.NO_LINK;

import org.kroutes.graph.Network;
import org.kroutes.search.core.LoopRule;
import org.kroutes.search.core.Query;

/** What searches that keep one label a node need to know about turns and junctions. */
final class Turns {
    private Turns() {}

    /** False for a link into a centroid or a dead end, unless the trip ends there. */
    static boolean leadsOn(Query query, int link) {
        return query.network().head(link) == query.target() || leadsOn(query.network(), link);
    }

    static boolean leadsOn(Network network, int link) {
        if (!network.hasTurnCosts()) {
            return true;
        }
        for (int out = network.firstOut(network.head(link)); out != NO_LINK; out = network.nextOut(out)) {
            if (network.turnCost(link, out) < Double.POSITIVE_INFINITY) {
                return true;
            }
        }
        return false;
    }

    /** Moves a walk that ignored turns onto the copies of its links that it may take. False if a turn is banned. */
    static boolean makeLegal(Network network, int[] links) {
        links[0] = network.original(links[0]);
        for (int i = 1; network.hasTurnCosts() && i < links.length; i++) {
            links[i] = LoopRule.permittedCopy(network, links[i - 1], links[i]);
            if (links[i] == NO_LINK) {
                return false;
            }
        }
        return true;
    }

    /** Whether a legal walk pays for no turn. */
    static boolean areFree(Network network, int[] links) {
        for (int i = 1; i < links.length; i++) {
            if (network.turnCost(links[i - 1], links[i]) > 0) {
                return false;
            }
        }
        return true;
    }

    /** Whether there is more than one way on from the end of the link, apart from a U-turn. */
    static boolean forks(Network network, int link) {
        int ways = 0;
        for (int out = network.firstOut(network.head(link)); out != NO_LINK; out = network.nextOut(out)) {
            ways += network.head(out) != network.tail(link) && isRoad(network, out) ? 1 : 0;
        }
        return ways > 1;
    }

    /** Whether there is more than one way to the start of the link, apart from a U-turn. */
    static boolean merges(Network network, int link) {
        int ways = 0;
        for (int in = network.firstIn(network.tail(link)); in != NO_LINK; in = network.nextIn(in)) {
            ways += network.tail(in) != network.head(link) && isRoad(network, in) ? 1 : 0;
        }
        return ways > 1;
    }

    /** Open, and no copy. */
    static boolean isRoad(Network network, int link) {
        return network.cost(link) < Double.POSITIVE_INFINITY && network.original(link) == link;
    }
}
