package org.kroutes.hopper;

import com.graphhopper.GraphHopper;
import com.graphhopper.routing.lm.LMApproximator;
import com.graphhopper.routing.lm.LandmarkStorage;
import com.graphhopper.routing.weighting.WeightApproximator;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kroutes.hopper.Pieces.Piece;

/** Bounds on a profile's weight from the start of each leg, taken from GraphHopper's landmarks. For one thread. */
final class Landmarks implements RoadNetwork.Bounds {
    private static final int ACTIVE_LANDMARKS = 4;

    private record Start(int node, WeightApproximator fromItsJunction) {}

    private final List<Start> starts = new ArrayList<>();

    /** The landmarks know whole edges only. Standing their ends in for the points can be off by this much. */
    private double margin;

    Landmarks(LandmarkStorage storage, Topology topology, Prices prices, Pieces pieces, int[] points) {
        for (int link : pieces.all().stream().mapToInt(Piece::whole).distinct().toArray()) {
            margin += Double.isFinite(prices.link(link)) ? prices.link(link) : 0;
        }
        int active = Math.min(ACTIVE_LANDMARKS, storage.getLandmarkCount());
        for (int i = 1; i < points.length; i++) {
            WeightApproximator bounds = LMApproximator.forLandmarks(
                            topology.graph, storage.getWeighting(), storage, active)
                    .reverse();
            bounds.setTo(junctionBefore(points[i - 1], topology, prices, pieces));
            // The first question picks the landmarks that suit this leg.
            bounds.approximate(junctionBefore(points[i], topology, prices, pieces));
            starts.add(new Start(points[i - 1], bounds));
        }
    }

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

    private static int junctionBefore(int point, Topology topology, Prices prices, Pieces pieces) {
        if (point < topology.firstOut.length) {
            return point;
        }
        int link = pieces.get(pieces.firstOut(point)).whole();
        return topology.tails[Double.isFinite(prices.link(link)) ? link : link ^ 1];
    }

    @Override
    public double lowerBound(int fromNode, int toNode) {
        for (Start start : starts) {
            if (start.node() == fromNode) {
                return start.fromItsJunction().approximate(toNode) - margin;
            }
        }
        return 0;
    }
}
