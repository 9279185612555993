package org.kroutes.search.classic;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.kroutes.graph.Network;

/** A walk as Dantzig's method makes it: nothing, one link, or two earlier walks end to end, which it shares. */
final class JoinedWalk {
    static final JoinedWalk EMPTY = ofLink(Network.NO_LINK, 0);

    final double cost;
    private final int link;
    private final @Nullable JoinedWalk first;
    private final @Nullable JoinedWalk second;

    private JoinedWalk(double cost, int link, @Nullable JoinedWalk first, @Nullable JoinedWalk second) {
        this.cost = cost;
        this.link = link;
        this.first = first;
        this.second = second;
    }

    static JoinedWalk ofLink(int link, double cost) {
        return new JoinedWalk(cost, link, null, null);
    }

    @SuppressWarnings("ReferenceEquality")
    JoinedWalk then(JoinedWalk next) {
        if (this == EMPTY || next == EMPTY) {
            return this == EMPTY ? next : this;
        }
        return new JoinedWalk(cost + next.cost, Network.NO_LINK, this, next);
    }

    /** Lists the links of walks. It keeps its arrays, as the recurrence check asks very often. */
    static final class Tracer {
        private final Deque<JoinedWalk> waiting = new ArrayDeque<>();
        private final IntArrayList links = new IntArrayList();

        /** The list is valid until the next call. */
        IntArrayList links(JoinedWalk walk) {
            links.clear();
            for (JoinedWalk part = walk; part != null; ) {
                if (part.second != null) {
                    waiting.push(part.second);
                    part = part.first;
                } else {
                    if (part.link != Network.NO_LINK) {
                        links.add(part.link);
                    }
                    part = waiting.poll();
                }
            }
            return links;
        }
    }
}
