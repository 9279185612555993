package org.kroutes.search.via;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.search.core.Budget;
import org.kroutes.search.core.RouteSource;
import org.kroutes.search.core.TimeDependentCost;

/** The searches of a trip's legs: one for each passage and, with a departure time, for each time that a leg starts. */
public final class Legs {
    /** Starts an algorithm on the network of the cost function. */
    public interface Search {
        RouteSource start(TimeDependentCost costFunction, int source, int target);
    }

    /** The routes of a leg that end on one link, as a {@link Stops.Passage} has it. */
    record Branch(Leg leg, int arrival) {}

    private record Key(int leg, int arrivalBefore, double spent) {}

    private static final int BYTES_PER_BRANCH = 300;

    /** Each holds a few megabytes of pooled arrays. Any further leg finds its best route a second time. */
    private static final int MOST_PAUSED_SEARCHES = 4;

    private final TimeDependentCost costFunction;
    private final Stops stops;
    private final Search search;
    private final int firstBatch;
    private final int k;
    private final Budget budget;
    private final Map<Key, List<Branch>> started = new HashMap<>();
    private final List<Leg> all = new ArrayList<>();

    /** Each leg is searched for a first batch of routes, and for up to K if those run out. */
    public Legs(TimeDependentCost costFunction, Stops stops, Search search, int firstBatch, int k, Budget budget) {
        this.costFunction = costFunction;
        this.stops = stops;
        this.search = search;
        this.firstBatch = firstBatch;
        this.k = k;
        this.budget = budget;
    }

    /** Whether the best route must be known first, for the others to keep to its {@link ViaCourse}. */
    boolean needsCourse() {
        return k > 1 && stops.passThrough();
    }

    /** The same legs, for one route each. */
    Legs bestOnly() {
        return new Legs(costFunction, stops, search, 1, 1, budget);
    }

    Legs onCourseOf(Route best) {
        return new Legs(costFunction, stops.along(best), search, firstBatch, k, budget);
    }

    int count() {
        return stops.legCount();
    }

    TimeDependentCost costFunction() {
        return costFunction;
    }

    List<Branch> branches(int leg, int arrivalBefore, double spent) {
        return started.computeIfAbsent(new Key(leg, arrivalBefore, costFunction.isFixed() ? 0 : spent), key -> {
            budget.hold(BYTES_PER_BRANCH);
            return stops.passages(leg, arrivalBefore).stream()
                    .map(passage -> new Branch(leg(leg, passage.network(), key.spent()), passage.arrival()))
                    .toList();
        });
    }

    /** One search a leg, on the course and starting when the given route does. */
    List<Leg> along(ViaCourse course, Route first) {
        List<Leg> legs = new ArrayList<>();
        double spent = 0;
        for (int leg = 0; leg < count(); leg++) {
            legs.add(leg(leg, course.forLeg(leg, stops.point(leg), stops.point(leg + 1)), spent));
            spent += first.legs().get(leg).cost();
        }
        return legs;
    }

    private Leg leg(int leg, Network network, double spent) {
        TimeDependentCost ofLeg =
                new TimeDependentCost(network, costFunction.times(), costFunction.departure() + spent);
        boolean mayPause = all.size() < MOST_PAUSED_SEARCHES;
        all.add(new Leg(
                () -> search.start(ofLeg, stops.point(leg), stops.point(leg + 1)), firstBatch, k, mayPause, budget));
        return all.get(all.size() - 1);
    }

    boolean reachedMaxCost() {
        return all.stream().anyMatch(Leg::reachedMaxCost);
    }

    void close() {
        all.forEach(Leg::close);
    }
}
