package org.kroutes.search.diverse;

import static org.kroutes.graph.Network.NO_LINK;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.search.core.IntList;
import org.kroutes.search.core.Marks;
import org.kroutes.search.core.Query;
import org.kroutes.search.core.ReverseTree;
import org.kroutes.search.diverse.Plateaus.Plateau;

/**
 * Drops the plateaus whose routes overlap a given route too much, without tracing them. Their routes run along two
 * trees, so sums along a branch are worked out once and serve all plateaus on it.
 */
final class OverlapFilter implements AutoCloseable {
    /** Sums in another order differ by less. Within it a plateau stays, and the definition itself decides later. */
    private static final double ROUNDING = 1e-9;

    private final Query query;
    private final Network network;
    private final double maxOverlap;
    private final Marks onRoute;
    private final Sums towardsSource;
    private final Sums towardsTarget;

    OverlapFilter(Query query, Plateaus plateaus, ReverseTree tree, double maxOverlap) {
        this.query = query;
        this.maxOverlap = maxOverlap;
        network = query.network();
        onRoute = Marks.take(network.linkCount());
        towardsSource = new Sums(plateaus::previous);
        towardsTarget = new Sums(tree::next);
    }

    void removeOverlapping(List<Plateau> plateaus, Route route) {
        onRoute.clear();
        for (int i = 0; i < route.size(); i++) {
            onRoute.set(network.original(route.link(i)), 1);
        }
        towardsSource.clear();
        towardsTarget.clear();
        double routeLength = route.length(network);
        plateaus.removeIf(plateau -> {
            int before = towardsSource.rowOf(plateau.linkBefore());
            int after = towardsTarget.rowOf(plateau.firstLink());
            double length = towardsSource.lengths[before] + towardsTarget.lengths[after];
            double shared = towardsSource.shared[before] + towardsTarget.shared[after];
            return shared > (maxOverlap + ROUNDING) * Math.min(length, routeLength);
        });
    }

    @Override
    public void close() {
        onRoute.close();
        towardsSource.rows.close();
        towardsTarget.rows.close();
    }

    /** The length, and the part of it on the route, from a link to the root of one tree. Row 0 is the root. */
    private final class Sums {
        private final IntUnaryOperator parent;
        private final Marks rows = Marks.take(network.linkCount());
        private final IntList branch = new IntList();
        private double[] lengths = new double[1024];
        private double[] shared = new double[1024];
        private int lastRow;

        Sums(IntUnaryOperator parent) {
            this.parent = parent;
        }

        void clear() {
            rows.clear();
            lastRow = 0;
        }

        int rowOf(int start) {
            branch.clear();
            int known = start;
            for (; known != NO_LINK && rows.get(known) == 0; known = parent.applyAsInt(known)) {
                branch.add(known);
            }
            query.budget().steps(1 + branch.size());
            if (lastRow + branch.size() >= lengths.length) {
                lengths = Arrays.copyOf(lengths, 2 * (lastRow + branch.size()));
                shared = Arrays.copyOf(shared, lengths.length);
            }
            int row = known == NO_LINK ? 0 : rows.get(known);
            for (int i = branch.size() - 1; i >= 0; i--) {
                int link = branch.get(i);
                double length = network.length(link);
                lengths[++lastRow] = lengths[row] + length;
                shared[lastRow] = shared[row] + (onRoute.get(network.original(link)) > 0 ? length : 0);
                row = lastRow;
                rows.set(link, row);
            }
            return row;
        }
    }
}
