package org.kroutes.search.exact;

import static org.kroutes.graph.Network.NO_LINK;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.kroutes.graph.Network;
import org.kroutes.search.core.Budget;
import org.kroutes.search.core.Query;
import org.kroutes.search.core.ReverseTree;
import org.kroutes.search.core.Rounding;
import org.kroutes.search.core.TimeDependentCost;
import org.kroutes.search.exact.Walk.Deviations;

/**
 * The open candidates, cheapest bound first.
 *
 * <p>Only those up to a horizon exist as objects, and the tree is grown just that far. When they run out the horizon
 * moves away from the best cost by a factor, and the walks are scanned again. So the work follows the cost of the last
 * route wanted, not the size of the network.
 */
final class Candidates {
    /** The slack is the horizon less the best cost. It starts at this share of the best cost. */
    private static final double FIRST_SLACK = 2e-6;

    /**
     * Up to this share of the best cost, the slack grows by the larger factor. Only trips across a country have many
     * routes that close to the best, and shorter trips should not pay for many widenings that find nothing.
     */
    private static final double SMALL_SLACK = 5e-4;

    private static final double SMALL_SLACK_GROWTH = 4;
    private static final double SLACK_GROWTH = 1.6;

    /** The first slack where the best route costs nothing, and a share of it would stay 0. */
    private static final double SLACK_AT_ZERO_COST = 1e-6;

    private final Network network;
    private final TimeDependentCost costFunction;
    private final Budget budget;
    private final boolean turns;
    private final int source;
    private final Trees trees;
    private final DeadEnds deadEnds;

    private final PriorityQueue<Candidate> queue = new PriorityQueue<>();
    private final List<Candidate> beyondHorizon = new ArrayList<>();
    private final Deviations found = new Deviations(16);

    /** The walks that may have deviations beyond the horizon. A parent comes before the walks that inherit from it. */
    private List<Walk> unfinished = new ArrayList<>();

    private double best = Double.NaN;
    private int walkCount;
    private double slack;
    private double horizon = -1;

    Candidates(Query query, Trees trees, DeadEnds deadEnds) {
        network = query.network();
        costFunction = query.costFunction();
        budget = query.budget();
        turns = network.hasTurnCosts();
        source = query.source();
        this.trees = trees;
        this.deadEnds = deadEnds;
    }

    double horizon() {
        return horizon;
    }

    /** Whether any candidate may be left. */
    boolean isOpen() {
        return !queue.isEmpty() || !beyondHorizon.isEmpty() || !unfinished.isEmpty();
    }

    /** The candidate of least bound, or null if none is left within the given cost. */
    @Nullable
    Candidate poll(double maxCost) {
        if (Double.isNaN(best)) {
            best = trees.main().cheapestFrom(source, budget);
            if (best < Double.POSITIVE_INFINITY) {
                unfinished.add(new Walk(trees.main(), new int[] {NO_LINK}, 0, 0, false));
            }
        }
        double limit = Rounding.up(maxCost);
        while (queue.isEmpty()) {
            if (!isOpen() || horizon >= limit) {
                return null;
            }
            widen(limit);
        }
        budget.release(Candidate.BYTES);
        return queue.poll();
    }

    void add(Candidate candidate) {
        budget.hold(Candidate.BYTES);
        queue.add(candidate);
    }

    /** Keeps a candidate that has no route within the horizon for a later try. */
    void postpone(Candidate candidate) {
        budget.hold(Candidate.BYTES);
        candidate.bound = horizon;
        beyondHorizon.add(candidate);
    }

    /** Adds the deviations from a walk. */
    void split(Walk walk) {
        budget.hold(walk.bytes());
        walk.number = ++walkCount;
        if (scan(walk, -1)) {
            unfinished.add(walk);
        }
    }

    private void widen(double limit) {
        slack = slack > 0
                ? slack * (slack < best * SMALL_SLACK ? SMALL_SLACK_GROWTH : SLACK_GROWTH)
                : best * FIRST_SLACK;
        slack = slack > 0 ? slack : SLACK_AT_ZERO_COST;
        double covered = horizon;
        horizon = Math.min(best + slack, limit);
        trees.growTo(horizon);
        if (slack > best) {
            deadEnds.startProbing();
        }
        queue.addAll(beyondHorizon);
        beyondHorizon.clear();
        List<Walk> walks = unfinished;
        unfinished = new ArrayList<>();
        for (Walk walk : walks) {
            if (scan(walk, covered)) {
                unfinished.add(walk);
            }
        }
    }

    /** Queues the deviations above the covered cost and within the horizon; true if more may lie beyond it. */
    private boolean scan(Walk walk, double covered) {
        boolean more = scanOwnLinks(walk);
        Walk parent = walk.parent;
        walk.unfinished = (parent != null && inherit(walk, parent)) || more;
        budget.release(walk.withinHorizon.bytes());
        budget.hold(found.bytes());
        Deviations all = found.drain();
        walk.withinHorizon = all;
        for (int i = 0; i < all.size(); i++) {
            if (all.bound(i) > covered) {
                add(new Candidate(walk, walk.links.length - all.linksLeft(i), all.link(i), all.bound(i)));
            }
        }
        return walk.unfinished;
    }

    private boolean inherit(Walk walk, Walk parent) {
        Deviations theirs = parent.withinHorizon;
        budget.steps(theirs.size());
        // Never below 0, or rounding could bring one within the horizon that the parent has not listed.
        double extra = Math.max(0, walk.cost - parent.cost);
        boolean more = parent.unfinished;
        for (int i = 0; i < theirs.size(); i++) {
            if (theirs.linksLeft(i) <= walk.inherited) {
                if (theirs.bound(i) + extra > horizon) {
                    more = true;
                } else {
                    found.add(theirs.linksLeft(i), theirs.link(i), theirs.bound(i) + extra);
                }
            }
        }
        return more;
    }

    private boolean scanOwnLinks(Walk walk) {
        int[] links = walk.links;
        ReverseTree tree = walk.tree;
        int end = links.length - walk.inherited;
        budget.steps(1 + end - walk.firstPosition);
        boolean more = false;
        double spent = walk.spentAtFirst;
        for (int position = walk.firstPosition; position < end; position++) {
            int in = position == 0 ? NO_LINK : links[position - 1];
            int node = position == 0 ? source : network.head(in);
            for (int out = network.firstOut(node); out != NO_LINK; out = network.nextOut(out)) {
                if (out == links[position]) {
                    continue;
                }
                double entering = spent + deviationTurnCost(in, out);
                double leaving = entering + costFunction.cost(out, entering);
                if (leaving == Double.POSITIVE_INFINITY) {
                    continue;
                }
                double bound = leaving + tree.toGo(out);
                if (bound > horizon || bound == Double.POSITIVE_INFINITY) {
                    more = more || deadEnds.mayLeadToTarget(out, tree);
                } else {
                    found.add(links.length - position, out, bound);
                }
            }
            if (position + 1 < links.length) {
                spent += turns && in != NO_LINK ? network.turnCost(in, links[position]) : 0;
                spent += costFunction.cost(links[position], spent);
            }
        }
        return more;
    }

    /** Also rules out a U-turn, the commonest loop, before a candidate is made for it. */
    private double deviationTurnCost(int in, int out) {
        if (in == NO_LINK) {
            return network.original(out) == out ? 0 : Double.POSITIVE_INFINITY;
        }
        if (turns) {
            return network.turnCost(in, out);
        }
        return network.head(out) == network.tail(in) ? Double.POSITIVE_INFINITY : 0;
    }
}
