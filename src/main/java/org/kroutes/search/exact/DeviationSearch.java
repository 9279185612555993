package org.kroutes.search.exact;

import org.jspecify.annotations.Nullable;
import org.kroutes.graph.Route;
import org.kroutes.search.core.LoopRule;
import org.kroutes.search.core.Query;
import org.kroutes.search.core.ReverseTree;
import org.kroutes.search.core.RouteSource;

/**
 * What tuned Yen and tuned MGF share: candidates are taken in order of cost so far plus cost to go.
 *
 * <p>Invariant: every loopless route not yet returned belongs to exactly one candidate, whose bound is not above its
 * cost. So a route that meets the least bound is the next cheapest (Lawler's partition).
 */
abstract class DeviationSearch implements RouteSource {
    /**
     * A candidate gets a {@linkplain Trees tree of its own} if its spur search took more steps than this, and the tree's
     * bound was below the given share of the true cost. Its deviations would mostly need searches as long.
     */
    private static final int LONG_SPUR_SEARCH = 150;

    private static final double LOOSE_BOUND_SHARE = 0.85;

    final Query query;
    final Prefix prefix;
    final Candidates candidates;
    private final Trees trees;
    private final DeadEnds deadEnds;
    private final SpurSearch spurs;
    private @Nullable Walk lastRoute;

    /** The tree is closed with this search. */
    DeviationSearch(Query query, ReverseTree tree) {
        this.query = query;
        trees = new Trees(query, tree);
        deadEnds = new DeadEnds(query);
        prefix = new Prefix(query);
        candidates = new Candidates(query, trees, deadEnds);
        spurs = new SpurSearch(query, prefix, tree, deadEnds);
    }

    /**
     * Works on a new candidate, whose links the prefix holds. Returns true with the prefix extended to the target at
     * the candidate's bound; or else hands the candidate's routes back to the queue in some form.
     */
    abstract boolean extend(Candidate candidate);

    @Override
    public final @Nullable Route next(double maxCost) {
        splitLastRoute();
        for (Candidate candidate = candidates.poll(maxCost); candidate != null; candidate = candidates.poll(maxCost)) {
            query.budget().steps(16);
            prefix.load(candidate.walk.links, candidate.position);
            if (prefix.tryAdd(candidate.link) && complete(candidate)) {
                int[] links = prefix.toArray();
                lastRoute = walkFrom(candidate, links, false);
                // Only the whole route shows whether a loop among restriction copies could be cut out.
                if (!prefix.passesANodeTwice() || LoopRule.isLoopless(query.costFunction(), links)) {
                    return Route.of(links, prefix.spent());
                }
                splitLastRoute();
            }
        }
        return null;
    }

    /** The deviations from a route are queued only when another route is asked for. */
    private void splitLastRoute() {
        if (lastRoute != null) {
            candidates.split(lastRoute);
            lastRoute = null;
        }
    }

    private boolean complete(Candidate candidate) {
        if (candidate.spur != null) {
            return follow(candidate, candidate.spur);
        }
        if (candidate.needsSpur) {
            searchSpur(candidate);
            return false;
        }
        return extend(candidate);
    }

    /** A cheapest spur can hold a loop that costs nothing. It is then no route, but its deviations are queued. */
    private boolean follow(Candidate candidate, int[] spur) {
        query.budget().release(4L * spur.length);
        // Only now, as most candidates with a long spur never get their turn.
        if (candidate.needsTree) {
            candidate.tree = trees.avoiding(prefix, candidate.tree, candidates.horizon());
        }
        for (int link : spur) {
            if (!prefix.tryAdd(link)) {
                splitBefore(link, candidate);
                return false;
            }
        }
        return true;
    }

    /** Queues the deviations from the prefix, up to and including those in place of a link that it cannot take. */
    final Walk splitBefore(int refusedLink, Candidate candidate) {
        Walk walk = walkFrom(candidate, prefix.toArrayWith(refusedLink), true);
        candidates.split(walk);
        return walk;
    }

    private Walk walkFrom(Candidate candidate, int[] links, boolean stoppedShort) {
        int first = candidate.position + 1;
        Walk walk = new Walk(candidate.tree, links, first, prefix.spentAt(first), stoppedShort);
        walk.cost = prefix.spent();
        if (query.costFunction().isFixed()) {
            walk.inheritFrom(candidate.walk);
        }
        return walk;
    }

    /** Queues the candidate again at the true cost of its cheapest route, or drops it if it has none. */
    final void searchSpur(Candidate candidate) {
        prefix.truncate(candidate.position + 1);
        candidate.needsSpur = true;
        int[] spur = spurs.find(candidate.tree, candidates.horizon());
        if (spur != null) {
            query.budget().hold(4L * spur.length);
            candidate.needsTree = spurs.steps() > LONG_SPUR_SEARCH
                    && prefix.spent() + candidate.tree.toGo(candidate.link) < LOOSE_BOUND_SHARE * spurs.cost();
            candidate.spur = spur;
            candidate.bound = spurs.cost();
            candidates.add(candidate);
        } else if (spurs.metHorizon()) {
            candidates.postpone(candidate);
        }
    }

    @Override
    public final boolean reachedMaxCost() {
        return candidates.isOpen();
    }

    @Override
    public void close() {
        deadEnds.close();
        trees.close();
        spurs.close();
        prefix.close();
    }
}
