package org.kroutes.search.choice;

import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.search.core.Budget;
import org.kroutes.search.core.Query;
import org.kroutes.search.core.RouteSource;
import org.kroutes.search.exact.ExactSearch;

/**
 * A choice set that is meant to hold the routes people drive. It simulates a few hundred drivers, who all share some {@link
 * PerceivedCosts}: some misjudge the costs at random, some head for a place on the way, and some avoid a link. After the cheapest
 * route it takes those that best stand for all of theirs. If that leaves the set short, the next cheapest routes fill it.
 */
public final class ChoiceSet extends Generator {
    private static final int MOST_RANDOM_DRIVERS = 300;
    private static final int LEAST_RANDOM_DRIVERS = 100;

    /** Between those two numbers, the random drivers together pass about this many links. */
    private static final int RANDOM_LINKS = 15_000;

    private static final int VIA_DRIVERS = 50;
    private static final int AVOIDING_DRIVERS = 50;

    /** The weight of the potential: a driver picks the links that seem cheap, so the rest costs about this share of its mean. */
    private static final double EXPECTED_SHARE = 0.6;

    /** After a search of more labels than this, the next gives the potential more weight, so work stays linear in the trip. */
    private static final int AMPLE_WORK = 1000;

    private static final int AMPLE_WORK_A_LINK = 8;
    private static final double NARROWING = 1.05;
    private static final double WIDENING = 0.97;

    /** Via routes of a trip with this many links may cost twice the best. Errors average out, so longer trips get less. */
    private static final double LINKS_FOR_DOUBLE_COST = 16;

    private final PerceivedCosts perceivedCosts;
    private final long seed;
    private final RouteSource cheapest;
    private final Map<Route, Integer> drivers = new LinkedHashMap<>();
    private boolean fillReachedMaxCost;

    public ChoiceSet(Query query, PerceivedCosts perceivedCosts, long seed, double maxStretch) {
        super(query, maxStretch);
        this.perceivedCosts = perceivedCosts;
        this.seed = seed;
        cheapest = ExactSearch.yen(query);
    }

    @Override
    protected void selectBest(List<Route> set) {
        Route best = cheapest.next(Double.POSITIVE_INFINITY);
        if (best != null) {
            offer(best, set);
        }
    }

    @Override
    protected void select(List<Route> set) {
        if (set.isEmpty() || query.k() == 1) {
            return;
        }
        drivers.put(set.get(0), 0);
        try {
            simulateDrivers(set.get(0));
            fill(set, new RoutePool(query, drivers)::next);
        } catch (Budget.Exceeded e) {
            // There is no time to work out which routes cover the others, so the most driven ones stand in.
            Queue<Route> mostDriven = new ArrayDeque<>(drivers.entrySet().stream()
                    .sorted(Map.Entry.<Route, Integer>comparingByValue().reversed())
                    .map(Map.Entry::getKey)
                    .toList());
            fill(set, mostDriven::poll);
            throw e;
        }
        fill(set, () -> cheapest.next(maxCost()));
        fillReachedMaxCost = cheapest.reachedMaxCost();
    }

    private void fill(List<Route> set, Supplier<@Nullable Route> routes) {
        while (set.size() < query.k()) {
            Route route = routes.get();
            if (route == null) {
                return;
            }
            offer(route, set);
            if (route.cost() > maxCost()) {
                return;
            }
        }
    }

    private void simulateDrivers(Route best) {
        Network network = query.network();
        Random random = new Random(Noise.mix(seed));
        CostsToGo toGo = new CostsToGo(query, link -> perceivedCosts.cost(network, link));
        double horizon = toGo.reachSource() * (1 + Math.sqrt(LINKS_FOR_DOUBLE_COST / best.size()));
        toGo.growTo(horizon);
        try (LocalGraph graph = new LocalGraph(query, link -> perceivedCosts.cost(network, link), toGo)) {
            RepeatedSearch search = new RepeatedSearch(query, graph);
            Eliminations eliminations = new Eliminations(query, graph, search, random);
            for (int left = AVOIDING_DRIVERS; left > 0; left--) {
                add(eliminations.next(left));
            }
            for (int[] links : ViaRoutes.best(network, graph, search, toGo, horizon, VIA_DRIVERS)) {
                add(Turns.makeLegal(network, links) ? links : null);
            }
            misjudge(search, random, best.size());
        }
    }

    private void misjudge(RepeatedSearch search, Random random, int links) {
        int count = Math.max(LEAST_RANDOM_DRIVERS, Math.min(MOST_RANDOM_DRIVERS, RANDOM_LINKS / links));
        int ampleWork = Math.max(AMPLE_WORK, AMPLE_WORK_A_LINK * links);
        double share = EXPECTED_SHARE;
        for (int driver = 0; driver < count; driver++) {
            Noise noise = new Noise(random.nextLong());
            add(search.cheapUnder(link -> noise.of(perceivedCosts.road(link), link), share));
            share = Math.max(EXPECTED_SHARE, share * (search.lastWork() > ampleWork ? NARROWING : WIDENING));
        }
    }

    private void add(int @Nullable [] links) {
        Route route = links == null ? null : atTrueCost(links);
        if (route != null && (drivers.containsKey(route) || (isWithinStretch(route) && isLoopless(route)))) {
            drivers.merge(route, 1, Integer::sum);
        }
    }

    @Override
    public boolean reachedMaxCost() {
        return fillReachedMaxCost || super.reachedMaxCost();
    }

    @Override
    public void close() {
        cheapest.close();
    }
}
