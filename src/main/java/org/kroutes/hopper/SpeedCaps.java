package org.kroutes.hopper;

import com.graphhopper.GraphHopper;
import com.graphhopper.config.Profile;
import com.graphhopper.json.Statement;
import com.graphhopper.json.Statement.Op;
import com.graphhopper.routing.weighting.custom.CustomModelParser;
import com.graphhopper.routing.weighting.custom.CustomWeighting;
import com.graphhopper.routing.weighting.custom.CustomWeighting.EdgeToDoubleMapping;
import com.graphhopper.util.CustomModel;
import com.graphhopper.util.EdgeIteratorState;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kroutes.graph.DaySchedule;
import org.kroutes.graph.TravelTimes;

/**
 * Holds speeds by time of day to what a custom model allows. Such a speed stands in for the road's average speed, so the
 * cap is the speed that the model would give were that average unlimited.
 */
final class SpeedCaps {
    private record Capped(DaySchedule schedule, double kmh) {}

    /** GraphHopper wants a limit first and starts from 999 km/h, of which a small factor would make a cap. */
    private static final List<Statement> UNLIMITED =
            List.of(Statement.If("true", Op.LIMIT, "999"), Statement.If("true", Op.MULTIPLY, "1000000"));

    private final GraphHopper hopper;
    private final TravelTimes times;
    private final EdgeToDoubleMapping caps;

    /** Most edges share a few schedules and caps. */
    private final Map<Capped, DaySchedule> shared = new ConcurrentHashMap<>();

    private SpeedCaps(GraphHopper hopper, TravelTimes times, EdgeToDoubleMapping caps) {
        this.hopper = hopper;
        this.times = times;
        this.caps = caps;
    }

    /** The times, by edge key, under a profile's caps. Safe to use from many threads. */
    static TravelTimes ofProfile(GraphHopper hopper, Profile profile, TravelTimes times) {
        if (!hasModel(profile)) {
            return times;
        }
        SpeedCaps capped = new SpeedCaps(hopper, times, speeds(hopper, withoutAverages(profile.getCustomModel())));
        @Nullable
        DaySchedule[] schedules = new DaySchedule[2 * hopper.getBaseGraph().getEdges()];
        Arrays.setAll(schedules, capped::schedule);
        return edgeKey -> schedules[edgeKey];
    }

    /**
     * A profile's times, by edge key, under a request's caps too. Where the request slows a road by a factor, the speed
     * that results is a cap. Safe to use from many threads.
     */
    static TravelTimes ofRequest(GraphHopper hopper, Profile profile, @Nullable CustomModel model, TravelTimes times) {
        if (model == null || model.getSpeed().isEmpty() || !hasModel(profile)) {
            return times;
        }
        return new OfRequest(times, () -> {
            EdgeToDoubleMapping usual = speeds(hopper, profile.getCustomModel());
            EdgeToDoubleMapping asked = speeds(hopper, CustomModel.merge(profile.getCustomModel(), model));
            EdgeToDoubleMapping top =
                    speeds(hopper, CustomModel.merge(withoutAverages(profile.getCustomModel()), model));
            return new SpeedCaps(hopper, times, (edge, reverse) -> {
                double speed = asked.get(edge, reverse);
                return speed < usual.get(edge, reverse) ? speed : top.get(edge, reverse);
            });
        });
    }

    /** Compiles the models only if a time is asked for. Threads may race, but all get equal schedules. */
    private static final class OfRequest implements TravelTimes {
        private record Recent(int edgeKey, @Nullable DaySchedule schedule) {}

        private final TravelTimes times;
        private final Supplier<SpeedCaps> compiler;
        private volatile @Nullable SpeedCaps capped;
        /** A search asks for the same edges again and again. */
        private final @Nullable Recent[] recent = new Recent[1 << 12];

        OfRequest(TravelTimes times, Supplier<SpeedCaps> compiler) {
            this.times = times;
            this.compiler = compiler;
        }

        @Override
        public @Nullable DaySchedule schedule(int edgeKey) {
            if (times.schedule(edgeKey) == null) {
                return null;
            }
            Recent known = recent[edgeKey % recent.length];
            if (known == null || known.edgeKey() != edgeKey) {
                SpeedCaps caps = capped;
                if (caps == null) {
                    caps = compiler.get();
                    capped = caps;
                }
                known = new Recent(edgeKey, caps.schedule(edgeKey));
                recent[edgeKey % recent.length] = known;
            }
            return known.schedule();
        }
    }

    private @Nullable DaySchedule schedule(int edgeKey) {
        DaySchedule schedule = times.schedule(edgeKey);
        if (schedule == null) {
            return null;
        }
        EdgeIteratorState edge = hopper.getBaseGraph().getEdgeIteratorStateForKey(edgeKey);
        double kmh = caps.get(edge, false);
        // A speed of 0 closes the edge, and no search asks for its time.
        return kmh > 0 ? shared.computeIfAbsent(new Capped(schedule, kmh), key -> schedule.limitedTo(kmh)) : schedule;
    }

    private static boolean hasModel(Profile profile) {
        return CustomWeighting.NAME.equals(profile.getWeighting()) && profile.getCustomModel() != null;
    }

    private static EdgeToDoubleMapping speeds(GraphHopper hopper, CustomModel model) {
        return CustomModelParser.createWeightingParameters(model, hopper.getEncodingManager())
                .getEdgeToSpeedMapping();
    }

    private static CustomModel withoutAverages(CustomModel model) {
        CustomModel unlimited = new CustomModel().setAreas(model.getAreas());
        UNLIMITED.forEach(unlimited::addToSpeed);
        model.getSpeed().forEach(rule -> unlimited.addToSpeed(withoutAverages(rule)));
        return unlimited;
    }

    /** The rule keeps its place, since an {@code else} may follow it. */
    private static Statement withoutAverages(Statement rule) {
        if (rule.isBlock()) {
            List<Statement> block =
                    rule.doBlock().stream().map(SpeedCaps::withoutAverages).toList();
            return new Statement(rule.keyword(), rule.condition(), Op.DO, null, block);
        }
        return rule.operation() == Op.LIMIT && rule.value().contains("_average_speed")
                ? new Statement(rule.keyword(), rule.condition(), Op.MULTIPLY, "1", null)
                : rule;
    }
}
