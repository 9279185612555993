package org.kroutes.search.exact;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kroutes.graph.Route;
import org.kroutes.search.core.CostsFromSource;
import org.kroutes.search.core.Potential;
import org.kroutes.search.core.Query;
import org.kroutes.search.core.ReverseTree;
import org.kroutes.search.core.RouteSource;

/**
 * The earliest-arriving loopless routes: tuned Yen on a reverse tree of least travel times.
 *
 * <p>The least time of the whole day would be a poor bound. A route that arrives by a deadline enters each link no
 * sooner than the earliest arrival there, and leaves it no later than the deadline less what is left to go. The bound
 * is taken over that window, which mostly lies within one interval, and is then exact. When the routes up to the
 * deadline run out, the search starts again with a later one.
 */
final class TimeDependentYen implements RouteSource {
    private static final double FIRST_SLACK = 0.01;
    private static final double LEAST_SLACK_SECONDS = 1;
    private static final double SLACK_GROWTH = 2;
    private static final double ROUNDING = 1 + 1e-9;

    private final Query query;
    private final CostsFromSource arrivals;
    private final Set<Route> returned = new HashSet<>();
    private @Nullable RouteSource search;
    private long heldBeforeSearch;
    private double earliest;
    private double slack;
    private boolean deadlineClosedALink;
    private boolean reachedMaxCost;

    TimeDependentYen(Query query) {
        this.query = query;
        arrivals = new CostsFromSource(query.costFunction(), query.source(), query.toTarget(), query.budget());
    }

    @Override
    public @Nullable Route next(double maxCost) {
        RouteSource current = search;
        if (current == null) {
            earliest = arrivals.growToNode(query.target());
            if (earliest == Double.POSITIVE_INFINITY) {
                return null;
            }
            heldBeforeSearch = query.budget().heldBytes();
            current = restart(Math.max(LEAST_SLACK_SECONDS, earliest * FIRST_SLACK));
        }
        while (true) {
            Route route = current.next(Math.min(maxCost, earliest + slack));
            if (route == null) {
                reachedMaxCost = current.reachedMaxCost() || deadlineClosedALink;
                if (!reachedMaxCost || earliest + slack >= maxCost) {
                    return null;
                }
                current = restart(slack * SLACK_GROWTH);
            } else if (returned.add(route)) {
                return route;
            }
        }
    }

    private RouteSource restart(double newSlack) {
        closeSearch();
        query.budget().release(query.budget().heldBytes() - heldBeforeSearch);
        slack = newSlack;
        deadlineClosedALink = false;
        arrivals.growTo(deadline());
        RouteSource started = new Yen(query, new ReverseTree(query, Potential.NONE, this::leastTime));
        search = started;
        return started;
    }

    private double deadline() {
        return (earliest + slack) * ROUNDING;
    }

    private double leastTime(int link, double toGoAfter) {
        // The arrival is exact at every node of a route that meets the deadline.
        double entry = arrivals.spentAtNode(query.network().tail(link));
        double exit = deadline() - toGoAfter;
        if (entry <= exit) {
            return query.costFunction().leastCost(link, entry, exit);
        }
        deadlineClosedALink |= Math.min(entry, arrivals.frontier()) < Double.POSITIVE_INFINITY;
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean reachedMaxCost() {
        return reachedMaxCost;
    }

    private void closeSearch() {
        if (search != null) {
            search.close();
            search = null;
        }
    }

    @Override
    public void close() {
        closeSearch();
        arrivals.close();
    }
}
