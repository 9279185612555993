package org.kroutes.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.graph.TravelTimes;
import org.kroutes.search.choice.PerceivedCosts;
import org.kroutes.search.core.Budget;
import org.kroutes.search.core.Collected;
import org.kroutes.search.core.Potentials;
import org.kroutes.search.core.Prepared;
import org.kroutes.search.core.RouteSource;
import org.kroutes.search.core.TimeDependentCost;

/**
 * K routes on any {@link Network}. Safe to call from many threads. A search that is cut short returns the routes that
 * are already certain, or throws {@link SearchLimitException} if there is none.
 */
public final class RouteSearch {
    /** The most points of one search, both ends included. */
    public static final int MAX_POINTS = 20;

    private RouteSearch() {}

    public static SearchResult find(Network network, int source, int target, SearchOptions options) {
        return find(network, new int[] {source, target}, options, null);
    }

    /**
     * Routes through the given nodes in order; each leg is loopless by itself.
     *
     * @param times needed for a departure time, and otherwise unused
     */
    public static SearchResult find(Network network, int[] points, SearchOptions options, @Nullable TravelTimes times) {
        return find(Prepared.of(network), points, options, times);
    }

    /** What {@link #find} gives for each source, but for the order of ties. Where it pays, the searches share their work. */
    public static List<SearchResult> findAll(Network network, int[] sources, int target, SearchOptions options) {
        checkNodes(network, sources);
        checkNodes(network, target);
        // A tree that is steered towards one source is small, and sharing does not pay.
        boolean share = !(network instanceof Prepared)
                && options.algorithm().exact()
                && Arrays.stream(sources).allMatch(source -> network.lowerBound(source, target) == 0);
        try (SharedTree tree = new SharedTree(network, target)) {
            Prepared prepared = share ? tree : Prepared.of(network);
            return Arrays.stream(sources)
                    .mapToObj(source -> find(prepared, new int[] {source, target}, options, null))
                    .toList();
        }
    }

    /** All loopless routes, cheapest first, each found by Yen's algorithm when it is asked for. It has no limits. */
    public static Iterator<Route> iterate(Network network, int source, int target) {
        checkNodes(network, source, target);
        Ranking ranking = new Ranking(network);
        RouteSource routes = new Algorithms(
                        TimeDependentCost.fixed(ranking.searched()),
                        SearchOptions.builder().build(),
                        Budget.unlimited(),
                        Prepared.of(network),
                        Prepared.of(network).potentials(null, true))
                .start(new int[] {source, target});
        return Stream.generate(() -> routes.next(Double.POSITIVE_INFINITY))
                .takeWhile(Objects::nonNull)
                .map(ranking::report)
                .iterator();
    }

    private static SearchResult find(
            Prepared prepared, int[] points, SearchOptions options, @Nullable TravelTimes times) {
        Network network = prepared.network();
        Ranking ranking = new Ranking(network);
        checkPoints(network, points);
        checkCosts(ranking, options);
        TimeDependentCost costFunction = TimeDependentCost.leaving(
                ranking.searched(), times, options.departureTime().orElse(null));
        // What is done once for a network is not on the time of this search.
        if (options.algorithm() == Algorithm.CHOICE_SET) {
            PerceivedCosts.of(network);
        }
        Potentials potentials = Algorithms.potentials(prepared, costFunction, options);
        long nanos = options.timeout().map(TimeUnit.NANOSECONDS::convert).orElse(Long.MAX_VALUE);
        Budget budget = new Budget(nanos, options.memoryLimit(), options.maxVisitedNodes());
        Algorithms algorithms = new Algorithms(costFunction, options, budget, prepared, potentials);
        // Alternatives keep to the limit by themselves, and know the one route that it does not apply to.
        double maxStretch =
                options.algorithm().takes(SearchOption.MAX_OVERLAP) ? Double.POSITIVE_INFINITY : options.maxStretch();
        Collected found =
                Collected.from(() -> algorithms.start(points), options.k(), best -> ranking.maxCost(best, maxStretch));
        Stopped stopped = whyStopped(found, options, budget);
        if (found.routes().isEmpty() && found.cutShort() != null) {
            throw new SearchLimitException(stopped, limitMessage(stopped, options));
        }
        List<Route> routes = new ArrayList<>(found.routes().size());
        found.routes().forEach(route -> routes.add(ranking.report(route)));
        return new SearchResult(network, options, routes, stopped, found.cut(), budget.elapsedNanos());
    }

    private static void checkPoints(Network network, int[] points) {
        if (points.length < 2 || points.length > MAX_POINTS) {
            throw new IllegalArgumentException(
                    "A search needs 2 to " + MAX_POINTS + " points, but got " + points.length);
        }
        checkNodes(network, points);
    }

    private static void checkNodes(Network network, int... nodes) {
        for (int node : nodes) {
            if (node < 0 || node >= network.nodeCount()) {
                throw new IllegalArgumentException(
                        "Node " + node + " is not in the network, which has " + network.nodeCount() + " nodes");
            }
        }
    }

    private static void checkCosts(Ranking ranking, SearchOptions options) {
        if (!ranking.hasNegativeCosts()) {
            return;
        }
        boolean byRatio = !options.algorithm().takesNegativeCosts();
        if (byRatio || options.departureTime().isPresent()) {
            String refused = byRatio ? "algorithm " + options.algorithm() : "departure_time";
            throw new IllegalArgumentException(refused + " needs a network without negative costs");
        }
    }

    private static Stopped whyStopped(Collected found, SearchOptions options, Budget budget) {
        if (found.cutShort() != null) {
            Stopped outOfSteps = budget.visitedTooManyNodes() ? Stopped.MAX_VISITED_NODES : Stopped.TIMEOUT;
            return found.cutShort().memory() ? Stopped.MEMORY : outOfSteps;
        }
        if (found.routes().size() == options.k()) {
            return Stopped.K;
        }
        return found.reachedMaxCost() ? Stopped.MAX_STRETCH : Stopped.EXHAUSTED;
    }

    private static String limitMessage(Stopped stopped, SearchOptions options) {
        String limit = stopped == Stopped.MEMORY
                ? "reached its memory limit of " + (options.memoryLimit() >> 20) + " MB"
                : options.timeout()
                        .map(Duration::toMillis)
                        .map(millis -> "reached its timeout of " + millis + " ms")
                        .orElse("was interrupted");
        if (stopped == Stopped.MAX_VISITED_NODES) {
            limit = "reached max_visited_nodes of " + options.maxVisitedNodes();
        }
        return "The " + options.algorithm() + " search for k=" + options.k() + " " + limit
                + " before any route was certain";
    }
}
