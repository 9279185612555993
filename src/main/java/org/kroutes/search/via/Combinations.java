package org.kroutes.search.via;

import static org.kroutes.graph.Network.NO_LINK;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.kroutes.graph.Route;
import org.kroutes.search.core.Budget;
import org.kroutes.search.core.RouteSource;
import org.kroutes.search.via.Legs.Branch;

/**
 * The cheapest ways to pick one route a leg: the generalized addition of Chen and Chou's equation 5, done lazily. A
 * choice fixes the first legs and takes the cheapest way on. It is followed by those that change its last fixed leg or a
 * later one, so each arises once. A dearer route of the same branch ends on the same link and no sooner, so no choice
 * is cheaper than the one that it follows, also where costs depend on the time.
 */
public final class Combinations implements RouteSource {
    /** The route of one leg, after those before it. */
    private static final class Pick {
        final @Nullable Pick before;
        final int leg;
        final Branch branch;
        final int rank;
        final double spent;

        Pick(@Nullable Pick before, Branch branch, int rank) {
            this.before = before;
            this.branch = branch;
            this.rank = rank;
            leg = before == null ? 0 : before.leg + 1;
            spent = spentBy(before) + branch.leg().known(rank).cost();
        }
    }

    private record Choice(Pick fixed, double cost) {}

    /** Combining is quick, and goes on for this many routes after a leg's search has used up the budget. */
    private static final int MOST_ROUTES_OVER_BUDGET = 1000;

    private final Budget budget;
    private final PriorityQueue<Choice> queue = new PriorityQueue<>(Comparator.comparingDouble(Choice::cost));
    private Legs legs;
    private @Nullable Pick lastEnd;
    private int lastFixedLeg;
    private double best;
    private Budget.@Nullable Exceeded overBudget;
    private int routesLeft = MOST_ROUTES_OVER_BUDGET;

    /** Whether routes may have been passed over for lack of budget. */
    private boolean incomplete;

    public Combinations(Legs legs, Budget budget) {
        this.legs = legs;
        this.budget = budget;
    }

    @Override
    public @Nullable Route next(double maxCost) {
        if (overBudget != null && --routesLeft < 0) {
            throw overBudget;
        }
        return lastEnd == null && legs.needsCourse() ? firstOnCourse() : nextCheapest(maxCost);
    }

    /**
     * To pass a via point against the direction of the best route is to make a U-turn by a detour. So where routes pass
     * through, the best one is found first, and the others are held to its course.
     */
    private @Nullable Route firstOnCourse() {
        Route cheapest = new Combinations(legs.bestOnly(), budget).next(Double.POSITIVE_INFINITY);
        if (cheapest == null) {
            return null;
        }
        try {
            legs = legs.onCourseOf(cheapest);
            return nextCheapest(Double.POSITIVE_INFINITY);
        } catch (Budget.Exceeded e) {
            overBudget = e;
            routesLeft = 0;
            return cheapest;
        }
    }

    private @Nullable Route nextCheapest(double maxCost) {
        boolean first = lastEnd == null;
        if (first) {
            branchesAfter(null).forEach(branch -> offer(null, branch, 0, Double.POSITIVE_INFINITY));
        } else {
            offerSuccessors(maxCost);
        }
        Choice choice = queue.poll();
        if (choice == null) {
            return null;
        }
        best = first ? choice.cost() : best;
        lastFixedLeg = choice.fixed().leg;
        lastEnd = Objects.requireNonNull(cheapestEnd(choice.fixed()));
        Deque<Route> parts = new ArrayDeque<>();
        for (Pick pick = lastEnd; pick != null; pick = pick.before) {
            parts.addFirst(pick.branch.leg().known(pick.rank));
        }
        Route route = Route.join(List.copyOf(parts));
        budget.hold(64 + 4L * route.size() + 48L * legs.count());
        return route;
    }

    private void offerSuccessors(double maxCost) {
        for (Pick pick = lastEnd; pick != null && pick.leg >= lastFixedLeg; pick = pick.before) {
            // A later leg may make up for lost time, so then only the time left limits this one.
            double maxExcess = maxCost - (legs.costFunction().isFixed() ? best : spentBy(pick.before));
            offer(pick.before, pick.branch, pick.rank + 1, maxExcess);
            for (Branch other : pick.leg > lastFixedLeg ? branchesAfter(pick.before) : List.<Branch>of()) {
                if (other.arrival() != pick.branch.arrival()) {
                    offer(pick.before, other, 0, Double.POSITIVE_INFINITY);
                }
            }
        }
    }

    private void offer(@Nullable Pick before, Branch branch, int rank, double maxExcess) {
        Leg leg = branch.leg();
        Route route = leg.route(rank, maxExcess);
        if (leg.cutShort() != null) {
            overBudget = leg.cutShort();
            incomplete |= leg.isHeuristic();
        }
        if (route != null) {
            Pick fixed = new Pick(before, branch, rank);
            Pick end = cheapestEnd(fixed);
            if (end != null) {
                budget.hold(80);
                queue.add(new Choice(fixed, end.spent));
            }
        }
    }

    /** Goes on leg by leg, and keeps the cheapest way to each arrival. Null if none gets through. */
    private @Nullable Pick cheapestEnd(Pick fixed) {
        Collection<Pick> front = List.of(fixed);
        for (int leg = fixed.leg + 1; leg < legs.count(); leg++) {
            Map<Integer, Pick> byArrival = new LinkedHashMap<>();
            for (Pick before : front) {
                for (Branch branch : branchesAfter(before)) {
                    if (overBudget == null) {
                        budget.step();
                    }
                    if (branch.leg().route(0, Double.POSITIVE_INFINITY) != null) {
                        byArrival.merge(branch.arrival(), new Pick(before, branch, 0), Combinations::cheaper);
                    }
                }
            }
            front = byArrival.values();
        }
        return front.stream().reduce(Combinations::cheaper).orElse(null);
    }

    private List<Branch> branchesAfter(@Nullable Pick pick) {
        return pick == null
                ? legs.branches(0, NO_LINK, 0)
                : legs.branches(pick.leg + 1, pick.branch.arrival(), pick.spent);
    }

    private static Pick cheaper(Pick a, Pick b) {
        return b.spent < a.spent ? b : a;
    }

    private static double spentBy(@Nullable Pick pick) {
        return pick == null ? 0 : pick.spent;
    }

    @Override
    public boolean reachedMaxCost() {
        return lastEnd != null && legs.reachedMaxCost();
    }

    @Override
    public Budget.@Nullable Exceeded cutShort() {
        return incomplete ? overBudget : null;
    }

    @Override
    public void close() {
        legs.close();
    }
}
