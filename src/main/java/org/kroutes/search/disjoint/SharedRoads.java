package org.kroutes.search.disjoint;

import static org.kroutes.graph.Network.NO_LINK;

import com.carrotsearch.hppc.IntDoubleHashMap;
import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.cursors.IntDoubleCursor;
import org.kroutes.graph.Network;
import org.kroutes.search.core.Budget;
import org.kroutes.search.core.Direction;
import org.kroutes.search.core.ForwardSearch;
import org.kroutes.search.core.Query;

/**
 * Tells which links are one road, and which roads several routes may use: those that lie wholly within the free radius
 * of an end, measured along the roads.
 */
final class SharedRoads {
    private static final int BYTES_PER_LINK = 200;

    private final Query query;
    private final Network network;
    private final IntHashSet free = new IntHashSet();

    SharedRoads(Query query, double radius) {
        this.query = query;
        network = query.network();
        double trip = freeBothEnds(radius);
        if (trip < Double.POSITIVE_INFINITY) {
            // Where the two areas meet, all routes could be one. This keeps the middle of the trip out of both.
            free.clear();
            freeBothEnds(trip / 3);
        }
    }

    /** One number for both directions of a road and all their copies. */
    int road(int link) {
        int original = network.original(link);
        int opposite = network.opposite(original);
        return opposite == NO_LINK ? original : Math.min(original, opposite);
    }

    boolean isFree(int link) {
        return free.contains(road(link));
    }

    /** Returns the length of the shortest trip through a node of both areas; infinite if they have none in common. */
    private double freeBothEnds(double radius) {
        if (radius == 0) {
            return Double.POSITIVE_INFINITY;
        }
        IntDoubleHashMap fromSource = freeArea(query.source(), true, radius);
        IntDoubleHashMap toTarget = freeArea(query.target(), false, radius);
        double shortest = Double.POSITIVE_INFINITY;
        for (IntDoubleCursor node : fromSource) {
            shortest = Math.min(shortest, node.value + toTarget.getOrDefault(node.key, Double.POSITIVE_INFINITY));
        }
        return shortest;
    }

    /** Frees the roads that a legal way from the end, or to it, covers within the radius. Returns the nodes' distances. */
    private IntDoubleHashMap freeArea(int end, boolean outward, double radius) {
        Direction direction = new Direction(network, outward);
        IntDoubleHashMap distances = new IntDoubleHashMap();
        distances.put(end, 0);
        try (ByLength search = new ByLength(direction, query.budget())) {
            search.startAt(end);
            while (search.frontier() <= Math.min(radius, Double.MAX_VALUE)) {
                int link = search.advance();
                if (link != NO_LINK) {
                    query.budget().hold(BYTES_PER_LINK);
                    distances.putIfAbsent(direction.far(link), search.spent(link));
                    free.add(road(link));
                }
            }
        }
        return distances;
    }

    /** Dijkstra's search by length, over open links and permitted turns. */
    private static final class ByLength extends ForwardSearch {
        ByLength(Direction direction, Budget budget) {
            super(direction, true, budget);
        }

        @Override
        protected double turn(int walked, int following) {
            return Double.isFinite(super.turn(walked, following)) ? 0 : Double.POSITIVE_INFINITY;
        }

        @Override
        protected double traverse(int link, double spent) {
            return Double.isFinite(network.cost(link)) ? spent + network.length(link) : Double.POSITIVE_INFINITY;
        }

        @Override
        protected double estimate(int link, double spent) {
            return spent;
        }
    }
}
