package org.kroutes.diff.roads;

import static org.kroutes.graph.Network.NO_LINK;

import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import com.graphhopper.util.shapes.GHPoint;
import java.util.stream.IntStream;
import org.kroutes.hopper.RoadNetwork;
import org.kroutes.hopper.edges.EdgeKeys;

/** A map as one search sees it: the points of a trip, if any, cut their edges into virtual edges. */
public record Roads(RoadMap map, RoadNetwork network) {
    /** Times are whole milliseconds a link. */
    private static final double COST_ROUNDING = 0.0006;

    public boolean isOpen(int link) {
        return network.cost(link) < Double.POSITIVE_INFINITY;
    }

    public boolean isCopy(int link) {
        return network.original(link) != link;
    }

    public GHPoint position(int node) {
        return new GHPoint(network.lat(node), network.lon(node));
    }

    public Polyline polyline(int link) {
        return new Polyline(network.edge(link).fetchWayGeometry(FetchMode.ALL));
    }

    /** The line of a route that has at least one link. */
    public PointList points(int[] links) {
        PointList points = new PointList(4 * links.length, false);
        for (int i = 0; i < links.length; i++) {
            PointList part = network.edge(links[i]).fetchWayGeometry(i == 0 ? FetchMode.ALL : FetchMode.PILLAR_AND_ADJ);
            for (int point = 0; point < part.size(); point++) {
                points.add(part.getLat(point), part.getLon(point));
            }
        }
        return points;
    }

    public IntStream linksOut(int node) {
        return IntStream.iterate(network.firstOut(node), link -> link != NO_LINK, network::nextOut);
    }

    public IntStream linksIn(int node) {
        return IntStream.iterate(network.firstIn(node), link -> link != NO_LINK, network::nextIn);
    }

    public Road road(int link) {
        return new Road(map, originalEdge(link));
    }

    boolean isLastResort(int link) {
        return map.isLastResort(originalEdgeKey(link));
    }

    boolean inSubnetwork(int link) {
        return map.inSubnetwork(originalEdgeKey(link));
    }

    private int originalEdge(int link) {
        return originalEdgeKey(link) >> 1;
    }

    private int originalEdgeKey(int link) {
        return EdgeKeys.original(network, network.edge(link));
    }

    /** Equal for links of either map that have just the same line and direction. */
    long lineHash(int link) {
        return link < map.linkCount() ? map.lineHash(link) : RoadMap.hash(network.edge(link));
    }

    /** Whether virtual edges stand in for the link. */
    boolean isCut(int link) {
        return link < map.linkCount()
                && !isOpen(link)
                && virtualEdges().anyMatch(virtual -> originalEdge(virtual) == originalEdge(link));
    }

    private IntStream virtualEdges() {
        return IntStream.range(map.linkCount(), network.linkCount())
                .filter(link -> EdgeKeys.isVirtual(network.edge(link)));
    }

    /** The links that may pass within reach of a point, without copies. */
    int[] linksNear(GHPoint point, double reach) {
        IntArrayList links = map.linksNear(point, reach);
        virtualEdges().forEach(links::add);
        return IntStream.of(links.toArray())
                .filter(link -> !isCopy(link) && !isCut(link))
                .toArray();
    }

    /** Whether one may go on from a link to another, or to a copy of it. */
    public boolean mayTurn(int in, int out) {
        for (int link = network.firstOut(network.head(in)); link != NO_LINK; link = network.nextOut(link)) {
            if (network.original(link) == out && network.turnCost(in, link) < Double.POSITIVE_INFINITY) {
                return true;
            }
        }
        return false;
    }

    /** Whether the link is too short to be told from its neighbours by its line alone. */
    boolean isShort(int link, Roads other) {
        return network.length(link) <= 3 * map.precision(other.map);
    }

    boolean isOpenBackwards(int link) {
        return linksOut(network.head(link))
                .anyMatch(back -> network.head(back) == network.tail(link)
                        && isOpen(back)
                        && originalEdge(back) == originalEdge(link));
    }

    /** Compares the cost of a metre, since the links may be cut differently: negative if this one is cheaper. */
    int compareRate(int link, Roads other, int otherLink) {
        double length = network.length(link);
        double otherLength = other.network.length(otherLink);
        if (length == 0 || otherLength == 0) {
            return 0;
        }
        double rate = network.cost(link) / length;
        double excess = rate - other.network.cost(otherLink) / otherLength;
        double rounding = COST_ROUNDING / length + COST_ROUNDING / otherLength + 1e-9 * rate;
        return Math.abs(excess) <= rounding ? 0 : (int) Math.signum(excess);
    }
}
