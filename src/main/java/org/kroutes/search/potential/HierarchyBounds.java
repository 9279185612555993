package org.kroutes.search.potential;

import org.kroutes.search.core.TimeDependentCost;

/**
 * How a hierarchy bounds the costs of a network that is not quite the one it was built from.
 *
 * @param fixedScale no link costs less than this times its prepared cost; 0 if nothing is known
 * @param timedScale the same for its least travel time of the day
 * @param shortfall the most that a way can save beyond that, as links that points have cut may add up to less
 */
public record HierarchyBounds(Hierarchy hierarchy, double fixedScale, double timedScale, double shortfall) {
    /** For the network that it was built from, under the clock's travel times if it has any. */
    public static HierarchyBounds of(Hierarchy hierarchy, TimeDependentCost costFunction) {
        double timedScale = 1;
        for (int link = 0;
                !costFunction.isFixed() && link < costFunction.network().linkCount();
                link++) {
            double ordinary = costFunction.network().cost(link);
            if (ordinary > 0 && ordinary < Double.POSITIVE_INFINITY) {
                timedScale = Math.min(timedScale, costFunction.leastCostOfDay(link) / ordinary);
            }
        }
        return new HierarchyBounds(hierarchy, 1, timedScale, 0);
    }

    double scale(TimeDependentCost costFunction) {
        return costFunction.isFixed() ? fixedScale : timedScale;
    }
}
