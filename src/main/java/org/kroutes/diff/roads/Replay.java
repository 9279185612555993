package org.kroutes.diff.roads;

import static org.kroutes.graph.Network.NO_LINK;

import com.graphhopper.util.shapes.GHPoint;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.kroutes.diff.roads.MapMatcher.Links;
import org.kroutes.diff.roads.MapMatcher.Match;
import org.kroutes.diff.roads.MapMatcher.Position;
import org.kroutes.hopper.RoadNetwork;

/**
 * Drives a route of one map on the other, and notes every difference that it meets. A route that meets none is a route
 * of both maps, at the same cost but for the rounding of lines.
 */
public final class Replay {
    /** The share of a link's length that another simplification of its line may add. */
    private static final double SIMPLIFIED_SHARE = 0.01;

    /** A way that has moved farther than this many metres counts as removed and added. */
    private static final double FARTHEST_MOVE = 200;

    private final Roads own;
    private final Roads other;
    private final RoadNetwork network;
    private final MapMatcher matcher;
    private final double precision;
    private final Set<Difference> differences = new LinkedHashSet<>();
    private List<Position> positions;
    private double rounding;

    private Replay(Roads own, Roads other, List<Position> start, int[] links) {
        this.own = own;
        this.other = other;
        network = own.network();
        matcher = new MapMatcher(own, other);
        precision = own.map().precision(other.map());
        positions = start;
        for (int i = 0; i < links.length; i++) {
            drive(i == 0 ? NO_LINK : links[i - 1], links[i]);
        }
    }

    public static Replay of(int[] links, Roads own, Roads other) {
        return new Replay(own, other, List.of(), links);
    }

    /** The same, but faster: the route is known to start at this node of the other map. */
    public static Replay from(int node, int[] links, Roads own, Roads other) {
        return new Replay(own, other, List.of(Position.at(node)), links);
    }

    public Set<Difference> differences() {
        return differences;
    }

    /** How much the route's cost may differ between the maps, where they split its roads differently. */
    public double rounding() {
        return rounding;
    }

    private void drive(int previous, int link) {
        double turnCost = previous == NO_LINK ? 0 : network.turnCost(previous, link);
        List<Position> exactMatches = matcher.exactMatches(positions, link, turnCost);
        if (!exactMatches.isEmpty()) {
            positions = exactMatches;
            return;
        }
        double length = network.length(link);
        rounding += network.cost(link) * (SIMPLIFIED_SHARE + (length > precision ? precision / length : 1));
        boolean joined = previous != NO_LINK && !positions.isEmpty();
        List<Match> matches = matcher.matchByGeometry(positions, link);
        if (matches.isEmpty() && (joined ? length > precision : !own.isShort(link, other))) {
            matches = matcher.matchByGeometry(matcher.startsOf(link), link);
            if (matches.isEmpty()) {
                differences.add(missing(link));
            } else if (joined) {
                differences.add(
                        matcher.difference(Change.DISCONNECTED, positions.get(0).entry()));
                differences.add(matcher.difference(
                        Change.DISCONNECTED, matches.get(0).position().entry()));
            }
        } else if (joined && Math.min(length, network.length(previous)) > precision) {
            noteTurnCost(matches, link, turnCost);
        }
        if (!matches.isEmpty()) {
            differences.addAll(matches.get(0).differences());
        }
        positions = matches.stream()
                .map(Match::position)
                .filter(position -> position.link() != NO_LINK)
                .toList();
    }

    private void noteTurnCost(List<Match> matches, int link, double turnCost) {
        if (turnCost < Double.POSITIVE_INFINITY
                && matches.get(0).differences().stream().noneMatch(difference -> difference.onto() != null)
                && matches.stream().allMatch(match -> MapMatcher.turnCostsDiffer(match, turnCost))) {
            Links onto = new Links(link, matches.get(0).position().link());
            differences.add(matcher.turnDifference(Change.TURN_COST, positions.get(0), onto));
        }
    }

    /** The link has no match. It was reshaped if its way still passes near its middle, and else removed. "Near" is under
     * half the link's length, so that the way's neighbouring links do not count. */
    private Difference missing(int link) {
        Road road = own.road(link);
        Polyline polyline = own.polyline(2 * road.edge());
        GHPoint middle = polyline.at(polyline.length() / 2);
        double reach = Math.min(FARTHEST_MOVE, 0.4 * polyline.length());
        String wayId = road.id();
        boolean moved = !wayId.isEmpty()
                && IntStream.of(other.map().linksNear(middle, reach).toArray())
                        .filter(near -> other.map().wayId(near).equals(wayId))
                        .mapToObj(other::polyline)
                        .anyMatch(near -> !Double.isNaN(near.locate(middle, 0, near.length(), reach)));
        return new Difference(moved ? Change.RESHAPED : matcher.forwards(Change.REMOVED), road, null);
    }
}
