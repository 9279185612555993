package org.kroutes.search.diverse;

import static org.kroutes.graph.Network.NO_LINK;

import org.kroutes.graph.Route;
import org.kroutes.search.core.ForwardSearch;
import org.kroutes.search.core.Query;

/** Tests local optimality: that each short part of a route is itself a cheapest path. */
final class DetourCheck extends ForwardSearch {
    private static final double ROUNDING = 1 - 1e-9;

    private int goal;
    private double costToBeat;

    DetourCheck(Query query) {
        super(query.network(), query.network().hasTurnCosts(), query.budget());
    }

    /**
     * Whether each part that costs at most {@code window} is a cheapest path. Only parts that start at or before the
     * link at {@code latestFirst}, and end at or after that at {@code earliestLast}, are in doubt.
     */
    boolean passes(Route route, double window, int latestFirst, int earliestLast) {
        double[] spent = new double[route.size() + 1];
        for (int i = 0; i < route.size(); i++) {
            double turn = i == 0 ? 0 : network.turnCost(route.link(i - 1), route.link(i));
            spent[i + 1] = spent[i] + turn + network.cost(route.link(i));
        }
        int end = 0;
        for (int first = 0; first <= latestFirst; first++) {
            int coveredEnd = end;
            while (end < route.size() && (end < first || spent[end + 1] - spent[first] <= window)) {
                end++;
            }
            // A part inside one that has passed is a cheapest path too.
            if (end > coveredEnd && end > Math.max(first, earliestLast) && hasShortcut(route, first, end, spent)) {
                return false;
            }
        }
        return true;
    }

    /** Whether another way between two positions, with the turns into and out of it, makes the route cheaper. */
    private boolean hasShortcut(Route route, int first, int end, double[] spent) {
        int after = end == route.size() ? NO_LINK : route.link(end);
        goal = network.head(route.link(end - 1));
        costToBeat = (spent[end] - spent[first] + turnOnto(after, route.link(end - 1))) * ROUNDING;
        if (first == 0) {
            startAt(network.tail(route.link(0)));
        } else {
            startAfter(route.link(first - 1), 0);
        }
        for (int link = settleNext(); link != NO_LINK; link = settleNext()) {
            if (network.head(link) == goal && spent(link) + turnOnto(after, link) < costToBeat) {
                return true;
            }
            expand(link);
        }
        return false;
    }

    private double turnOnto(int out, int in) {
        return out == NO_LINK ? 0 : network.turnCost(in, out);
    }

    @Override
    protected double estimate(int link, double spent) {
        double estimate = spent + network.lowerBound(network.head(link), goal);
        return estimate < costToBeat ? estimate : Double.POSITIVE_INFINITY;
    }
}
