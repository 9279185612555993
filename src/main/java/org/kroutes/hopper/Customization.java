package org.kroutes.hopper;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kroutes.search.hierarchy.Hierarchy;
import org.kroutes.search.hierarchy.Metric;

/** One weighting and cost on the whole graph: the weight of every link, and the metrics that searches have needed. */
final class Customization {
    /** An update looks at every vertex above a changed link. With more of Taiwan changed, it is no quicker. */
    private static final double MOST_SHARE_UPDATED = 0.05;

    /** What a metric holds of a link's cost. */
    enum Part {
        WHOLE,
        LEAST_OF_DAY,
        WITHOUT_DISTANCE_INFLUENCE
    }

    /** @param rightOfWay whether the last-resort links are closed */
    record Variant(Part part, boolean rightOfWay) {}

    /** Gives the part of a link's whole cost. */
    interface PartOfCost {
        double of(int link, double cost);
    }

    private final EdgeWeights open;
    private final EdgeWeights withRightOfWay;
    private final @Nullable Customization ofProfile;
    private final Map<Variant, Metric> metrics = new ConcurrentHashMap<>();
    private volatile double leastWeightPerMetre = Double.NaN;

    /**
     * @param lastResort null if no link is closed for want of right of way
     * @param ofProfile that of the profile which this weighting changes, if it does
     */
    Customization(EdgeWeights open, @Nullable IntPredicate lastResort, @Nullable Customization ofProfile) {
        this.open = open;
        this.ofProfile = ofProfile;
        withRightOfWay = lastResort == null ? open : open.closing(lastResort, true);
    }

    EdgeWeights weights(boolean rightOfWay) {
        return rightOfWay ? withRightOfWay : open;
    }

    /** Null until it has been worked out. */
    @Nullable
    Metric metric(Variant variant) {
        return metrics.get(variant);
    }

    Metric customize(Hierarchy hierarchy, Variant variant, PartOfCost part) {
        EdgeWeights weights = weights(variant.rightOfWay());
        IntToDoubleFunction costs = link -> part.of(link, weights.link(link));
        return metrics.computeIfAbsent(variant, absent -> {
            Metric similar = ofProfile == null || variant.part() != Part.WHOLE ? null : ofProfile.metric(variant);
            if (ofProfile != null && similar != null) {
                EdgeWeights before = ofProfile.weights(variant.rightOfWay());
                IntPredicate changed = link -> weights.link(link) != before.link(link);
                long count = IntStream.range(0, hierarchy.linkCount())
                        .filter(changed)
                        .count();
                if (count <= MOST_SHARE_UPDATED * hierarchy.linkCount()) {
                    return count == 0 ? similar : similar.updated(costs, changed);
                }
            }
            return Metric.of(hierarchy, costs);
        });
    }

    /** Only some searches for alternatives need these, and they are quicker to make again than the whole. */
    void dropRareMetrics() {
        metrics.keySet().removeIf(variant -> variant.part() == Part.WITHOUT_DISTANCE_INFLUENCE);
    }

    double leastWeightPerMetre() {
        if (Double.isNaN(leastWeightPerMetre)) {
            leastWeightPerMetre = open.leastPerMetre();
        }
        return leastWeightPerMetre;
    }

    @SuppressWarnings("ReferenceEquality")
    long bytes() {
        return open.bytes()
                + (withRightOfWay == open ? 0 : withRightOfWay.bytes())
                + metrics.values().stream().mapToLong(Metric::bytes).sum();
    }
}
