package org.kroutes.search.disjoint;

import com.carrotsearch.hppc.IntArrayList;
import java.util.function.IntPredicate;
import org.kroutes.search.core.Budget;
import org.kroutes.search.core.Marks;

/**
 * Spreads back from the target through the residual graph while the search goes forward. If the target is walled in,
 * this runs dry long before the search has covered the map.
 */
final class ResidualFlood implements AutoCloseable {
    private static final int BYTES_PER_VERTEX = 32;

    private final TurnFlow flow;
    private final Budget budget;
    private final Marks seen;
    private final IntArrayList queue = new IntArrayList();
    private final IntArrayList tails = new IntArrayList();
    private int next;
    private boolean metTheSearch;

    ResidualFlood(TurnFlow flow, Budget budget) {
        this.flow = flow;
        this.budget = budget;
        seen = Marks.take(flow.vertexCount());
        seen.set(TurnFlow.END, 1);
        queue.add(TurnFlow.END);
    }

    /** Takes one step, and says whether the flood has run dry without meeting the search. */
    boolean runsDry(IntPredicate reachedBySearch) {
        if (metTheSearch) {
            return false;
        }
        tails.clear();
        flow.tailsOfArcsTo(queue.get(next++), tails);
        for (int i = 0; i < tails.size(); i++) {
            int vertex = tails.get(i);
            if (!covers(vertex)) {
                budget.hold(BYTES_PER_VERTEX);
                seen.set(vertex, 1);
                queue.add(vertex);
                metTheSearch |= reachedBySearch.test(vertex);
            }
        }
        return !metTheSearch && next == queue.size();
    }

    boolean covers(int vertex) {
        return seen.get(vertex) > 0;
    }

    @Override
    public void close() {
        budget.release(BYTES_PER_VERTEX * (queue.size() - 1L));
        seen.close();
    }
}
