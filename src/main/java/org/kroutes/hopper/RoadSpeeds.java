package org.kroutes.hopper;

import com.graphhopper.GraphHopper;
import com.graphhopper.routing.ev.EnumEncodedValue;
import com.graphhopper.routing.ev.IntEncodedValue;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.routing.util.AllEdgesIterator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kroutes.graph.DaySchedule;

/** Speeds by time of day. At each time a way's own speed counts, else that of its road class, else the profile's. */
public final class RoadSpeeds {
    private record Direction(long wayId, boolean forward) {}

    private final Map<Direction, DaySchedule> ways;
    private final Map<RoadClass, DaySchedule> classes;

    private RoadSpeeds(Builder builder) {
        ways = new HashMap<>(builder.ways);
        classes = new EnumMap<>(builder.classes);
    }

    public static Builder builder() {
        return new Builder();
    }

    /** The schedule for each edge key. GraphHopper stores an edge in the direction of its way. */
    @Nullable
    DaySchedule[] byLink(GraphHopper hopper) {
        EnumEncodedValue<RoadClass> roadClass =
                hopper.getEncodingManager().getEnumEncodedValue(RoadClass.KEY, RoadClass.class);
        IntEncodedValue wayId = ways.isEmpty() ? null : WayIds.of(hopper);
        DaySchedule[] schedules = new DaySchedule[2 * hopper.getBaseGraph().getEdges()];
        AllEdgesIterator edges = hopper.getBaseGraph().getAllEdges();
        while (edges.next()) {
            DaySchedule ofClass = classes.get(edges.get(roadClass));
            for (int back = 0; back < 2; back++) {
                DaySchedule ofWay = wayId == null ? null : ways.get(new Direction(edges.get(wayId), back == 0));
                schedules[2 * edges.getEdge() + back] =
                        ofWay == null ? ofClass : ofClass == null ? ofWay : ofWay.over(ofClass);
            }
        }
        return schedules;
    }

    /** Collects schedules made with {@link DaySchedule#withSpeed}. A later one wins where two overlap. */
    public static final class Builder {
        private final Map<Direction, DaySchedule> ways = new HashMap<>();
        private final EnumMap<RoadClass, DaySchedule> classes = new EnumMap<>(RoadClass.class);

        private Builder() {}

        /** Forward is the order of the OSM way's nodes. */
        public Builder way(long wayId, boolean forward, DaySchedule schedule) {
            ways.merge(new Direction(wayId, forward), schedule, (earlier, later) -> later.over(earlier));
            return this;
        }

        public Builder roadClass(RoadClass roadClass, DaySchedule schedule) {
            classes.merge(roadClass, schedule, (earlier, later) -> later.over(earlier));
            return this;
        }

        public RoadSpeeds build() {
            return new RoadSpeeds(this);
        }
    }
}
