package org.kroutes.hopper;

import com.graphhopper.routing.weighting.AbstractAdjustedWeighting;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.util.EdgeIteratorState;
import java.util.HashMap;
import java.util.Map;
import org.kroutes.graph.Route;
import org.kroutes.search.core.Clock;

/** Gives GraphHopper's instructions and path details the time that each edge takes when one route reaches it. */
final class TimedWeighting extends AbstractAdjustedWeighting {
    private final Map<Integer, Long> millisByEdgeKey = new HashMap<>();

    TimedWeighting(Weighting weighting, RoadNetwork network, Route route, Clock clock) {
        super(weighting);
        double spent = 0;
        for (int i = 0; i < route.size(); i++) {
            double entry = spent + (i == 0 ? 0 : network.turnCost(route.link(i - 1), route.link(i)));
            spent = entry + clock.cost(route.link(i), entry);
            // Rounding the clock, not each duration, makes the parts add up to the whole.
            millisByEdgeKey.put(
                    network.edge(route.link(i)).getEdgeKey(), Math.round(1000 * spent) - Math.round(1000 * entry));
        }
    }

    @Override
    public long calcEdgeMillis(EdgeIteratorState edge, boolean reverse) {
        Long millis = millisByEdgeKey.get(reverse ? edge.getReverseEdgeKey() : edge.getEdgeKey());
        return millis != null ? millis : super.calcEdgeMillis(edge, reverse);
    }

    @Override
    public String getName() {
        return superWeighting.getName();
    }
}
