package org.kroutes.search.classic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.kroutes.graph.Route;
import org.kroutes.search.core.LoopRule;
import org.kroutes.search.core.Query;

/**
 * Yen's algorithm as in section 2 of Chen and Chou: for every node of the last route, close the links by which known
 * routes leave the same root, and search for the cheapest spur. Link costs may depend on the time of entry.
 *
 * <p>With turn costs, a cheapest spur can still hold a loop. Such a walk is branched from like a route, so
 * that nothing behind it is lost, but it is not returned and takes none of the places in the candidate list.
 */
public final class ClassicYen implements CountingSource {
    private static final int BYTES_PER_CANDIDATE = 104;

    private record Candidate(Route route, boolean loopless) {}

    private final Query query;
    private final Operations operations = new Operations();
    private final Root root;
    private final FullSpurSearch spurs;
    private final BitSet taken = new BitSet();
    /** The paper's list L1. */
    private final List<Route> accepted = new ArrayList<>();
    /** The paper's list L2. */
    private final TreeSet<Candidate> candidates = new TreeSet<>(this::compare);

    private int looplessCandidates;
    private int returned;

    public ClassicYen(Query query) {
        this.query = query;
        root = new Root(query, operations);
        spurs = new FullSpurSearch(query, root, operations);
    }

    @Override
    public @Nullable Route next(double maxCost) {
        while (returned < query.k()) {
            if (accepted.isEmpty()) {
                offer(spurs.complete(taken));
            } else {
                branchFrom(accepted.get(accepted.size() - 1));
            }
            Candidate best = candidates.pollFirst();
            if (best == null) {
                break;
            }
            accepted.add(best.route());
            if (best.loopless()) {
                looplessCandidates--;
                returned++;
                return best.route();
            }
        }
        return null;
    }

    @Override
    public Operations operations() {
        return operations;
    }

    /** Step 1.2. */
    private void branchFrom(Route last) {
        List<Route> sameRoot = new ArrayList<>(accepted);
        root.restart(last.links());
        for (int position = 0; position < last.size(); position++) {
            int index = position;
            query.budget().steps(sameRoot.size());
            sameRoot.forEach(route -> taken.set(route.link(index)));
            offer(spurs.complete(taken));
            taken.clear();
            if (!root.grow()) {
                return;
            }
            operations.comparisons += sameRoot.size();
            sameRoot.removeIf(route -> route.link(index) != last.link(index));
        }
    }

    /** Keeps only as many candidates as routes are still wanted. A root that was searched before repeats its spur. */
    private void offer(@Nullable Route route) {
        if (route == null) {
            return;
        }
        boolean loopless = !query.network().hasTurnCosts() || LoopRule.isLoopless(query.costFunction(), route.links());
        query.budget().hold(bytes(route));
        if (!candidates.add(new Candidate(route, loopless))) {
            query.budget().release(bytes(route));
        } else if (loopless) {
            looplessCandidates++;
        }
        while (looplessCandidates > query.k() - returned) {
            Candidate dearest = candidates.last();
            candidates.pollLast();
            query.budget().release(bytes(dearest.route()));
            looplessCandidates -= dearest.loopless() ? 1 : 0;
        }
    }

    private int compare(Candidate a, Candidate b) {
        operations.comparisons++;
        int byCost = Double.compare(a.route().cost(), b.route().cost());
        return byCost != 0
                ? byCost
                : Arrays.compare(a.route().links(), b.route().links());
    }

    private static long bytes(Route route) {
        return BYTES_PER_CANDIDATE + (long) Integer.BYTES * route.size();
    }
}
