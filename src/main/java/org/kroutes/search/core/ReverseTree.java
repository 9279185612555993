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
    private static final int ANY_SOURCE = -1;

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
    private final Potential fromSource;
    private int users = 1;

    /** The potential steers it towards the source, and is closed with it. */
    public ReverseTree(Query query, Potential fromSource, @Nullable CostBounds bounds) {
        this(query.network(), query.source(), query.target(), fromSource, bounds);
    }

    private ReverseTree(Network network, int source, int target, Potential fromSource, @Nullable CostBounds bounds) {
        this.network = network;
        this.source = source;
        this.fromSource = fromSource;
        this.bounds = bounds;
        byLink = network.hasTurnCosts();
        labels = Labels.take(byLink ? network.linkCount() : network.nodeCount());
        for (int link = network.firstIn(target); link != NO_LINK; link = network.nextIn(link)) {
            labels.set(state(link), 0, NO_LINK);
            heap.push(0, state(link));
        }
    }

    public static ReverseTree forAnySource(Network network, int target) {
        return new ReverseTree(network, ANY_SOURCE, target, Potential.NONE, null);
    }

    /** This tree, for one more user who will close it. */
    public ReverseTree share() {
        users++;
        return this;
    }

    /** The memory of its labels so far. */
    public long bytes() {
        return labels.bytes();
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
        double cheapest = knownCostFrom(node);
        while (!heap.isEmpty() && heap.minKey() <= cheapest) {
            budget.step();
            if (settleNext() == node) {
                cheapest = knownCostFrom(node);
            }
        }
        return cheapest;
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
            return source; // No route returns to its source, so the tree need not grow through it.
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
                queue(cost + fromSource.leastCost(tail), tail);
            }
        }
        return node;
    }

    private int expandLink(int out) {
        int node = network.tail(out);
        double after = labels.cost(out);
        double toGo = after + cost(out, after);
        for (int in = network.firstIn(node); in != NO_LINK; in = network.nextIn(in)) {
            double known = labels.cost(in);
            if (toGo < known && network.cost(in) < Double.POSITIVE_INFINITY) {
                double cost = toGo + network.turnCost(in, out);
                if (cost < known) {
                    labels.set(in, cost, out);
                    queue(cost + cost(in, cost) + fromSource.leastCost(network.tail(in)), in);
                }
            }
        }
        return node;
    }

    private double cost(int link, double toGoAfter) {
        return bounds == null ? network.cost(link) : bounds.leastCost(link, toGoAfter);
    }

    @Override
    public void close() {
        if (--users == 0) {
            fromSource.close();
            labels.close();
        }
    }
}
