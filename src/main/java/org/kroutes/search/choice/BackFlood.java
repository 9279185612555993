package org.kroutes.search.choice;

import static org.kroutes.graph.Network.NO_LINK;

import com.carrotsearch.hppc.IntArrayList;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.kroutes.graph.Network;
import org.kroutes.search.core.Query;

/**
 * Spreads backwards from the target, to find out that it has few ways in. A search from the source would learn that only
 * by covering the whole map.
 */
final class BackFlood {
    private static final int MOST_NODES_BEHIND_BRIDGES = 2048;

    private final Query query;
    private final Network network;
    private final Numbering reached = new Numbering();
    private final IntArrayList nodes = new IntArrayList();
    private int done;

    private BackFlood(Query query) {
        this.query = query;
        network = query.network();
        reach(query.target());
    }

    /** Whether the closed links shut the target in with fewer nodes than given, and without the source. */
    static boolean isWalledIn(Query query, IntPredicate closed, int mostNodes) {
        BackFlood flood = new BackFlood(query);
        return flood.runsDry(closed, mostNodes) && flood.reached.find(query.source()) == Numbering.NONE;
    }

    /** The positions of a route's last links that no other route avoids. Those far from the target are missed. */
    static BitSet bridges(Query query, int[] route) {
        Network network = query.network();
        BackFlood flood = new BackFlood(query);
        Numbering onRoute = new Numbering();
        for (int link : route) {
            onRoute.add(network.original(link));
        }
        IntPredicate closed = link -> onRoute.find(network.original(link)) != Numbering.NONE;
        BitSet bridges = new BitSet();
        int last = route.length - 1;
        while (last >= 0 && flood.runsDry(closed, MOST_NODES_BEHIND_BRIDGES)) {
            int first = 0;
            while (first <= last && flood.reached.find(network.tail(route[first])) == Numbering.NONE) {
                first++;
            }
            // If the flood has come round to no earlier node of the route, only the route itself leads here.
            bridges.set(last, first > last);
            for (first = Math.min(first, last); last >= first; last--) {
                flood.reach(network.tail(route[last]));
            }
        }
        return bridges;
    }

    private boolean runsDry(IntPredicate closed, int mostNodes) {
        while (done < nodes.size() && done < mostNodes) {
            query.budget().steps(1);
            int node = nodes.get(done++);
            int first = node == query.source() ? NO_LINK : network.firstIn(node);
            for (int link = first; link != NO_LINK; link = network.nextIn(link)) {
                if (network.cost(link) < Double.POSITIVE_INFINITY && !closed.test(link) && Turns.leadsOn(query, link)) {
                    reach(network.tail(link));
                }
            }
        }
        return done == nodes.size();
    }

    private void reach(int node) {
        if (reached.add(node) == nodes.size()) {
            nodes.add(node);
        }
    }
}
