package org.kroutes.hopper;

import com.graphhopper.GraphHopper;
import com.graphhopper.routing.lm.LMApproximator;
import com.graphhopper.routing.lm.LandmarkStorage;
import com.graphhopper.routing.weighting.WeightApproximator;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.util.EdgeIteratorState;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kroutes.search.core.Potential;
import org.kroutes.search.core.Query;
import org.kroutes.search.potential.End;

/** Bounds on a profile's weight, taken from GraphHopper's landmarks. */
record Landmarks(BaseGraph graph, LandmarkStorage storage, RoadNetwork network) {
    private static final int ACTIVE_LANDMARKS = 4;

    /**
     * The profile's landmarks, if they are sure to bound its weight. Those borrowed from another profile need not, nor
     * those of a map split into areas, which ignore the roads across the borders.
     */
    static @Nullable LandmarkStorage of(GraphHopper hopper, String profile) {
        LandmarkStorage storage = hopper.getLandmarks().get(profile);
        // The count includes a placeholder for the nodes without landmarks.
        return storage != null
                        && storage.getLMConfig().getName().equals(profile)
                        && storage.getSubnetworksWithLandmarks() == 2
                ? storage
                : null;
    }

    Potential open(Query query, End end) {
        int active = Math.min(ACTIVE_LANDMARKS, storage.getLandmarkCount());
        WeightApproximator towards = LMApproximator.forLandmarks(graph, storage.getWeighting(), storage, active);
        WeightApproximator bounds = end == End.SOURCE ? towards.reverse() : towards;
        bounds.setTo(junctionBefore(end.of(query)));
        // The first question picks the landmarks that suit this leg.
        bounds.approximate(junctionBefore(end == End.SOURCE ? query.target() : query.source()));
        double margin = weightOfCutLinks();
        int junctions = graph.getNodes();
        return node -> node < junctions ? bounds.approximate(node) - margin : 0;
    }

    /** The landmarks know whole edges only. Standing their ends in for the points can be off by this much. */
    private double weightOfCutLinks() {
        return IntStream.range(2 * graph.getEdges(), network.linkCount())
                .map(network::originalEdgeKey)
                .distinct()
                .mapToDouble(this::weight)
                .filter(Double::isFinite)
                .sum();
    }

    private int junctionBefore(int point) {
        if (point < graph.getNodes()) {
            return point;
        }
        int link = network.originalEdgeKey(network.firstOut(point));
        EdgeIteratorState edge = network.edge(link);
        return Double.isFinite(weight(link)) ? edge.getBaseNode() : edge.getAdjNode();
    }

    private double weight(int link) {
        return storage.getWeighting().calcEdgeWeight(network.edge(link), false);
    }
}
