package org.kroutes.search.corridor;

import static org.kroutes.graph.Network.NO_LINK;

import com.carrotsearch.hppc.IntArrayList;
import java.util.function.IntConsumer;
import org.kroutes.graph.Network;
import org.kroutes.search.core.Budget;
import org.kroutes.search.core.Direction;
import org.kroutes.search.core.Labels;
import org.kroutes.search.core.Marks;
import org.kroutes.search.core.MinHeap;
import org.kroutes.search.core.NodeTree;

/**
 * Follows a tree from a link towards its root, as far as no earlier walk has gone. The tree ignores turns, so where it
 * takes one that is banned or has a cost, a small search finds the legal way round.
 */
final class Tracer implements AutoCloseable {
    /** The best way round a turn may branch off before it. */
    private static final int LINKS_BEFORE_A_TURN = 4;

    private static final int MOST_STEPS_ROUND_A_TURN = 400;

    private final Network network;
    private final Direction direction;
    private final NodeTree tree;
    private final int root;
    private final Budget budget;
    private final IntConsumer collector;
    private final Marks walked;
    private final Labels labels;
    private final MinHeap heap = new MinHeap();
    private final IntArrayList path = new IntArrayList();

    Tracer(Direction direction, NodeTree tree, int root, Budget budget, IntConsumer collector) {
        this.direction = direction;
        this.tree = tree;
        this.root = root;
        this.budget = budget;
        this.collector = collector;
        network = direction.network();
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
            int next = tree.link(node);
            link = next != NO_LINK && direction.turnCost(link, next) == 0 ? next : wayRound(node);
        }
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
        double toBeat = tree.cost(node);
        for (int steps = 0; steps < MOST_STEPS_ROUND_A_TURN && !heap.isEmpty(); steps++) {
            budget.step();
            int link = heap.pop();
            if (!labels.settle(link)) {
                continue;
            }
            if (link != start && (isLast(link) || (tree.cost(direction.far(link)) < toBeat && goesOnFreely(link)))) {
                for (int before = link; before != start; before = labels.link(before)) {
                    collector.accept(before);
                }
                return link;
            }
            expand(link);
        }
        return NO_LINK;
    }

    private boolean goesOnFreely(int link) {
        int next = tree.link(direction.far(link));
        return next != NO_LINK && direction.turnCost(link, next) == 0;
    }

    private void expand(int link) {
        double spent = labels.cost(link);
        for (int next = direction.first(direction.far(link)); next != NO_LINK; next = direction.next(next)) {
            double cost = spent + direction.turnCost(link, next) + network.cost(next);
            if (cost < labels.cost(next)) {
                double estimate = cost + tree.cost(direction.far(next));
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
