package org.kroutes.search.core;

import static org.kroutes.graph.Network.NO_LINK;

import com.carrotsearch.hppc.IntArrayList;
import org.kroutes.graph.Network;

/**
 * A* away from a start, one step at a time. Subclasses say what a link costs and how far is left after it. It goes with
 * the traffic unless it is given the other {@link Direction}; the "end" of a link is then its tail.
 */
public abstract class ForwardSearch implements AutoCloseable {
    protected final Network network;
    private final Direction direction;
    private final Budget budget;
    private final boolean byLink;
    private final Labels labels;
    private final MinHeap heap = new MinHeap();

    /** With {@code byLink} it obeys turn costs and keeps one label a link; without, one a node. */
    protected ForwardSearch(Network network, boolean byLink, Budget budget) {
        this(new Direction(network, true), byLink, budget);
    }

    protected ForwardSearch(Direction direction, boolean byLink, Budget budget) {
        this.direction = direction;
        network = direction.network();
        this.byLink = byLink;
        this.budget = budget;
        labels = Labels.take(byLink ? network.linkCount() : network.nodeCount());
    }

    /** The cost spent at the end of the link, given that spent on entering it; infinite keeps the search out. */
    protected double traverse(int link, double spent) {
        return spent + network.cost(link);
    }

    /** The cost of going on from one link to the next, for a search with one label a link. */
    protected double turn(int walked, int following) {
        return direction.turnCost(walked, following);
    }

    /** The cost spent at the end of the link plus a bound on the rest; infinite keeps the search out. */
    protected abstract double estimate(int link, double spent);

    /** Forgets the last search and begins one at the node. */
    public final void startAt(int node) {
        labels.clear();
        heap.clear();
        if (!byLink) {
            labels.set(node, 0, NO_LINK);
        }
        for (int link = direction.first(node); link != NO_LINK; link = direction.next(link)) {
            // A route may end on a restriction copy, but not start on one.
            if (!direction.forward() || network.original(link) == link) {
                offer(NO_LINK, link, traverse(link, 0));
            }
        }
    }

    /** Forgets the last search and begins one whose first settled link is the given one. */
    public final void startAfter(int link, double spent) {
        labels.clear();
        heap.clear();
        labels.set(state(link), spent, byLink ? NO_LINK : link);
        heap.push(0, state(link));
    }

    /** The least estimate not yet settled; infinite when the search is over. */
    public final double frontier() {
        return heap.minKey();
    }

    /** The last link of the most promising open path, or none. Follow it by {@link #expand}. */
    public final int settleNext() {
        int link = NO_LINK;
        while (link == NO_LINK && !heap.isEmpty()) {
            link = settleFrontier();
        }
        return link;
    }

    /** Settles and expands the label at the finite {@link #frontier}, and returns its link; none if it was stale. */
    public final int advance() {
        int link = settleFrontier();
        if (link != NO_LINK) {
            expand(link);
        }
        return link;
    }

    private int settleFrontier() {
        budget.step();
        int state = heap.pop();
        if (!labels.settle(state)) {
            return NO_LINK;
        }
        return byLink ? state : labels.link(state);
    }

    public final void expand(int in) {
        double spent = spent(in);
        for (int out = direction.first(direction.far(in)); out != NO_LINK; out = direction.next(out)) {
            if (spent < spent(out)) {
                offer(in, out, traverse(out, byLink ? spent + turn(in, out) : spent));
            }
        }
    }

    private void offer(int in, int out, double spent) {
        if (spent < spent(out)) {
            double estimate = estimate(out, spent);
            if (estimate < Double.POSITIVE_INFINITY) {
                labels.set(state(out), spent, byLink ? in : out);
                heap.push(estimate, state(out));
            }
        }
    }

    /** The least cost found so far to the end of the link; infinite if none. */
    public final double spent(int link) {
        return labels.cost(state(link));
    }

    /** For a search with one label a node: the least cost found so far to the node. */
    public final double spentAtNode(int node) {
        return labels.cost(node);
    }

    /** For a search with one label a node: the last link of the way to a node that it has reached. */
    public final int linkAtNode(int node) {
        return labels.link(node);
    }

    public final boolean isSettled(int link) {
        return !Double.isNaN(labels.settledCost(state(link)));
    }

    /** The link before this one on the cheapest path that takes it; none at the start. */
    public final int previous(int link) {
        return labels.link(byLink ? link : direction.near(link));
    }

    /** Replaces the list's content by the links after {@code start}, or from the start node, up to {@code last}. */
    public final void trace(int start, int last, IntArrayList path) {
        path.clear();
        for (int link = last; link != start; link = previous(link)) {
            path.add(link);
        }
        IntLists.reverse(path);
    }

    /** A spare mark on the state that the link leads to. It lasts until that state's label changes. */
    protected final void flag(int link) {
        labels.flag(state(link));
    }

    protected final boolean isFlagged(int link) {
        return labels.isFlagged(state(link));
    }

    private int state(int link) {
        return byLink ? link : direction.far(link);
    }

    @Override
    public void close() {
        labels.close();
    }
}
