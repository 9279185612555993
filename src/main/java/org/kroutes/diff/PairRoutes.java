package org.kroutes.diff;

import com.google.common.primitives.Ints;
import com.graphhopper.util.DistanceCalcEarth;
import com.graphhopper.util.exceptions.ConnectionNotFoundException;
import com.graphhopper.util.exceptions.PointNotFoundException;
import com.graphhopper.util.exceptions.PointOutOfBoundsException;
import com.graphhopper.util.shapes.GHPoint;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.kroutes.diff.PairDiff.RouteLine;
import org.kroutes.diff.PairDiff.Side;
import org.kroutes.diff.roads.CutOff;
import org.kroutes.diff.roads.Difference;
import org.kroutes.diff.roads.Replay;
import org.kroutes.diff.roads.Roads;
import org.kroutes.format.routes.Answer;
import org.kroutes.graph.Route;
import org.kroutes.search.SearchLimitException;
import org.kroutes.search.Stopped;

/** The routes of one pair on one map, and the differences that they meet when replayed on the other. */
final class PairRoutes {
    /** Bounds the memory and the files of a large K. */
    private static final int MOST_LINES = 10;

    final Roads roads;
    final List<Route> routes;

    /** Why there is no route, or why there may be more; else empty. */
    final String problem;

    final boolean cutShort;

    /** The end for which no road was found, if that is why there is no route. */
    final OptionalInt endWithoutRoad;

    final boolean outOfBounds;

    /** The nodes that the two points snap to; none if either is off the map. */
    private final List<Integer> nodes;

    private final int[] cutOffEnds;
    private final List<String> warnings;
    private final Set<Difference> differences = new LinkedHashSet<>();
    private final BitSet touched = new BitSet();
    private final BitSet shared = new BitSet();
    private double rounding;

    PairRoutes(Roads roads, List<Integer> nodes, Answer answer) {
        this.roads = roads;
        this.nodes = nodes;
        cutOffEnds = new int[0];
        routes = answer.result().routes();
        warnings = answer.warnings();
        outOfBounds = false;
        endWithoutRoad = OptionalInt.empty();
        Stopped stopped = answer.result().stopped();
        cutShort = stopped.cutShort();
        problem = cutShort ? "the search was cut short (" + stopped + ")" : "";
    }

    /** Without a route. */
    PairRoutes(Roads roads, List<Integer> nodes, RuntimeException failure) {
        this.roads = roads;
        this.nodes = nodes;
        cutOffEnds = new int[0];
        routes = List.of();
        warnings = List.of();
        cutShort = failure instanceof SearchLimitException;
        outOfBounds = failure instanceof PointOutOfBoundsException;
        endWithoutRoad = failure instanceof PointNotFoundException notFound
                ? OptionalInt.of(notFound.getPointIndex())
                : OptionalInt.empty();
        problem = failure instanceof ConnectionNotFoundException
                ? "the points are not connected"
                : String.valueOf(failure.getMessage());
    }

    private PairRoutes(PairRoutes snapped, int[] cutOffEnds) {
        roads = snapped.roads;
        nodes = snapped.nodes;
        this.cutOffEnds = cutOffEnds;
        routes = List.of();
        warnings = List.of();
        cutShort = false;
        outOfBounds = false;
        endWithoutRoad = OptionalInt.empty();
        problem = cutOffEnds.length > 1 ? "both points are cut off" : "the " + nameOf(cutOffEnds[0]) + " is cut off";
    }

    static String nameOf(int end) {
        return end == 0 ? "start" : "destination";
    }

    /** Drops the routes if this map cuts off a place where the points snap on the other. */
    PairRoutes unlessCutOff(PairRoutes other) {
        int[] ends = IntStream.range(0, isOnMap() && other.isOnMap() ? 2 : 0)
                .filter(end -> CutOff.isCutOff(
                        other.node(end), other.roads, roads, snapped(end), other.distance(end, snapped(end))))
                .toArray();
        return ends.length == 0 ? this : new PairRoutes(this, ends);
    }

    boolean isCutOff(int end) {
        return Ints.contains(cutOffEnds, end);
    }

    boolean isOnMap() {
        return !nodes.isEmpty();
    }

    int node(int end) {
        return nodes.get(end);
    }

    /** The metres from a point to where one end snaps. */
    double distance(int end, GHPoint point) {
        return distance(snapped(end), point);
    }

    GHPoint snapped(int end) {
        return roads.position(node(end));
    }

    static double distance(GHPoint a, GHPoint b) {
        return DistanceCalcEarth.DIST_EARTH.calcDist(a.lat, a.lon, b.lat, b.lon);
    }

    void replayOn(PairRoutes other, double precision) {
        boolean sameStart = !routes.isEmpty() && other.isOnMap() && other.distance(0, snapped(0)) <= precision;
        for (int index = 0; index < routes.size(); index++) {
            int[] links = routes.get(index).links();
            Replay replay = sameStart
                    ? Replay.from(other.node(0), links, roads, other.roads)
                    : Replay.of(links, roads, other.roads);
            touched.set(index, !replay.differences().isEmpty());
            differences.addAll(replay.differences());
            rounding = Math.max(rounding, replay.rounding());
        }
    }

    Set<Difference> differences() {
        return differences;
    }

    double rounding() {
        return rounding;
    }

    /** Matches the routes that met no difference by cost, not by links, since ties fall differently on each map. */
    void matchWith(PairRoutes other, double slack) {
        int[] mine = untouchedByCost();
        int[] theirs = other.untouchedByCost();
        for (int i = 0, j = 0; i < mine.length && j < theirs.length; ) {
            double excess = cost(mine[i]) - other.cost(theirs[j]);
            if (excess > slack) {
                j++;
            } else if (excess < -slack) {
                i++;
            } else {
                shared.set(mine[i++]);
                other.shared.set(theirs[j++]);
            }
        }
    }

    private int[] untouchedByCost() {
        return IntStream.range(0, routes.size())
                .filter(index -> !touched.get(index))
                .boxed()
                .sorted((a, b) -> Double.compare(cost(a), cost(b)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    boolean hasRouteAtOtherCost(PairRoutes other, double slack) {
        return routes.stream()
                .anyMatch(mine -> other.routes.stream()
                        .anyMatch(theirs -> Math.abs(mine.cost() - theirs.cost()) > slack
                                && roads.points(mine.links()).equals(other.roads.points(theirs.links()))));
    }

    double cost(int index) {
        return routes.get(index).cost();
    }

    /** The routes that the other map does not give. */
    IntStream own() {
        return IntStream.range(0, routes.size()).filter(index -> !shared.get(index));
    }

    Side side(boolean differs) {
        List<Double> costs = routes.stream().map(Route::cost).toList();
        if (!differs || routes.isEmpty()) {
            return new Side(isOnMap(), costs, 0, List.of(), warnings);
        }
        List<RouteLine> lines = new ArrayList<>();
        IntStream.concat(IntStream.of(0), own().filter(index -> index > 0))
                .filter(index -> routes.get(index).size() > 0)
                .limit(MOST_LINES)
                .forEach(index -> lines.add(new RouteLine(
                        index + 1,
                        cost(index),
                        !shared.get(index),
                        roads.points(routes.get(index).links()))));
        return new Side(isOnMap(), costs, (int) own().count(), lines, warnings);
    }
}
