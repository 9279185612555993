package org.kroutes.search.exact;

import static org.kroutes.graph.Network.NO_LINK;

import com.carrotsearch.hppc.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.kroutes.search.core.Flood;
import org.kroutes.search.core.ForwardSearch;
import org.kroutes.search.core.Query;
import org.kroutes.search.core.ReverseTree;
import org.kroutes.search.core.Rounding;
import org.kroutes.search.core.TimeDependentCost;

/**
 * Finds the cheapest completion of a prefix that closes no loop with it: A* on the tree's costs, which ends at the
 * first link from which the tree's own way is clear.
 *
 * <p>A flood runs backwards from the target beside it, a node for each step. When the prefix has used up the only way
 * into the target's cul-de-sac or valley, the flood runs dry long before the search has seen the rest of the map.
 */
final class SpurSearch extends ForwardSearch {
    /** Most searches end within this many steps, and need no flood beside them. */
    private static final int STEPS_BEFORE_FLOOD = 24;

    private final Prefix prefix;
    private final DeadEnds deadEnds;
    private final TimeDependentCost costFunction;
    private final int target;
    private final Flood flood;
    private final IntArrayList path = new IntArrayList();

    private ReverseTree tree;
    private int steps;
    private double horizon;
    private boolean atStart;
    private boolean metHorizon;
    private boolean floodMetPrefix;
    private double cost;

    SpurSearch(Query query, Prefix prefix, ReverseTree tree, DeadEnds deadEnds) {
        super(query.network(), query.network().hasTurnCosts(), query.budget());
        this.prefix = prefix;
        this.tree = tree;
        this.deadEnds = deadEnds;
        costFunction = query.costFunction();
        target = query.target();
        flood = new Flood(network.nodeCount());
    }

    /** The links after the prefix, or null if no route within the horizon starts with it. */
    int @Nullable [] find(ReverseTree tree, double horizon) {
        this.tree = tree;
        this.horizon = horizon;
        metHorizon = false;
        int start = prefix.lastLink();
        startAfter(start, prefix.spent());
        steps = 0;
        for (int link = settleNext(); link != NO_LINK; link = settleNext()) {
            atStart = link == start;
            if (treeIsClearAfter(link)) {
                return spurThrough(start, link);
            }
            expand(link);
            if (++steps == STEPS_BEFORE_FLOOD) {
                flood.startAt(target);
                floodMetPrefix = false;
            } else if (steps > STEPS_BEFORE_FLOOD && floodRunsDry()) {
                metHorizon = false;
                break;
            }
        }
        return null;
    }

    /** Takes one step. It ignores turn bans, which can only make it flood too much. */
    private boolean floodRunsDry() {
        if (floodMetPrefix || flood.isDry()) {
            return !floodMetPrefix;
        }
        int prefixEnd = network.head(prefix.lastLink());
        for (int link = network.firstIn(flood.take()); link != NO_LINK; link = network.nextIn(link)) {
            int tail = network.tail(link);
            if (flood.hasReached(tail) || network.cost(link) == Double.POSITIVE_INFINITY) {
                continue;
            }
            if (tail == prefixEnd) {
                floodMetPrefix |= !prefix.blocksNext(link, prefix.spent());
            } else if (!prefix.blocksLater(link, prefix.spent())) {
                flood.add(tail);
            }
        }
        return false;
    }

    /** The cost of the whole route that was found. */
    double cost() {
        return cost;
    }

    int steps() {
        return steps;
    }

    /** Whether a search that found nothing might with a wider horizon. */
    boolean metHorizon() {
        return metHorizon;
    }

    @Override
    protected double traverse(int link, double spent) {
        if (spent == Double.POSITIVE_INFINITY
                || (atStart ? prefix.blocksNext(link, spent) : prefix.blocksLater(link, spent))) {
            return Double.POSITIVE_INFINITY;
        }
        return spent + costFunction.cost(link, spent);
    }

    @Override
    protected double estimate(int link, double spent) {
        double estimate = spent + tree.toGo(link);
        if (estimate <= horizon) {
            return estimate;
        }
        metHorizon = metHorizon || deadEnds.mayLeadToTarget(link, tree);
        return Double.POSITIVE_INFINITY;
    }

    /** Flags the links of a way that fails, so that no part of the tree is walked twice. */
    private boolean treeIsClearAfter(int first) {
        double spent = spent(first);
        double promised = Rounding.up(spent + tree.toGo(first));
        int link = first;
        while (!isFlagged(link)) {
            int next = tree.next(link);
            if (next == NO_LINK) {
                cost = spent;
                return true;
            }
            double entering = spent + network.turnCost(link, next);
            boolean veryNext = atStart && link == first;
            if (veryNext ? prefix.blocksNext(next, entering) : prefix.blocksLater(next, entering)) {
                break;
            }
            spent = entering + costFunction.cost(next, entering);
            if (!costFunction.isFixed() && spent + tree.toGo(next) > promised) {
                break;
            }
            link = next;
        }
        for (int failed = first; failed != link; failed = tree.next(failed)) {
            flag(failed);
        }
        flag(link);
        return false;
    }

    private int[] spurThrough(int start, int link) {
        trace(start, link, path);
        for (int next = tree.next(link); next != NO_LINK; next = tree.next(next)) {
            path.add(next);
        }
        return path.toArray();
    }

    @Override
    public void close() {
        flood.close();
        super.close();
    }
}
