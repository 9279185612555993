package org.kroutes.search.alternatives;

import static org.kroutes.graph.Network.NO_LINK;

import com.carrotsearch.hppc.IntArrayList;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import org.kroutes.graph.Network;
import org.kroutes.search.core.Budget;
import org.kroutes.search.core.Direction;
import org.kroutes.search.core.Labels;
import org.kroutes.search.core.Marks;
import org.kroutes.search.core.MinHeap;
import org.kroutes.search.core.Query;

/**
 * Follows a tree from a link towards its root, as far as no earlier walk has gone. The tree ignores turns, so where it
 * takes one that is banned or has a cost, a small search finds the legal way round.
 */
final class Tracer implements AutoCloseable {
    /** The best way round a turn may branch off before it. By car in Milan, 1 loses 0.07 routes a trip. */
    private static final int LINKS_BEFORE_A_TURN = 4;

    /** Enough for a few blocks. A plateau that needs more is dropped. */
    private static final int MOST_STEPS_ROUND_A_TURN = 400;

    private final Network network;
    private final Direction direction;
    private final IntToDoubleFunction toRoot;
    private final double tolerance;
    private final int root;
    private final Budget budget;
    private final IntConsumer collector;
    private final Marks walked;
    private final Labels labels;
    private final MinHeap heap = new MinHeap();
    private final IntArrayList path = new IntArrayList();

    Tracer(Query query, ShortestPathTrees trees, boolean forward, IntConsumer collector) {
        this.collector = collector;
        network = query.network();
        direction = new Direction(network, forward);
        toRoot = forward ? trees::toTarget : trees::fromSource;
        tolerance = trees.tolerance();
        root = forward ? query.target() : query.source();
        budget = query.budget();
        walked = Marks.take(network.linkCount());
        labels = Labels.take(network.linkCount());
    }

    void walkFrom(int start) {
        path.clear();
        int link = start;
        while (link != NO_LINK && walked.get(link) == 0) {
            budget.steps(1);
            walked.set(link, 1);
            collector.accept(link);
            path.add(link);
            int node = direction.far(link);
            if (isLast(link)) {
                return;
            }
            int next = freeWayOn(link);
            link = next != NO_LINK ? next : wayRound(node);
        }
    }

    /** The tree's link after this one, if the turn onto it is free. */
    private int freeWayOn(int link) {
        int node = direction.far(link);
        double enough = Math.min(toRoot.applyAsDouble(node) + tolerance, Double.MAX_VALUE);
        for (int next = direction.first(node); next != NO_LINK; next = direction.next(next)) {
            double cost = network.cost(next);
            if (cost <= enough
                    && direction.far(next) != direction.near(link)
                    && cost + toRoot.applyAsDouble(direction.far(next)) <= enough
                    && direction.turnCost(link, next) == 0) {
                return next;
            }
        }
        return NO_LINK;
    }

    /** No route starts on a copy of a link. */
    private boolean isLast(int link) {
        return direction.far(link) == root && (direction.forward() || network.original(link) == link);
    }

    /** Collects the cheapest legal way to a node that is nearer the root than this one, and returns its last link. */
    private int wayRound(int node) {
        int start = path.get(Math.max(0, path.size() - LINKS_BEFORE_A_TURN));
        path.clear();
        labels.clear();
        heap.clear();
        labels.set(start, 0, NO_LINK);
        heap.push(0, start);
        double toBeat = toRoot.applyAsDouble(node);
        for (int steps = 0; steps < MOST_STEPS_ROUND_A_TURN && !heap.isEmpty(); steps++) {
            budget.step();
            int link = heap.pop();
            if (!labels.settle(link)) {
                continue;
            }
            if (link != start
                    && (isLast(link)
                            || (toRoot.applyAsDouble(direction.far(link)) < toBeat && freeWayOn(link) != NO_LINK))) {
                for (int before = link; before != start; before = labels.link(before)) {
                    collector.accept(before);
                }
                return link;
            }
            expand(link);
        }
        return NO_LINK;
    }

    private void expand(int link) {
        double spent = labels.cost(link);
        for (int next = direction.first(direction.far(link)); next != NO_LINK; next = direction.next(next)) {
            double cost = spent + direction.turnCost(link, next) + network.cost(next);
            if (cost < labels.cost(next)) {
                double estimate = cost + toRoot.applyAsDouble(direction.far(next));
                if (estimate < Double.POSITIVE_INFINITY) {
                    labels.set(next, cost, link);
                    heap.push(estimate, next);
                }
            }
        }
    }

    @Override
    public void close() {
        walked.close();
        labels.close();
    }
}
