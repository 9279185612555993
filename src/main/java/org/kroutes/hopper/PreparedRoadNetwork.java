package org.kroutes.hopper;

import com.graphhopper.routing.ev.EncodedValueLookup;
import com.graphhopper.routing.querygraph.QueryGraph;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kroutes.graph.DaySchedule;
import org.kroutes.graph.Network;
import org.kroutes.graph.TravelTimes;
import org.kroutes.hopper.Curbs.Curb;
import org.kroutes.hopper.Customization.Part;
import org.kroutes.hopper.Customization.PartOfCost;
import org.kroutes.hopper.Customizations.OfRequest;
import org.kroutes.hopper.VirtualEdges.VirtualEdgeCosts;
import org.kroutes.search.choice.PerceivedCosts;
import org.kroutes.search.core.DistanceInfluence;
import org.kroutes.search.core.EdgeAttributes;
import org.kroutes.search.core.PlainPotentials;
import org.kroutes.search.core.Potentials;
import org.kroutes.search.core.Prepared;
import org.kroutes.search.hierarchy.Hierarchy;

/** Every {@link RoadNetwork} is one of these, which tells the searches what the supported API does not show. */
final class PreparedRoadNetwork extends RoadNetwork implements Prepared, PerceivedCosts.Known {
    /**
     * What the networks of one request have in common.
     *
     * @param hierarchy gives null for an unprepared graph
     * @param times by edge key
     */
    record Context(
            Topology topology,
            EncodedValueLookup values,
            OfRequest costs,
            Supplier<@Nullable Hierarchy> hierarchy,
            @Nullable TravelTimes times,
            Supplier<PerceivedCosts> perceivedCosts) {}

    private final Context context;
    private final @Nullable TravelTimes times;

    PreparedRoadNetwork(
            Context context, EdgeWeights weights, QueryGraph queryGraph, List<Curb> curbs, VirtualEdgeCosts costs) {
        super(context.topology(), weights, queryGraph, curbs, costs);
        this.context = context;
        TravelTimes byEdgeKey = context.times();
        times = byEdgeKey == null ? null : link -> byEdgeKey.schedule(originalEdgeKey(link));
    }

    @Override
    @Nullable
    TravelTimes times() {
        return times;
    }

    @Override
    public Network network() {
        return this;
    }

    /** No metric knows a caller's own travel times. */
    @Override
    @SuppressWarnings("ReferenceEquality")
    public Potentials potentials(@Nullable TravelTimes given, boolean optional) {
        if (given == null) {
            return potentials(Part.WHOLE, (link, cost) -> cost, optional);
        }
        PartOfCost least = (link, cost) -> {
            DaySchedule schedule = cost == Double.POSITIVE_INFINITY ? null : given.schedule(link);
            return schedule == null ? cost : schedule.leastTravelTime(length(link), cost, 0, Double.POSITIVE_INFINITY);
        };
        return given == times ? potentials(Part.LEAST_OF_DAY, least, optional) : PlainPotentials.INSTANCE;
    }

    private Potentials potentials(Part part, PartOfCost ofCost, boolean optional) {
        return RoadPotentials.of(context.hierarchy().get(), this, context.costs(), part, ofCost, optional);
    }

    @Override
    public DistanceInfluence distanceInfluence() {
        double perMetre = context.costs().distanceInfluence();
        PartOfCost rest = (link, cost) -> DistanceInfluence.rest(cost, length(link), perMetre);
        return new DistanceInfluence(
                perMetre,
                () -> {
                    Customization built = context.costs().built();
                    return built == null ? 0 : Math.max(0, built.leastWeightPerMetre() - perMetre);
                },
                () -> potentials(Part.WITHOUT_DISTANCE_INFLUENCE, rest, false));
    }

    @Override
    public EdgeAttributes attributes() {
        return new RoadAttributes(this, context.costs().weighting, context.values());
    }

    @Override
    public PerceivedCosts perceivedCosts() {
        return context.perceivedCosts().get().withVirtualEdges(this::originalEdgeKey);
    }
}
