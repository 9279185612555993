package org.kroutes.hopper;

import com.graphhopper.GraphHopper;
import com.graphhopper.config.Profile;
import com.graphhopper.routing.lm.LandmarkStorage;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.routing.weighting.custom.CustomWeighting;
import com.graphhopper.util.CustomModel;
import com.graphhopper.util.PMap;
import com.graphhopper.util.Parameters;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kroutes.graph.DaySchedule;
import org.kroutes.graph.Network;
import org.kroutes.graph.TravelTimes;
import org.kroutes.hopper.hierarchy.ModelScale;
import org.kroutes.hopper.hierarchy.Preparation;
import org.kroutes.search.Cost;
import org.kroutes.search.core.TimeDependentCost;
import org.kroutes.search.potential.Hierarchy;
import org.kroutes.search.potential.HierarchyBounds;
import org.kroutes.search.potential.Potentials;
import org.kroutes.search.skeleton.Skeleton;

/** What is prepared for a graph, and which of it truly bounds the costs of a request. */
final class RoadGuides {
    private record Key(String profile, Cost cost) {}

    /**
     * @param whole the network that the hierarchy was built from
     * @param timedScale the least share of its ordinary cost that a link takes at any time of day
     */
    private record Prepared(Hierarchy hierarchy, Network whole, double timedScale) {}

    private final GraphHopper hopper;
    private final Map<Key, Prepared> prepared = new ConcurrentHashMap<>();
    private final Map<EdgeWeights, Skeleton> skeletons = new ConcurrentHashMap<>();

    RoadGuides(GraphHopper hopper) {
        this.hopper = hopper;
    }

    boolean has(String profile, Cost cost) {
        return prepared.containsKey(new Key(profile, cost));
    }

    void add(String profile, Cost cost, Hierarchy hierarchy, Network whole, @Nullable TravelTimes times) {
        TimeDependentCost costFunction = new TimeDependentCost(whole, cost == Cost.TIME ? times : null, 0);
        prepared.put(
                new Key(profile, cost),
                new Prepared(
                        hierarchy,
                        whole,
                        HierarchyBounds.of(hierarchy, costFunction).timedScale()));
    }

    /** On a large map a skeleton would make a search's memory follow the map, and a hierarchy does better. */
    void addSkeleton(EdgeWeights shared, Function<EdgeWeights, Network> whole) {
        if (hopper.getBaseGraph().getNodes() < Preparation.LEAST_NODES) {
            skeletons.computeIfAbsent(shared, weights -> new Skeleton(whole.apply(weights)));
        }
    }

    Potentials of(
            Profile profile,
            Cost cost,
            PMap hints,
            Weighting weighting,
            RoadNetwork network,
            @Nullable TravelTimes times) {
        Potentials potentials = Potentials.UNPREPARED
                .with(new RoadAttributes(network, weighting, hopper.getEncodingManager()))
                .withSkeletons(leg -> leg instanceof RoadNetwork road ? skeletons.get(road.weights()) : null);
        double scale = scale(profile, cost, hints, weighting);
        Prepared ready = prepared.get(new Key(profile.getName(), cost));
        if (ready != null && scale > 0) {
            double timedScale = Math.min(scale, ready.timedScale());
            double shortfall = shortfall(ready.whole(), scale, network, null);
            if (times != null && cost == Cost.TIME) {
                shortfall = Math.max(shortfall, shortfall(ready.whole(), timedScale, network, times));
            }
            return potentials.with(new HierarchyBounds(ready.hierarchy(), scale, timedScale, shortfall));
        }
        LandmarkStorage landmarks = Landmarks.of(hopper, profile.getName());
        if (landmarks != null
                && cost == Cost.WEIGHT
                && scale == 1
                && !hints.getBool(Parameters.Landmark.DISABLE, false)) {
            return potentials.withLandmarks(new Landmarks(hopper.getBaseGraph(), landmarks, network)::open);
        }
        return potentials;
    }

    /** No link of the request costs less than this times its cost under the profile alone. */
    private double scale(Profile profile, Cost cost, PMap hints, Weighting weighting) {
        CustomModel model = hints.getObject(CustomModel.KEY, null);
        if (hints.has("cm_version") || (model != null && !(weighting instanceof CustomWeighting))) {
            return 0;
        }
        return model == null ? 1 : ModelScale.of(profile.getCustomModel(), model, cost, hopper.getEncodingManager());
    }

    /** GraphHopper measures the pieces of a cut edge anew, so together they may cost less than it did. */
    private static double shortfall(Network whole, double scale, RoadNetwork network, @Nullable TravelTimes times) {
        Map<Integer, Double> sums = new HashMap<>();
        for (int link = whole.linkCount(); link < network.linkCount(); link++) {
            if (network.isCurb(network.tail(link)) || network.isCurb(network.head(link))) {
                continue;
            }
            double cost = network.plainCost(link);
            DaySchedule schedule = times == null || Double.isInfinite(cost) ? null : times.schedule(link);
            if (schedule != null) {
                cost = schedule.leastTravelTime(network.length(link), cost, 0, Double.POSITIVE_INFINITY);
            }
            sums.merge(network.originalEdgeKey(link), cost, Double::sum);
        }
        return sums.entrySet().stream()
                .filter(sum -> Double.isFinite(whole.cost(sum.getKey())))
                .mapToDouble(sum -> Math.max(0, scale * whole.cost(sum.getKey()) - sum.getValue()))
                .sum();
    }
}
