package org.kroutes.search.via;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.search.alternatives.Admissibility.Footprint;
import org.kroutes.search.alternatives.Limits;
import org.kroutes.search.core.Budget;
import org.kroutes.search.core.SelectedRoutes;
import org.kroutes.search.core.TimeDependentCost;

/**
 * Whole routes within the overlap and stretch limits, combined from diverse routes of each leg.
 *
 * <p>Choosing the cheapest fitting combination is a knapsack problem, so it is approached greedily: while the route
 * shares too much with earlier ones, change the leg that removes most of the excess for its cost. If that gets stuck,
 * it starts again from the second route of every leg, then the third, and so on.
 */
public final class DiverseCombinations extends SelectedRoutes {
    private final Network network;

    /** Searched for one route each, so that a whole route is certain before time goes into alternatives. */
    private final Legs bestLegs;

    private final Legs diverseLegs;
    private final boolean keepsCourse;
    private final int k;
    private final Limits limits;
    private final Budget budget;

    /** By leg, the routes to choose from. */
    private final List<List<Option>> options = new ArrayList<>();

    private final List<Double> selectedLengths = new ArrayList<>();
    private double maxCost;
    private ViaCourse course;
    private List<Leg> legs = List.of();

    /** A route of a leg, and the length it shares with each whole route selected so far. */
    private record Option(Route route, double length, List<Double> shared) {}

    /** @param keepsCourse whether routes must keep to the {@link ViaCourse} of the best one */
    public DiverseCombinations(
            Legs bestLegs, Legs diverseLegs, boolean keepsCourse, int k, Limits limits, Budget budget) {
        network = bestLegs.costFunction().network();
        course = ViaCourse.free(network, bestLegs.count());
        this.bestLegs = bestLegs;
        this.diverseLegs = diverseLegs;
        this.keepsCourse = keepsCourse;
        this.k = k;
        this.limits = limits;
        this.budget = budget;
    }

    @Override
    protected void select(List<Route> selected) {
        Route route = new Combinations(bestLegs, budget).next(Double.POSITIVE_INFINITY);
        if (route == null) {
            return;
        }
        course = keepsCourse ? ViaCourse.of(network, route) : course;
        legs = diverseLegs.along(course, route);
        while (route != null) {
            selected.add(route);
            if (selected.size() == k) {
                return;
            }
            remember(route);
            route = findNext(selected);
        }
        for (Leg leg : legs) {
            Budget.Exceeded cutShort = leg.cutShort();
            if (cutShort != null) {
                throw cutShort;
            }
        }
    }

    private void remember(Route whole) {
        if (options.isEmpty()) {
            // Which links count is known only once every leg has been searched.
            legs.forEach(Leg::routes);
            legs.forEach(leg -> options.add(leg.routes().stream()
                    .map(route -> new Option(route, limits.length(network, route.links()), new ArrayList<>()))
                    .toList()));
            maxCost = limits.maxCost(bestLegs.costFunction(), whole);
        }
        selectedLengths.add(limits.length(network, whole.links()));
        Footprint footprint = limits.admissibility().footprint(whole);
        budget.hold(64 + 4L * whole.size());
        for (List<Option> ofLeg : options) {
            for (Option option : ofLeg) {
                budget.steps(whole.size());
                budget.hold(24);
                option.shared()
                        .add(limits.sharedLength(
                                network, footprint, option.route().links()));
            }
        }
    }

    private @Nullable Route findNext(List<Route> selected) {
        int mostOptions = options.stream().mapToInt(List::size).max().orElse(0);
        for (int start = 0; start < mostOptions; start++) {
            int[] ranks = new int[legs.size()];
            int rank = start;
            Arrays.setAll(ranks, leg -> rank % options.get(leg).size());
            boolean improved = true;
            while (improved) {
                Route route = timed(parts(ranks));
                if (!overlapsTooMuch(ranks) && fits(route, selected)) {
                    return route;
                }
                improved = changeBestLeg(ranks);
            }
        }
        return null;
    }

    private boolean fits(Route route, List<Route> selected) {
        budget.steps(route.size());
        return (route.cost() <= maxCost || limits.isExempt(route, selected.get(0), network))
                && course.allows(route.legs())
                && !selected.contains(route)
                && limits.admissibility().accepts(route, selected, limits.maxOverlap());
    }

    /** With a departure time, each leg's cost depends on those before it. */
    private Route timed(List<Route> parts) {
        TimeDependentCost costFunction = bestLegs.costFunction();
        double spent = 0;
        for (int leg = 0; !costFunction.isFixed() && leg < parts.size(); leg++) {
            TimeDependentCost ofLeg =
                    new TimeDependentCost(network.forLeg(leg), costFunction.times(), costFunction.departure() + spent);
            parts.set(leg, parts.get(leg).withCost(ofLeg.cost(parts.get(leg).links())));
            spent += parts.get(leg).cost();
        }
        return Route.join(parts);
    }

    private boolean overlapsTooMuch(int[] ranks) {
        double length = length(ranks);
        return IntStream.range(0, selectedLengths.size())
                .anyMatch(other -> limits.isTooMuch(shared(ranks, other), length, selectedLengths.get(other)));
    }

    private double length(int[] ranks) {
        double length = 0;
        for (int leg = 0; leg < ranks.length; leg++) {
            length += option(ranks, leg).length();
        }
        return length;
    }

    private double shared(int[] ranks, int other) {
        double shared = 0;
        for (int leg = 0; leg < ranks.length; leg++) {
            shared += option(ranks, leg).shared().get(other);
        }
        return shared;
    }

    /** Returns false if no change within the stretch limit lessens the excess. */
    private boolean changeBestLeg(int[] ranks) {
        double excess = excess(ranks);
        double cost = cost(ranks);
        double bestPrice = Double.POSITIVE_INFINITY;
        int bestLeg = -1;
        int bestRank = 0;
        for (int leg = 0; leg < ranks.length; leg++) {
            int current = ranks[leg];
            for (ranks[leg] = 0; ranks[leg] < options.get(leg).size(); ranks[leg]++) {
                double gain = excess - excess(ranks);
                double newCost = cost(ranks);
                if (gain > 0 && newCost <= maxCost && (newCost - cost) / gain < bestPrice) {
                    bestPrice = (newCost - cost) / gain;
                    bestLeg = leg;
                    bestRank = ranks[leg];
                }
            }
            ranks[leg] = current;
        }
        if (bestLeg >= 0) {
            ranks[bestLeg] = bestRank;
        }
        return bestLeg >= 0;
    }

    /** The length shared beyond the limit, summed over the selected routes. Being one of them always counts. */
    private double excess(int[] ranks) {
        budget.steps(selectedLengths.size());
        double length = length(ranks);
        double allowed = Math.min(limits.maxOverlap(), 1 - 1e-9);
        // Turning round is worse than any overlap, so the next change mends it.
        double excess = keepsCourse && !course.allows(parts(ranks)) ? length * selectedLengths.size() : 0;
        for (int other = 0; other < selectedLengths.size(); other++) {
            excess += Math.max(0, shared(ranks, other) - allowed * Math.min(length, selectedLengths.get(other)));
        }
        return excess;
    }

    private double cost(int[] ranks) {
        double cost = 0;
        for (int leg = 0; leg < ranks.length; leg++) {
            cost += option(ranks, leg).route().cost();
        }
        return cost;
    }

    private List<Route> parts(int[] ranks) {
        List<Route> parts = new ArrayList<>();
        for (int leg = 0; leg < ranks.length; leg++) {
            parts.add(option(ranks, leg).route());
        }
        return parts;
    }

    private Option option(int[] ranks, int leg) {
        return options.get(leg).get(ranks[leg]);
    }
}
