package org.kroutes.search.via;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.kroutes.graph.Route;
import org.kroutes.search.core.Budget;
import org.kroutes.search.core.Collected;
import org.kroutes.search.core.RouteSource;

/**
 * The routes of one leg, cheapest first. The best one is found alone, so that a whole route is certain before time goes
 * into the others. Those are fetched in batches: an open search holds arrays of the network's size, too much for twenty
 * legs at once, so the leg is searched again for a larger batch if one runs out.
 */
final class Leg implements AutoCloseable {
    private static final int BATCH_GROWTH = 8;

    private final Supplier<RouteSource> search;
    private final int firstBatch;
    private final int k;
    private final boolean mayPause;
    private final Budget budget;
    private Collected found = Collected.NONE;
    private int asked;
    private long heldBytes;
    private boolean heuristic;
    private @Nullable RouteSource paused;

    /** With {@code mayPause}, the search stays open between the best route and the first batch. */
    Leg(Supplier<RouteSource> search, int firstBatch, int k, boolean mayPause, Budget budget) {
        this.search = search;
        this.firstBatch = firstBatch;
        this.k = k;
        this.mayPause = mayPause;
        this.budget = budget;
    }

    /**
     * The route of that rank from 0, or null if there is none within the given excess over the leg's best cost. A
     * heuristic that was cut short just has fewer routes; an exact search throws, as the missing one might matter.
     */
    @Nullable
    Route route(int rank, double maxExcess) {
        if (rank == asked && asked < k) {
            fetch(rank == 0 ? 1 : nextBatch(), maxExcess);
        }
        if (rank < found.routes().size()) {
            return found.routes().get(rank);
        }
        if (found.cutShort() != null && (rank == 0 || !heuristic)) {
            throw found.cutShort();
        }
        return null;
    }

    private int nextBatch() {
        return (int) Math.min(k, Math.max(firstBatch, (long) asked * BATCH_GROWTH));
    }

    boolean isHeuristic() {
        return heuristic;
    }

    /** A route that {@link #route} has returned before. */
    Route known(int rank) {
        return found.routes().get(rank);
    }

    /** The whole first batch. */
    List<Route> routes() {
        if (asked == 0) {
            fetch(nextBatch(), Double.POSITIVE_INFINITY);
        }
        route(0, Double.POSITIVE_INFINITY); // Throws if the budget left it none.
        return found.routes();
    }

    boolean reachedMaxCost() {
        return found.reachedMaxCost();
    }

    /** Whether the search for this leg stopped at the budget; if so, the cause. */
    Budget.@Nullable Exceeded cutShort() {
        return found.cutShort();
    }

    private void fetch(int count, double maxExcess) {
        asked = count;
        long heldByOthers = budget.heldBytes() - heldBytes;
        Collected fresh = draw(best -> best.cost() + maxExcess);
        boolean lostRoutes = fresh.routes().size() < found.routes().size();
        found = lostRoutes ? new Collected(found.routes(), fresh.reachedMaxCost(), fresh.cutShort()) : fresh;
        if (paused == null) {
            budget.release(budget.heldBytes() - heldByOthers);
            budget.hold(found.routes().stream()
                    .mapToLong(route -> 48 + 4L * route.size())
                    .sum());
        }
        heldBytes = budget.heldBytes() - heldByOthers;
    }

    private Collected draw(ToDoubleFunction<Route> maxCost) {
        Collected before = paused == null ? Collected.NONE : found;
        RouteSource source;
        try {
            source = paused == null ? search.get() : paused;
        } catch (Budget.Exceeded e) {
            return new Collected(List.of(), false, e);
        }
        paused = null;
        heuristic = source.isHeuristic();
        Collected drawn = before.continued(source, asked, maxCost);
        boolean batchToCome = asked < Math.min(k, firstBatch) && !drawn.routes().isEmpty();
        if (batchToCome && source.hasFinished()) {
            asked = nextBatch();
            drawn = drawn.continued(source, asked, maxCost);
        } else if (batchToCome && mayPause) {
            paused = source;
            return drawn;
        }
        source.close();
        return drawn;
    }

    @Override
    public void close() {
        if (paused != null) {
            paused.close();
            paused = null;
        }
    }
}
