package org.kroutes.search.choice;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.search.core.Query;

/**
 * Routes that a driver might take, each with the number of its drivers. It hands them out so that each adds the most to how well the whole
 * pool is covered: the greedy answer to a facility location problem.
 */
final class RoutePool {
    /** A route covers another by a smooth step function of the share of the other's cost that both use. It is centred here. */
    private static final double COVERING_SHARE = 0.8;

    private static final double SOFTNESS = 0.05;

    /** The slope of a linear term beside that step, so that a small share counts too. */
    private static final double LINEAR = 0.3;

    private final Query query;
    private final List<Route> routes;
    private final int[] weights;

    /** How well the route of the first index covers that of the second. */
    private final float[][] likeness;

    private final float[] covered;
    private final BitSet taken = new BitSet();

    /** Starts with the first route taken. */
    RoutePool(Query query, Map<Route, Integer> drivers) {
        this.query = query;
        routes = List.copyOf(drivers.keySet());
        weights = drivers.values().stream().mapToInt(Integer::intValue).toArray();
        query.budget().hold((long) Float.BYTES * routes.size() * routes.size());
        likeness = sharedCosts();
        float[] whole = new float[routes.size()];
        for (int route = 0; route < whole.length; route++) {
            whole[route] = likeness[route][route];
        }
        for (float[] row : likeness) {
            for (int other = 0; other < row.length; other++) {
                row[other] = worth(whole[other] == 0 ? 1 : row[other] / whole[other]);
            }
        }
        covered = likeness[0].clone();
        taken.set(0);
    }

    private static float worth(double share) {
        double x = (share - COVERING_SHARE) / SOFTNESS;
        return (float) (0.5 + 0.5 * x / Math.sqrt(4 + x * x) + LINEAR * share);
    }

    /** Links that the same routes use are counted together, which leaves few groups even of long routes. */
    private float[][] sharedCosts() {
        Network network = query.network();
        Map<Integer, BitSet> users = new LinkedHashMap<>();
        for (int route = 0; route < routes.size(); route++) {
            for (int link : routes.get(route).links()) {
                users.computeIfAbsent(network.original(link), key -> new BitSet())
                        .set(route);
            }
        }
        Map<BitSet, Double> groups = new LinkedHashMap<>();
        // Costs in any unit must fit a float.
        double scale = routes.stream().mapToDouble(Route::cost).reduce(Double.MIN_NORMAL, Math::max);
        users.forEach((link, group) -> groups.merge(group, network.cost(link) / scale, Double::sum));
        float[][] shared = new float[routes.size()][routes.size()];
        groups.forEach((group, cost) -> {
            int[] members = group.stream().toArray();
            query.budget().steps(members.length);
            for (int one : members) {
                for (int other : members) {
                    shared[one][other] += cost.floatValue();
                }
            }
        });
        return shared;
    }

    /** Null when all are taken. */
    @Nullable
    Route next() {
        int best = -1;
        double bestGain = -1;
        for (int route = taken.nextClearBit(0); route < routes.size(); route = taken.nextClearBit(route + 1)) {
            double gain = 0;
            for (int other = 0; other < covered.length; other++) {
                gain += weights[other] * Math.max(0, likeness[route][other] - covered[other]);
            }
            if (gain > bestGain) {
                best = route;
                bestGain = gain;
            }
        }
        if (best < 0) {
            return null;
        }
        query.budget().steps(routes.size());
        taken.set(best);
        for (int other = 0; other < covered.length; other++) {
            covered[other] = Math.max(covered[other], likeness[best][other]);
        }
        return routes.get(best);
    }
}
