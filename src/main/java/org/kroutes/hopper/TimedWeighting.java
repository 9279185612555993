package org.kroutes.hopper;

import com.graphhopper.routing.weighting.AbstractAdjustedWeighting;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.util.EdgeIteratorState;
import java.util.HashMap;
import java.util.Map;
import org.kroutes.graph.Route;
import org.kroutes.search.core.TimeDependentCost;

/**
 * Gives GraphHopper's instructions and path details the time that each edge takes when one route reaches it. Without a
 * departure time it changes nothing.
 */
final class TimedWeighting extends AbstractAdjustedWeighting {
    /** Two legs may pass the same edge at different times. */
    private record Use(int leg, int edgeKey) {}

    private final Map<Use, Long> millisByUse = new HashMap<>();
    private int leg;

    TimedWeighting(Weighting weighting, RoadNetwork network, Route route, TimeDependentCost costFunction) {
        super(weighting);
        double spent = 0;
        for (int index = 0; !costFunction.isFixed() && index < route.legs().size(); index++) {
            Route part = route.legs().get(index);
            TimeDependentCost ofLeg =
                    new TimeDependentCost(network.forLeg(index), costFunction.times(), costFunction.departure());
            for (int i = 0; i < part.size(); i++) {
                double entry = spent + (i == 0 ? 0 : network.turnCost(part.link(i - 1), part.link(i)));
                spent = entry + ofLeg.cost(part.link(i), entry);
                // Rounding the clock, not each duration, makes the parts add up to the whole.
                millisByUse.put(
                        new Use(index, network.edge(part.link(i)).getEdgeKey()),
                        Math.round(1000 * spent) - Math.round(1000 * entry));
            }
        }
    }

    /** Answers for this leg from now on. */
    Weighting onLeg(int index) {
        leg = index;
        return this;
    }

    @Override
    public long calcEdgeMillis(EdgeIteratorState edge, boolean reverse) {
        Long millis = millisByUse.isEmpty()
                ? null
                : millisByUse.get(new Use(leg, reverse ? edge.getReverseEdgeKey() : edge.getEdgeKey()));
        return millis != null ? millis : super.calcEdgeMillis(edge, reverse);
    }

    @Override
    public String getName() {
        return superWeighting.getName();
    }
}
