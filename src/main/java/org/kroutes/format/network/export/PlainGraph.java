package org.kroutes.format.network.export;

import com.graphhopper.GraphHopper;
import com.graphhopper.routing.ev.IntEncodedValue;
import com.graphhopper.routing.ev.OSMWayID;
import com.graphhopper.routing.util.EncodingManager;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kroutes.hopper.KRoutes;
import org.kroutes.hopper.RoadNetwork;
import org.kroutes.hopper.rights.LastResort;
import org.kroutes.search.Cost;

/**
 * The links of a map that a profile may travel, without turn restrictions and the copies of links that express them.
 * Their nodes get the ids 1, 2, 3 and so on.
 */
public final class PlainGraph {
    /** A link with its length in metres, its time in seconds, and its OSM way or -1. */
    record Link(int id, int from, int to, double cost, double length, double time, long way) {}

    private final String profile;
    private final Cost cost;
    private final RoadNetwork network;
    private final RoadNetwork timed;
    private final @Nullable IntEncodedValue wayIds;
    private final int[] links;
    private final int[] nodes;
    private final int lastResortCount;

    public PlainGraph(GraphHopper hopper, String profile, Cost cost) {
        this.profile = profile;
        this.cost = cost;
        KRoutes kroutes = new KRoutes(hopper);
        network = kroutes.network(profile, cost);
        timed = kroutes.network(profile, Cost.TIME);
        EncodingManager values = hopper.getEncodingManager();
        wayIds = values.hasEncodedValue(OSMWayID.KEY) ? values.getIntEncodedValue(OSMWayID.KEY) : null;
        int[] allowed = IntStream.range(0, network.linkCount())
                .filter(link -> Double.isFinite(network.cost(link)) && network.original(link) == link)
                .toArray();
        // Only a weight holds the penalty that keeps routes off these links.
        IntPredicate isLastResort =
                cost == Cost.WEIGHT ? link -> false : new LastResort(hopper, hopper.getProfile(profile))::contains;
        links = IntStream.of(allowed).filter(isLastResort.negate()).toArray();
        lastResortCount = allowed.length - links.length;
        if (links.length == 0) {
            throw new IllegalArgumentException("The map has no link that the profile '" + profile + "' may travel");
        }
        BitSet used = new BitSet();
        for (int link : links) {
            used.set(network.tail(link));
            used.set(network.head(link));
        }
        nodes = used.stream().toArray();
    }

    public int nodeCount() {
        return nodes.length;
    }

    public int linkCount() {
        return links.length;
    }

    /** How many links are left out because the profile has no right of way on them. */
    public int lastResortCount() {
        return lastResortCount;
    }

    /** Whether the profile has turn restrictions or turn costs, which the plain graph lacks. */
    public boolean losesTurns() {
        return network.hasTurnCosts();
    }

    String profile() {
        return profile;
    }

    Cost cost() {
        return cost;
    }

    /** By id, from 1. */
    Link link(int id) {
        int link = links[id - 1];
        return new Link(
                id,
                nodeId(network.tail(link)),
                nodeId(network.head(link)),
                network.cost(link),
                network.length(link),
                timed.cost(link),
                wayIds == null ? -1 : network.edge(link).get(wayIds));
    }

    PointList points(int id) {
        return network.edge(links[id - 1]).fetchWayGeometry(FetchMode.ALL);
    }

    double lat(int nodeId) {
        return network.lat(nodes[nodeId - 1]);
    }

    double lon(int nodeId) {
        return network.lon(nodes[nodeId - 1]);
    }

    private int nodeId(int node) {
        return Arrays.binarySearch(nodes, node) + 1;
    }
}
