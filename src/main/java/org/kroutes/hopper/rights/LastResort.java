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
        /** The nodes are those of the link, or of the virtual edge on it that is asked about. */
        boolean opens(int link, int tail, int head);
    }

    private final BaseGraph graph;
    private final Weighting weighting;
    private final BitSet links;
    private @Nullable RestrictedAreas areas;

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
     * Opens each {@linkplain RestrictedAreas restricted area} that cannot be crossed with right of way, but not back into the
     * component before it, nor out of the one after it. Null if the leg needs nothing opened.
     *
     * @param network has its last-resort links open
     */
    public @Nullable Opening openingFor(Network network, IntUnaryOperator originalEdgeKey, int source, int target) {
        int[] way = Connection.someWay(network, source, target, link -> contains(originalEdgeKey.applyAsInt(link)));
        if (way == null || Arrays.stream(way).map(originalEdgeKey).noneMatch(this::contains)) {
            return null;
        }
        RestrictedAreas map = areas();
        IntHashSet openAreas = new IntHashSet();
        IntHashSet openEdges = new IntHashSet();
        IntIntHashMap componentBefore = new IntIntHashMap();
        IntIntHashMap componentAfter = new IntIntHashMap();
        for (int link : way) {
            int edge = originalEdgeKey.applyAsInt(link) >> 1;
            int area = map.area(edge);
            if (area != RestrictedAreas.NONE) {
                componentBefore.putIfAbsent(area, map.component(network.tail(link)));
                componentAfter.put(area, map.component(network.head(link)));
            }
            if (contains(originalEdgeKey.applyAsInt(link))) {
                // Within a component, a point on the link, a banned turn or a custom model makes it needed.
                openEdges.add(edge);
                openAreas.add(area);
            }
        }
        return (link, tail, head) -> {
            int area = map.area(link >> 1);
            return openEdges.contains(link >> 1)
                    || (area != RestrictedAreas.NONE
                            && openAreas.contains(area)
                            && !liesIn(map, head, componentBefore.get(area))
                            && !liesIn(map, tail, componentAfter.get(area)));
        };
    }

    private static boolean liesIn(RestrictedAreas map, int node, int component) {
        return component != RestrictedAreas.NONE && map.component(node) == component;
    }

    /** Most trips need no last resort, so the areas are worked out when the first one does. */
    private synchronized RestrictedAreas areas() {
        if (areas == null) {
            areas = new RestrictedAreas(
                    graph,
                    edge -> !contains(edge.getEdgeKey()) && Double.isFinite(weighting.calcEdgeWeight(edge, false)),
                    edge -> Double.isFinite(weighting.calcEdgeWeight(edge, false))
                            || Double.isFinite(weighting.calcEdgeWeight(edge, true)));
        }
        return areas;
    }
}
