package org.kroutes.search.disjoint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.search.core.LoopRule;
import org.kroutes.search.core.Query;
import org.kroutes.search.core.Rounding;

/**
 * The routes of a flow, loopless and cheapest first. They share no link, but a flow cannot see that two links are the
 * two directions of one road, or copies of it.
 *
 * @param clash where two routes still use one road; null if nowhere
 */
record RouteBundle(List<Route> routes, @Nullable Clash clash) {
    /** More routes are better, and then a lower total cost. */
    static final Comparator<RouteBundle> BEST_FIRST = Comparator.<RouteBundle>comparingInt(
                    bundle -> -bundle.routes.size())
            .thenComparingDouble(
                    bundle -> bundle.routes.stream().mapToDouble(Route::cost).sum());

    /** A place on a route. */
    record Step(Route route, int index) {
        int link() {
            return route.link(index);
        }
    }

    /** The earlier step is on the cheaper route. */
    record Clash(Step earlier, Step later) {}

    /** Routes that meet head-on swap their ends, wherever that is legal and costs no more. */
    static RouteBundle of(List<int[]> flow, Query query, SharedRoads roads) {
        List<Route> routes = new ArrayList<>();
        flow.forEach(links -> routes.add(route(links, query)));
        while (true) {
            routes.sort(Comparator.comparingDouble(Route::cost));
            List<Clash> clashes = clashes(routes, roads);
            query.budget().steps(routes.stream().mapToInt(Route::size).sum());
            if (clashes.stream().noneMatch(clash -> uncross(routes, clash, query))) {
                return new RouteBundle(routes, clashes.isEmpty() ? null : clashes.get(0));
            }
        }
    }

    /** What is left when the dearer route of each clash is dropped. */
    RouteBundle withoutClashes(SharedRoads roads) {
        List<Route> kept = new ArrayList<>(routes);
        for (Clash next = clash; next != null; ) {
            kept.remove(next.later().route());
            next = clashes(kept, roads).stream().findFirst().orElse(null);
        }
        return new RouteBundle(kept, null);
    }

    private static Route route(int[] links, Query query) {
        int[] loopless = LoopRule.withoutLoops(query.costFunction(), links);
        return Route.of(loopless, query.costFunction().cost(loopless));
    }

    @SuppressWarnings("ReferenceEquality")
    private static List<Clash> clashes(List<Route> routes, SharedRoads roads) {
        Map<Integer, Step> firstOnRoad = new HashMap<>();
        List<Clash> clashes = new ArrayList<>();
        for (Route route : routes) {
            for (int index = 0; index < route.size(); index++) {
                Step step = new Step(route, index);
                Step earlier = firstOnRoad.putIfAbsent(roads.road(step.link()), step);
                if (earlier != null && earlier.route() != route && !roads.isFree(step.link())) {
                    clashes.add(new Clash(earlier, step));
                }
            }
        }
        return clashes;
    }

    private static boolean uncross(List<Route> routes, Clash clash, Query query) {
        Network network = query.network();
        if (network.tail(clash.earlier().link()) != network.head(clash.later().link())) {
            return false;
        }
        int[] one = splice(clash.earlier(), clash.later(), network);
        int[] other = splice(clash.later(), clash.earlier(), network);
        List<Route> crossed = List.of(clash.earlier().route(), clash.later().route());
        double before = crossed.get(0).cost() + crossed.get(1).cost();
        if (query.costFunction().cost(one) + query.costFunction().cost(other) > Rounding.up(before)) {
            return false;
        }
        routes.removeAll(crossed);
        routes.add(route(one, query));
        routes.add(route(other, query));
        return true;
    }

    /** One route up to where the two begin to run against each other, and the other from there. */
    private static int[] splice(Step head, Step tail, Network network) {
        int kept = head.index();
        int from = tail.index() + 1;
        // No route returns to the source or leaves the target, so this stops short of both.
        while (network.tail(head.route().link(kept - 1))
                == network.head(tail.route().link(from))) {
            kept--;
            from++;
        }
        int[] links = Arrays.copyOf(head.route().links(), kept + tail.route().size() - from);
        System.arraycopy(tail.route().links(), from, links, kept, links.length - kept);
        return links;
    }
}
