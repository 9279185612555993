package org.kroutes.search.via;

import static org.kroutes.graph.Network.NO_LINK;

import com.carrotsearch.hppc.IntArrayList;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.kroutes.graph.Network;
import org.kroutes.search.core.IntLists;
import org.kroutes.search.core.Marks;
import org.kroutes.search.core.MinHeap;

/**
 * Finds some way between two nodes, not a cheap one. A flood from each end heads for the other by turns, so the work is
 * about one route's length if there is a way, and twice the smaller side if there is none.
 */
public final class Connection {
    /** Above any bound, so that a flood takes a shunned link only when it has nothing else left. */
    private static final double SHUNNED = 1e12;

    private Connection() {}

    public static boolean exists(Network network, int source, int target) {
        return someWay(network, source, target, link -> false) != null;
    }

    /** The links of a way that takes shunned ones only where it must; null if there is no way at all. */
    public static int @Nullable [] someWay(Network network, int source, int target, IntPredicate shunned) {
        if (source == target) {
            return new int[0];
        }
        try (Flood forward = new Flood(network, source, target, true, shunned);
                Flood backward = new Flood(network, target, source, false, shunned)) {
            for (boolean ahead = true; ; ahead = !ahead) {
                Flood own = ahead ? forward : backward;
                Flood other = ahead ? backward : forward;
                int link = own.step();
                if (link == NO_LINK) {
                    return null;
                }
                boolean arrived = own.farEnd(link) == own.goal;
                if (arrived || other.hasTaken(link)) {
                    int beyond = arrived ? NO_LINK : other.before(link);
                    IntArrayList way = new IntArrayList();
                    forward.trace(ahead ? link : beyond, way);
                    IntLists.reverse(way);
                    backward.trace(ahead ? beyond : link, way);
                    return way.toArray();
                }
            }
        }
    }

    private static final class Flood implements AutoCloseable {
        private final Network network;
        private final int start;
        private final int goal;
        private final boolean forward;
        private final IntPredicate shunned;
        private final MinHeap front = new MinHeap();

        /** For a link that was seen, the link before it plus 2. */
        private final Marks seen;

        private final Marks taken;

        Flood(Network network, int start, int goal, boolean forward, IntPredicate shunned) {
            this.network = network;
            this.start = start;
            this.goal = goal;
            this.forward = forward;
            this.shunned = shunned;
            seen = Marks.take(network.linkCount());
            taken = Marks.take(network.linkCount());
            spread(start, NO_LINK, 0);
        }

        /** Takes one more link, or none if the flood has run dry. */
        int step() {
            if (front.isEmpty()) {
                return NO_LINK;
            }
            double shunnedSoFar = Math.floor(front.minKey() / SHUNNED);
            int link = front.pop();
            taken.set(link, 1);
            spread(farEnd(link), link, shunnedSoFar);
            return link;
        }

        private void spread(int node, int from, double shunnedSoFar) {
            int link = forward ? network.firstOut(node) : network.firstIn(node);
            for (; link != NO_LINK; link = forward ? network.nextOut(link) : network.nextIn(link)) {
                if (seen.get(link) == 0 && mayTake(from, link)) {
                    seen.set(link, from + 2);
                    int end = farEnd(link);
                    double toGo = forward ? network.lowerBound(end, goal) : network.lowerBound(goal, end);
                    double count = shunnedSoFar + (shunned.test(link) ? 1 : 0);
                    front.push(count * SHUNNED + Math.max(0, Math.min(toGo, SHUNNED / 2)), link);
                }
            }
        }

        private boolean mayTake(int from, int link) {
            boolean startsOnCopy = network.tail(link) == (forward ? start : goal) && network.original(link) != link;
            if (network.cost(link) == Double.POSITIVE_INFINITY || farEnd(link) == start || startsOnCopy) {
                return false;
            }
            return from == NO_LINK
                    || Double.isFinite(forward ? network.turnCost(from, link) : network.turnCost(link, from));
        }

        int farEnd(int link) {
            return forward ? network.head(link) : network.tail(link);
        }

        boolean hasTaken(int link) {
            return taken.get(link) != 0;
        }

        int before(int link) {
            return seen.get(link) - 2;
        }

        void trace(int last, IntArrayList way) {
            for (int link = last; link != NO_LINK; link = before(link)) {
                way.add(link);
            }
        }

        @Override
        public void close() {
            seen.close();
            taken.close();
        }
    }
}
