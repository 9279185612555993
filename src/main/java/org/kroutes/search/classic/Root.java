package org.kroutes.search.classic;

import static org.kroutes.graph.Network.NO_LINK;

import java.util.Arrays;
import org.kroutes.graph.Network;
import org.kroutes.search.core.Query;
import org.kroutes.search.core.Rounding;

/** The first links of a route, which a spur continues. Knows which continuations would close a loop with it. */
final class Root {
    private static final int NEVER = -1;

    private final Query query;
    private final Network network;
    private final Operations operations;
    /** For each node, the last position whose link enters it. */
    private final int[] lastEntry;

    private int[] links = new int[0];
    private int[] earlierEntry = new int[0];
    private double[] spent = new double[0];
    private int size;

    Root(Query query, Operations operations) {
        this.query = query;
        this.operations = operations;
        network = query.network();
        query.budget().hold((long) Integer.BYTES * network.nodeCount());
        lastEntry = new int[network.nodeCount()];
        Arrays.fill(lastEntry, NEVER);
    }

    /** Becomes the empty root of this route. */
    void restart(int[] route) {
        while (size > 0) {
            lastEntry[network.head(links[--size])] = NEVER;
        }
        links = route;
        earlierEntry = new int[route.length];
        spent = new double[route.length];
    }

    /** Takes in the route's next link, unless that closes a loop. */
    boolean grow() {
        int link = links[size];
        double leaving = leaving(lastLink(), cost(), link);
        if (closesLoop(link, leaving, true)) {
            return false;
        }
        spent[size] = arrival(link, leaving);
        earlierEntry[size] = lastEntry[network.head(link)];
        lastEntry[network.head(link)] = size++;
        return true;
    }

    int lastLink() {
        return size == 0 ? NO_LINK : links[size - 1];
    }

    int lastNode() {
        return size == 0 ? query.source() : network.head(lastLink());
    }

    double cost() {
        return size == 0 ? 0 : spent[size - 1];
    }

    /** The root's links, with room for a spur behind them. */
    int[] linksWithRoom(int spurSize) {
        return Arrays.copyOf(links, size + spurSize);
    }

    /** The cost spent on entering {@code out}, turn included; infinite if it may not follow {@code in}. */
    double leaving(int in, double arrival, int out) {
        if (in == NO_LINK) {
            return network.original(out) == out ? arrival : Double.POSITIVE_INFINITY;
        }
        return network.hasTurnCosts() ? operations.add(arrival, network.turnCost(in, out)) : arrival;
    }

    /**
     * With turn costs a junction of the root may be passed again, as long as the root could not have turned onto the
     * link as cheaply. Arriving earlier never hurts under this rule, so Dijkstra's algorithm stays exact.
     *
     * @param leavesDirectly whether the link follows the root's last link with nothing between
     */
    boolean closesLoop(int link, double leaving, boolean leavesDirectly) {
        operations.comparisons++;
        int head = network.head(link);
        if (head == query.source()) {
            return true;
        }
        if (!network.hasTurnCosts()) {
            return lastEntry[head] != NEVER;
        }
        for (int entry = lastEntry[network.tail(link)]; entry != NEVER; entry = earlierEntry[entry]) {
            boolean justArrived = entry == size - 1 && leavesDirectly;
            if (!justArrived) {
                double direct = arrival(link, leaving(links[entry], spent[entry], link));
                if (!operations.less(Rounding.up(arrival(link, leaving)), direct)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The cost spent at the end of a link that is entered at the given cost. */
    double arrival(int link, double leaving) {
        return operations.add(leaving, query.costFunction().cost(link, leaving));
    }
}
