package org.kroutes.search.via;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.kroutes.graph.Route;
import org.kroutes.search.core.Budget;
import org.kroutes.search.core.RouteSource;

/**
 * The cheapest ways to pick one route a leg: the generalized addition of Chen and Chou's equation 5, done lazily. A
 * choice is followed by those that take the next route on its last changed leg or a later one, so each arises once.
 */
public final class Combinations implements RouteSource {
    private static final class Choice {
        final int[] ranks;
        final int lastChanged;
        final double cost;

        Choice(int[] ranks, int lastChanged, double cost) {
            this.ranks = ranks;
            this.lastChanged = lastChanged;
            this.cost = cost;
        }
    }

    private final List<Leg> legs;
    private final Budget budget;
    private final PriorityQueue<Choice> queue = new PriorityQueue<>(Comparator.comparingDouble(choice -> choice.cost));
    private @Nullable Choice last;
    private double best;

    public Combinations(List<Leg> legs, Budget budget) {
        this.legs = legs;
        this.budget = budget;
    }

    @Override
    public @Nullable Route next(double maxCost) {
        if (last != null) {
            offerSuccessors(last, maxCost - best);
        } else if (legs.stream().allMatch(leg -> leg.route(0, Double.POSITIVE_INFINITY) != null)) {
            best = offer(new int[legs.size()], 0);
        }
        Choice choice = queue.poll();
        if (choice == null) {
            return null;
        }
        last = choice;
        List<Route> parts = new ArrayList<>();
        for (int leg = 0; leg < legs.size(); leg++) {
            parts.add(legs.get(leg).known(choice.ranks[leg]));
        }
        Route route = Route.join(parts);
        budget.hold(64 + 4L * route.size());
        return route;
    }

    private void offerSuccessors(Choice choice, double maxExcess) {
        for (int leg = choice.lastChanged; leg < legs.size(); leg++) {
            budget.steps(legs.size());
            if (legs.get(leg).route(choice.ranks[leg] + 1, maxExcess) != null) {
                int[] ranks = choice.ranks.clone();
                ranks[leg]++;
                offer(ranks, leg);
            }
        }
    }

    private double offer(int[] ranks, int lastChanged) {
        budget.hold(56 + 4L * ranks.length);
        double cost = 0;
        for (int leg = 0; leg < ranks.length; leg++) {
            cost += legs.get(leg).known(ranks[leg]).cost();
        }
        queue.add(new Choice(ranks, lastChanged, cost));
        return cost;
    }

    @Override
    public boolean reachedMaxCost() {
        return last != null && legs.stream().anyMatch(Leg::reachedMaxCost);
    }
}
