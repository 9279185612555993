package org.kroutes.diff.roads;

import static org.kroutes.graph.Network.NO_LINK;

import com.carrotsearch.hppc.IntHashSet;
import com.graphhopper.util.shapes.GHPoint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.kroutes.hopper.RoadNetwork;

/**
 * Matches the links of one map to those of the other by their geometry. Closed roads and banned turns are passed too,
 * and the match with the fewest of them wins. So it can name what blocks a route, and go on behind it.
 */
final class MapMatcher {
    private static final double TURN_COST_ROUNDING = 0.01;

    /** The same road on both maps. */
    record Links(int own, int other) {}

    /**
     * A place on the other map: the end of a link, or an offset on it.
     *
     * @param link none at the node where a trip starts
     * @param entry the last road that is no copy, where a restriction over several ways starts
     */
    record Position(int link, int head, double offset, Links entry) {
        static final double END = Double.POSITIVE_INFINITY;

        static Position at(int node) {
            return new Position(NO_LINK, node, END, new Links(NO_LINK, NO_LINK));
        }
    }

    /** A partial match of a link: where it has got to on the other map, and what it met on the way. */
    record Match(Position position, double matchedMetres, double turnCosts, List<Difference> differences) {
        Match with(Difference difference) {
            return new Match(
                    position,
                    matchedMetres,
                    turnCosts,
                    Stream.concat(differences.stream(), Stream.of(difference)).toList());
        }
    }

    private final Roads own;
    private final Roads other;
    private final RoadNetwork network;
    private final double precision;
    private final boolean fromBefore;

    MapMatcher(Roads own, Roads other) {
        this.own = own;
        this.other = other;
        network = other.network();
        precision = own.map().precision(other.map());
        fromBefore = own.map().version() == RoadMap.Version.BEFORE;
    }

    /** The fast path, for an unchanged link: the ends of the next links with the same line, cost and turn cost. */
    List<Position> exactMatches(List<Position> positions, int link, double turnCost) {
        List<Position> ends = new ArrayList<>(1);
        long line = own.lineHash(link);
        double length = own.network().length(link);
        for (Position position : positions) {
            int first = position.offset() == Position.END ? network.firstOut(position.head()) : NO_LINK;
            for (int out = first; out != NO_LINK; out = network.nextOut(out)) {
                if (network.length(out) == length
                        && other.lineHash(out) == line
                        && other.isOpen(out)
                        && Math.abs(turnCost(position, out) - turnCost) <= TURN_COST_ROUNDING
                        && own.compareRate(link, other, out) == 0) {
                    Position end = enter(position, link, out, Position.END);
                    if (ends.isEmpty() || ends.stream().noneMatch(known -> known.link() == end.link())) {
                        ends.add(end);
                    }
                }
            }
        }
        return ends;
    }

    private double turnCost(Position position, int out) {
        if (position.link() == NO_LINK) {
            return other.isCopy(out) ? Double.POSITIVE_INFINITY : 0;
        }
        return network.turnCost(position.link(), out);
    }

    private Position enter(Position from, int link, int out, double offset) {
        return new Position(out, network.head(out), offset, other.isCopy(out) ? from.entry() : new Links(link, out));
    }

    /** All places on the other map where the link starts. */
    List<Position> startsOf(int link) {
        GHPoint start = own.position(own.network().tail(link));
        List<Position> positions = new ArrayList<>();
        for (int near : other.linksNear(start, precision)) {
            Polyline polyline = other.polyline(near);
            double offset = polyline.locate(start, 0, polyline.length(), precision);
            if (offset < polyline.length() - precision) {
                positions.add(new Position(near, network.head(near), offset, new Links(link, near)));
            }
        }
        return positions;
    }

    /** The matches of the whole link that meet the fewest differences; none if no road runs there. */
    List<Match> matchByGeometry(List<Position> positions, int link) {
        Polyline polyline = own.polyline(link);
        PriorityQueue<Match> open = new PriorityQueue<>(
                Comparator.comparingInt(match -> match.differences().size()));
        positions.forEach(position -> open.add(new Match(position, 0, 0, List.of())));
        IntHashSet left = new IntHashSet();
        List<Match> best = new ArrayList<>();
        while (!open.isEmpty()
                && (best.isEmpty()
                        || open.element().differences().size()
                                == best.get(0).differences().size())) {
            Match match = open.remove();
            Position position = match.position();
            if (polyline.length() - match.matchedMetres() <= precision) {
                if (best.stream().noneMatch(known -> known.position().link() == position.link())) {
                    best.add(match);
                }
            } else if (position.offset() != Position.END) {
                advance(match, link, polyline, open);
            } else if (left.add(position.link())) {
                other.linksOut(position.head())
                        .filter(out -> !other.isCut(out))
                        .forEach(out -> turn(match, link, out, open));
            }
        }
        return best;
    }

    private void turn(Match match, int link, int out, PriorityQueue<Match> open) {
        Position from = match.position();
        double cost = turnCost(from, out);
        boolean banned = cost == Double.POSITIVE_INFINITY;
        if (banned && (other.isCopy(out) || other.mayTurn(from.link(), out))) {
            return;
        }
        // GraphHopper makes a barrier a link without length.
        boolean point = network.length(out) <= precision;
        Match next = new Match(
                enter(from, link, out, point ? Position.END : 0),
                match.matchedMetres(),
                match.turnCosts() + (banned ? 0 : cost),
                match.differences());
        if (point && isBlocked(link, out)) {
            next = next.with(difference(Change.BARRIER_ADDED, new Links(link, out)));
        }
        open.add(banned ? next.with(turnDifference(Change.TURN_BANNED, from, new Links(link, out))) : next);
    }

    /** Goes on to the end of the link, or to that of the other map's link if it comes first. */
    private void advance(Match match, int link, Polyline polyline, PriorityQueue<Match> open) {
        Position position = match.position();
        Polyline there = other.polyline(position.link());
        double matchedMetres = polyline.length();
        double offset = there.length();
        if (matchedMetres - match.matchedMetres() < offset - position.offset()) {
            offset = there.locateAhead(
                    polyline.at(matchedMetres), position.offset(), matchedMetres - match.matchedMetres(), precision);
        } else {
            matchedMetres = polyline.locateAhead(
                    there.at(offset), match.matchedMetres(), offset - position.offset(), precision);
        }
        if (Double.isNaN(matchedMetres + offset)
                || !polyline.bendsLieOn(match.matchedMetres(), matchedMetres, there, position.offset(), precision)
                || !there.bendsLieOn(position.offset(), offset, polyline, match.matchedMetres(), precision)) {
            return;
        }
        Position reached = new Position(
                position.link(),
                position.head(),
                there.length() - offset <= precision ? Position.END : offset,
                position.entry());
        Match next = new Match(reached, matchedMetres, match.turnCosts(), match.differences());
        Links links = new Links(link, position.link());
        if (isBlocked(link, position.link())) {
            next = next.with(difference(other.isOpenBackwards(position.link()) ? Change.ONEWAY : Change.CLOSED, links));
        } else if (other.isOpen(position.link()) && own.compareRate(link, other, position.link()) != 0) {
            boolean dearerThere = own.compareRate(link, other, position.link()) < 0;
            next = next.with(difference(dearerThere ? Change.DEARER : Change.CHEAPER, links));
        }
        open.add(next);
    }

    /** A link that is a last resort on both maps has not changed, even if the trip has it open on only one. */
    private boolean isBlocked(int link, int there) {
        return !other.isOpen(there) && !(own.isLastResort(link) && other.isLastResort(there));
    }

    static boolean turnCostsDiffer(Match match, double turnCost) {
        return Math.abs(match.turnCosts() - turnCost) > TURN_COST_ROUNDING;
    }

    /** Reports name changes from before to after, so one found in the other direction is reversed. */
    Change forwards(Change change) {
        return fromBefore ? change : change.undone();
    }

    Difference difference(Change change, Links links) {
        return new Difference(forwards(change), roadAfter(links), null);
    }

    Difference turnDifference(Change change, Position from, Links onto) {
        return new Difference(forwards(change), roadAfter(from.entry()), roadAfter(onto));
    }

    private Road roadAfter(Links links) {
        return fromBefore ? other.road(links.other()) : own.road(links.own());
    }
}
