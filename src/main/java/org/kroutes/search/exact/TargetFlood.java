package org.kroutes.search.exact;

import static org.kroutes.graph.Network.NO_LINK;

import com.carrotsearch.hppc.IntArrayList;
import org.kroutes.graph.Network;
import org.kroutes.search.core.Marks;
import org.kroutes.search.core.Query;

/**
 * Floods backwards from the target, a node for each step of a spur search. When the prefix has used up the only way
 * into the target's cul-de-sac or valley, the flood runs dry long before the spur search has seen the rest of the map.
 */
final class TargetFlood implements AutoCloseable {
    private final Network network;
    private final int target;
    private final Prefix prefix;
    private final Marks flooded;
    private final IntArrayList nodes = new IntArrayList();
    private int done;
    private boolean metPrefixEnd;

    TargetFlood(Query query, Prefix prefix) {
        network = query.network();
        target = query.target();
        this.prefix = prefix;
        flooded = Marks.take(network.nodeCount());
    }

    void start() {
        flooded.clear();
        flooded.set(target, 1);
        nodes.clear();
        nodes.add(target);
        done = 0;
        metPrefixEnd = false;
    }

    /** Takes one step. It ignores turn bans, which can only make it flood too much. */
    boolean provesTargetSealedOff() {
        if (metPrefixEnd || done == nodes.size()) {
            return !metPrefixEnd;
        }
        int prefixEnd = network.head(prefix.lastLink());
        for (int link = network.firstIn(nodes.get(done++)); link != NO_LINK; link = network.nextIn(link)) {
            int tail = network.tail(link);
            if (flooded.get(tail) > 0 || network.cost(link) == Double.POSITIVE_INFINITY) {
                continue;
            }
            if (tail == prefixEnd) {
                metPrefixEnd |= !prefix.blocksNext(link, prefix.spent());
            } else if (!prefix.blocksLater(link, prefix.spent())) {
                flooded.set(tail, 1);
                nodes.add(tail);
            }
        }
        return false;
    }

    @Override
    public void close() {
        flooded.close();
    }
}
