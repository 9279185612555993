package org.kroutes.search.matrix;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.search.classic.WalkTable;
import org.kroutes.search.core.TimeDependentCost;

/** The cost and trace matrices at their fixed point, for all origins or for one. Immutable. */
public final class RouteMatrix {
    private final Network network;
    private final int k;
    private final int firstOrigin;
    private final int origins;
    private final WalkTable table;
    private final int iterations;

    RouteMatrix(Network network, int k, int firstOrigin, int origins, WalkTable table, int iterations) {
        this.network = network;
        this.k = k;
        this.firstOrigin = firstOrigin;
        this.origins = origins;
        this.table = table;
        this.iterations = iterations;
    }

    /** An entry of the cost matrix: K costs in ascending order, infinite where there are fewer routes. */
    public double[] costs(int origin, int destination) {
        List<Route> routes = routes(origin, destination);
        double[] costs = new double[k];
        Arrays.setAll(costs, rank -> rank < routes.size() ? routes.get(rank).cost() : Double.POSITIVE_INFINITY);
        return costs;
    }

    /** An entry of the trace matrix, followed back to the origin: up to K routes, cheapest first. */
    public List<Route> routes(int origin, int destination) {
        MatrixFloyd.checkNode(network, origin);
        MatrixFloyd.checkNode(network, destination);
        if (origin < firstOrigin || origin >= firstOrigin + origins) {
            throw new IllegalArgumentException(
                    "This matrix holds the routes from node " + firstOrigin + " only, not from node " + origin);
        }
        return table.walks(origin, destination).stream()
                .map(this::route)
                .sorted(Comparator.comparingDouble(Route::cost))
                .toList();
    }

    /**
     * The paper's h at termination: the number of rounds or sweeps, of which the last changed nothing. For Dantzig's
     * and Tabourier's methods, the number of nodes.
     */
    public int iterations() {
        return iterations;
    }

    /** The search may have run on shifted costs, so they are summed again; rounding can then swap a tie. */
    private Route route(int[] links) {
        return Route.of(links, TimeDependentCost.fixed(network).cost(links));
    }
}
