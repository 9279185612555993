package org.kroutes.hopper.rights;

import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.IntIntHashMap;
import com.graphhopper.GraphHopper;
import com.graphhopper.config.Profile;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.util.PMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.kroutes.graph.Network;
import org.kroutes.search.via.Connection;

/**
 * The links that a profile allows at a penalty, without right of way, and those of them that a leg needs. Links are edge
 * keys. Safe to use from many threads.
 */
public final class LastResort {
    /** The last-resort links that one leg may use. */
    public interface Opening {
        /** The nodes are those of the link, or of the piece of it that is asked about. */
        boolean opens(int link, int tail, int head);
    }

    private final BaseGraph graph;
    private final Weighting weighting;
    private final BitSet links;
    private @Nullable RestrictedAreas zones;

    public LastResort(GraphHopper hopper, Profile profile) {
        graph = hopper.getBaseGraph();
        weighting = hopper.createWeighting(profile, new PMap());
        links = new AccessPenalties(hopper, profile, weighting).links();
    }

    public boolean isEmpty() {
        return links.isEmpty();
    }

    public boolean contains(int link) {
        return links.get(link);
    }

    /**
     * Opens each {@linkplain RestrictedAreas zone} that cannot be crossed with right of way, but not back into the area before it,
     * nor out of the one after it. Null if the leg needs nothing opened.
     *
     * @param whole gives the graph's original link for one of the network, in which last-resort links are open
     */
    public @Nullable Opening openingFor(Network network, IntUnaryOperator whole, int source, int target) {
        int[] way = Connection.someWay(network, source, target, link -> contains(whole.applyAsInt(link)));
        if (way == null || Arrays.stream(way).map(whole).noneMatch(this::contains)) {
            return null;
        }
        RestrictedAreas map = zones();
        IntHashSet openZones = new IntHashSet();
        IntHashSet openEdges = new IntHashSet();
        IntIntHashMap areaBefore = new IntIntHashMap();
        IntIntHashMap areaAfter = new IntIntHashMap();
        for (int link : way) {
            int edge = whole.applyAsInt(link) >> 1;
            int zone = map.zone(edge);
            if (zone != RestrictedAreas.NONE) {
                areaBefore.putIfAbsent(zone, map.area(network.tail(link)));
                areaAfter.put(zone, map.area(network.head(link)));
            }
            if (contains(whole.applyAsInt(link))) {
                // Within an area, a point on the link, a banned turn or a custom model makes it needed.
                openEdges.add(edge);
                openZones.add(zone);
            }
        }
        return (link, tail, head) -> {
            int zone = map.zone(link >> 1);
            return openEdges.contains(link >> 1)
                    || (zone != RestrictedAreas.NONE
                            && openZones.contains(zone)
                            && !liesIn(map, head, areaBefore.get(zone))
                            && !liesIn(map, tail, areaAfter.get(zone)));
        };
    }

    private static boolean liesIn(RestrictedAreas map, int node, int area) {
        return area != RestrictedAreas.NONE && map.area(node) == area;
    }

    /** Most trips need no last resort, so the zones are worked out when the first one does. */
    private synchronized RestrictedAreas zones() {
        if (zones == null) {
            zones = new RestrictedAreas(
                    graph,
                    edge -> !contains(edge.getEdgeKey()) && Double.isFinite(weighting.calcEdgeWeight(edge, false)),
                    edge -> Double.isFinite(weighting.calcEdgeWeight(edge, false))
                            || Double.isFinite(weighting.calcEdgeWeight(edge, true)));
        }
        return zones;
    }
}
