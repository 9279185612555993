package org.kroutes.search.core;

import static org.kroutes.graph.Network.NO_LINK;

import org.jspecify.annotations.Nullable;
import org.kroutes.graph.Network;

/**
 * The cheapest ways to one target, grown backwards by A* only as far as it is asked for. It has one label a node, or
 * one a link where turns have costs.
 *
 * <p>Invariant: once grown to a cost, {@link #toGo} is exact after every link that a walk from the source to the target
 * of at most that cost can use. After other links it is too high or infinite, which keeps them out all the same.
 */
public final class ReverseTree implements AutoCloseable {
    /** Stands for the source of a tree that serves many. */
    public static final int ANY_SOURCE = -1;

    /** Keeps rounding from hiding a walk that costs exactly the limit. */
    private static final double MARGIN = 1 + 1e-9;

    /** Replaces the link costs by bounds that depend on what is left to go after the link. */
    @FunctionalInterface
    public interface CostBounds {
        double leastCost(int link, double toGoAfter);
    }

    private final Network network;
    private final boolean byLink;
    private final int source;
    private final @Nullable CostBounds bounds;
    private final Labels labels;
    private final MinHeap heap = new MinHeap();
    private final int target;
    private @Nullable CostsFromSource ahead;

    public ReverseTree(Network network, int source, int target, @Nullable CostBounds bounds) {
        this.network = network;
        this.source = source;
        this.target = target;
        this.bounds = bounds;
        byLink = network.hasTurnCosts();
        labels = Labels.take(byLink ? network.linkCount() : network.nodeCount());
        for (int link = network.firstIn(target); link != NO_LINK; link = network.nextIn(link)) {
            labels.set(state(link), 0, NO_LINK);
            heap.push(0, state(link));
        }
    }

    /** The size of a tree's arrays. */
    public static long bytes(Network network) {
        return 16L * (network.hasTurnCosts() ? network.linkCount() : network.nodeCount());
    }

    private int state(int link) {
        return byLink ? link : network.head(link);
    }

    /** The cost from the end of the link to the target. */
    public double toGo(int link) {
        return labels.cost(state(link));
    }

    /** The link to take after one with a finite {@link #toGo}; none at the target. */
    public int next(int link) {
        return labels.link(state(link));
    }

    /** Whether an infinite {@link #toGo} is final. */
    public boolean isComplete() {
        return heap.isEmpty();
    }

    /** Grows until the cheapest cost from the node is known, and returns it; infinite if there is no way. */
    public double cheapestFrom(int node, Budget budget) {
        if (node == source && ahead == null && network.lowerBound(source, target) == 0) {
            meetHalfway(budget);
        }
        double cheapest = knownCostFrom(node);
        while (!heap.isEmpty() && heap.minKey() <= cheapest) {
            budget.step();
            if (settleNext() == node) {
                cheapest = knownCostFrom(node);
            }
        }
        return cheapest;
    }

    /** A network without bounds gets them from a search that comes to meet the tree. Two half radii cover less than one. */
    private void meetHalfway(Budget budget) {
        CostsFromSource forward = new CostsFromSource(Clock.fixed(network), source, budget);
        boolean met = false;
        while (!met && !heap.isEmpty() && forward.frontier() < Double.POSITIVE_INFINITY) {
            forward.step();
            int node = settleNext();
            met = node >= 0 && forward.spentAtNode(node) < Double.POSITIVE_INFINITY;
        }
        ahead = forward;
        IntList open = new IntList();
        while (!heap.isEmpty()) {
            open.add(heap.pop());
        }
        for (int i = 0; i < open.size(); i++) {
            int state = open.get(i);
            queue(labels.cost(state) + fromSource(byLink ? network.head(state) : state), state);
        }
    }

    private void queue(double key, int state) {
        if (key < Double.POSITIVE_INFINITY) {
            heap.push(key, state);
        }
    }

    public void growTo(double cost, Budget budget) {
        double limit = cost * MARGIN;
        while (!heap.isEmpty() && heap.minKey() <= limit) {
            budget.step();
            settleNext();
        }
    }

    private double knownCostFrom(int node) {
        double cheapest = Double.POSITIVE_INFINITY;
        for (int link = network.firstOut(node); link != NO_LINK; link = network.nextOut(link)) {
            double toGo = toGo(link);
            if (toGo < cheapest && network.original(link) == link) {
                cheapest = Math.min(cheapest, toGo + cost(link, toGo));
            }
        }
        return cheapest;
    }

    /** Returns the node whose entering links were looked at, or -1 for a stale entry. */
    private int settleNext() {
        int state = heap.pop();
        if (!labels.settle(state)) {
            return -1;
        }
        if (source != ANY_SOURCE && source == (byLink ? network.tail(state) : state)) {
            return source; // No route comes back to its source, so nothing behind it matters.
        }
        return byLink ? expandLink(state) : expandNode(state);
    }

    private int expandNode(int node) {
        double toGo = labels.cost(node);
        for (int link = network.firstIn(node); link != NO_LINK; link = network.nextIn(link)) {
            int tail = network.tail(link);
            double cost = toGo + cost(link, toGo);
            if (cost < labels.cost(tail)) {
                labels.set(tail, cost, link);
                queue(cost + fromSource(tail), tail);
            }
        }
        return node;
    }

    private int expandLink(int out) {
        int node = network.tail(out);
        double after = labels.cost(out);
        double toGo = after + cost(out, after);
        double fromSource = -1;
        for (int in = network.firstIn(node); in != NO_LINK; in = network.nextIn(in)) {
            double known = labels.cost(in);
            if (toGo < known && network.cost(in) < Double.POSITIVE_INFINITY) {
                double cost = toGo + network.turnCost(in, out);
                if (cost < known) {
                    fromSource = fromSource < 0 ? fromSource(node) : fromSource;
                    labels.set(in, cost, out);
                    queue(cost + fromSource, in);
                }
            }
        }
        return node;
    }

    private double cost(int link, double toGoAfter) {
        return bounds == null ? network.cost(link) : bounds.leastCost(link, toGoAfter);
    }

    private double fromSource(int node) {
        if (ahead != null) {
            return ahead.bound(node);
        }
        return source == ANY_SOURCE ? 0 : network.lowerBound(source, node);
    }

    @Override
    public void close() {
        if (ahead != null) {
            ahead.close();
        }
        labels.giveBack();
    }
}
