package org.kroutes.search.via;

import static org.kroutes.graph.Network.NO_LINK;

import com.carrotsearch.hppc.IntArrayList;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.kroutes.graph.Network;
import org.kroutes.search.core.Budget;
import org.kroutes.search.core.Direction;
import org.kroutes.search.core.ForwardSearch;

/**
 * Finds some way between two nodes, not a cheap one. A greedy search from each end heads for the other by turns, so the
 * work is about one route's length if there is a way, and twice the smaller side if there is none.
 */
public final class Connection {
    /** Above any bound, so that a search takes a shunned link only when it has nothing else left. */
    private static final double SHUNNED = 1e12;

    private Connection() {}

    public static boolean exists(Network network, int source, int target) {
        return exists(network, source, target, Budget.uninterruptible());
    }

    static boolean exists(Network network, int source, int target, Budget budget) {
        return someWay(network, source, target, link -> false, budget) != null;
    }

    /** The links of a way that takes shunned ones only where it must; null if there is no way at all. */
    public static int @Nullable [] someWay(Network network, int source, int target, IntPredicate shunned) {
        return someWay(network, source, target, shunned, Budget.uninterruptible());
    }

    private static int @Nullable [] someWay(
            Network network, int source, int target, IntPredicate shunned, Budget budget) {
        if (source == target) {
            return new int[0];
        }
        try (Side forward = new Side(new Direction(network, true), source, target, shunned);
                Side backward = new Side(new Direction(network, false), target, source, shunned)) {
            for (boolean ahead = true; ; ahead = !ahead) {
                Side own = ahead ? forward : backward;
                Side other = ahead ? backward : forward;
                // Takes time, but is no part of the search that max_visited_nodes limits.
                budget.steps(1);
                int link = own.settleNext();
                if (link == NO_LINK) {
                    return null;
                }
                boolean arrived = own.direction.far(link) == own.goal;
                if (arrived || other.isSettled(link)) {
                    int beyond = arrived ? NO_LINK : other.previous(link);
                    IntArrayList way = new IntArrayList();
                    forward.trace(NO_LINK, ahead ? link : beyond, way);
                    for (int rest = ahead ? beyond : link; rest != NO_LINK; rest = backward.previous(rest)) {
                        way.add(rest);
                    }
                    return way.toArray();
                }
                own.expand(link);
            }
        }
    }

    /** What it has spent is the number of shunned links. Among equals it goes on from the link nearest to its goal. */
    private static final class Side extends ForwardSearch {
        private final Direction direction;
        private final int start;
        private final int goal;
        private final IntPredicate shunned;

        Side(Direction direction, int start, int goal, IntPredicate shunned) {
            super(direction, true, Budget.uninterruptible());
            this.direction = direction;
            this.start = start;
            this.goal = goal;
            this.shunned = shunned;
            startAt(start);
        }

        @Override
        protected double turn(int walked, int following) {
            return Double.isFinite(super.turn(walked, following)) ? 0 : Double.POSITIVE_INFINITY;
        }

        @Override
        protected double traverse(int link, double spent) {
            boolean startsOnCopy = !direction.forward() && network.tail(link) == goal && network.original(link) != link;
            if (network.cost(link) == Double.POSITIVE_INFINITY || direction.far(link) == start || startsOnCopy) {
                return Double.POSITIVE_INFINITY;
            }
            return spent + (shunned.test(link) ? 1 : 0);
        }

        @Override
        protected double estimate(int link, double spent) {
            int end = direction.far(link);
            double toGo = direction.forward() ? network.lowerBound(end, goal) : network.lowerBound(goal, end);
            return spent * SHUNNED + Math.max(0, Math.min(toGo, SHUNNED / 2));
        }
    }
}
