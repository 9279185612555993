package org.kroutes.search.choice;

import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.Arrays;
import java.util.List;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;

/** Path-size logit: a route's probability is proportional to its path size times exp(-theta times its cost). */
public final class PathSizeLogit {
    private PathSizeLogit() {}

    /**
     * Each link's share of the route's length, divided by the number of routes that use the link, summed over the route.
     * It is 1 for a route that shares nothing or has no length, and nears 1/K among K routes that are almost the same.
     */
    public static double[] pathSizes(List<Route> routes, Network network) {
        IntIntHashMap users = new IntIntHashMap();
        IntHashSet ofRoute = new IntHashSet();
        for (Route route : routes) {
            ofRoute.clear();
            for (int i = 0; i < route.size(); i++) {
                int link = network.original(route.link(i));
                // A route that loops may use a link twice, and is still one route.
                if (ofRoute.add(link)) {
                    users.addTo(link, 1);
                }
            }
        }
        return routes.stream()
                .mapToDouble(route -> pathSize(route, network, users))
                .toArray();
    }

    private static double pathSize(Route route, Network network, IntIntHashMap users) {
        double length = 0;
        double own = 0;
        for (int i = 0; i < route.size(); i++) {
            int link = route.link(i);
            double linkLength = network.length(link);
            length += linkLength;
            own += linkLength / users.get(network.original(link));
        }
        return length == 0 ? 1 : own / length;
    }

    public static double[] probabilities(List<Route> routes, double[] pathSizes, double theta) {
        // Costs count from the least, or the weights of long trips would all round to 0.
        double least = routes.stream().mapToDouble(Route::cost).min().orElse(0);
        double[] weights = new double[routes.size()];
        Arrays.setAll(
                weights,
                i -> pathSizes[i] * StrictMath.exp(-theta * (routes.get(i).cost() - least)));
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / total).toArray();
    }
}
