package org.kroutes.search.via;

import com.carrotsearch.hppc.IntArrayList;
import java.util.function.IntPredicate;
import org.kroutes.graph.Network;
import org.kroutes.search.core.NetworkView;

/** The network of a leg with some of the links at its ends closed. */
final class LegEnds extends NetworkView {
    private final IntArrayList closed;

    private LegEnds(Network network, IntArrayList closed) {
        super(network);
        this.closed = closed;
    }

    static Network of(Network network, int source, IntPredicate mayLeave, int target, IntPredicate mayArrive) {
        IntArrayList closed = new IntArrayList();
        for (int link = network.firstOut(source); link != NO_LINK; link = network.nextOut(link)) {
            if (!mayLeave.test(link)) {
                closed.add(link);
            }
        }
        for (int link = network.firstIn(target); link != NO_LINK; link = network.nextIn(link)) {
            if (!mayArrive.test(link)) {
                closed.add(link);
            }
        }
        return closed.size() == 0 ? network : new LegEnds(network, closed);
    }

    @Override
    public double cost(int link) {
        return closed.contains(link) ? Double.POSITIVE_INFINITY : network.cost(link);
    }
}
