package org.kroutes.search.choice;

import static org.kroutes.graph.Network.NO_LINK;

import com.carrotsearch.hppc.IntHashSet;
import java.util.function.IntPredicate;
import org.kroutes.graph.Network;
import org.kroutes.search.core.Flood;
import org.kroutes.search.core.Query;

/**
 * Floods backwards from the target, to find out that it has few ways in. A search from the source would learn that only
 * by covering the whole map.
 */
final class Bottlenecks {
    private static final int MOST_NODES_BEHIND_BRIDGES = 2048;

    private Bottlenecks() {}

    /** Whether the closed links shut the target in with fewer nodes than given, and without the source. */
    static boolean isWalledIn(Query query, IntPredicate closed, int mostNodes) {
        try (Flood flood = new Flood(query.network().nodeCount())) {
            flood.startAt(query.target());
            return runsDry(flood, query, closed, mostNodes) && !flood.hasReached(query.source());
        }
    }

    /** The originals of a route's last links that no other route avoids. Those far from the target are missed. */
    static IntHashSet bridges(Query query, int[] route) {
        Network network = query.network();
        IntHashSet onRoute = new IntHashSet(route.length);
        for (int link : route) {
            onRoute.add(network.original(link));
        }
        IntPredicate closed = link -> onRoute.contains(network.original(link));
        IntHashSet bridges = new IntHashSet();
        try (Flood flood = new Flood(network.nodeCount())) {
            flood.startAt(query.target());
            int last = route.length - 1;
            while (last >= 0 && runsDry(flood, query, closed, MOST_NODES_BEHIND_BRIDGES)) {
                int first = 0;
                while (first <= last && !flood.hasReached(network.tail(route[first]))) {
                    first++;
                }
                // If the flood has come round to no earlier node of the route, only the route itself leads here.
                if (first > last) {
                    bridges.add(network.original(route[last]));
                }
                for (first = Math.min(first, last); last >= first; last--) {
                    flood.add(network.tail(route[last]));
                }
            }
        }
        return bridges;
    }

    private static boolean runsDry(Flood flood, Query query, IntPredicate closed, int mostNodes) {
        Network network = query.network();
        while (!flood.isDry() && flood.takenCount() < mostNodes) {
            query.budget().steps(1);
            int node = flood.take();
            int first = node == query.source() ? NO_LINK : network.firstIn(node);
            for (int link = first; link != NO_LINK; link = network.nextIn(link)) {
                if (network.cost(link) < Double.POSITIVE_INFINITY && !closed.test(link) && Turns.leadsOn(query, link)) {
                    flood.add(network.tail(link));
                }
            }
        }
        return flood.isDry();
    }
}
