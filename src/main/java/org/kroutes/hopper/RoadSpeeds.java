package org.kroutes.hopper;

import com.graphhopper.GraphHopper;
import com.graphhopper.config.Profile;
import com.graphhopper.routing.ev.EnumEncodedValue;
import com.graphhopper.routing.ev.IntEncodedValue;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.routing.util.AllEdgesIterator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kroutes.graph.DaySchedule;
import org.kroutes.graph.TravelTimes;
import org.kroutes.hopper.edges.WayIds;
import org.kroutes.hopper.request.RequestChecks;
import org.kroutes.hopper.rights.Vehicles;

/**
 * Speeds by time of day. At each time a way's own speed counts, else that of its road class, else the profile's. They
 * are those of motor traffic: a profile for walkers or cyclists gets only the speeds that are given {@linkplain
 * Builder#profile for it}. None lifts a vehicle above a {@code limit_to} of its profile or its request.
 */
public final class RoadSpeeds {
    private record Direction(long wayId, boolean forward) {}

    private final Map<Direction, DaySchedule> ways;
    private final Map<RoadClass, DaySchedule> classes;
    private final Map<String, RoadSpeeds> profiles;

    private RoadSpeeds(Builder builder) {
        ways = new HashMap<>(builder.ways);
        classes = new EnumMap<>(builder.classes);
        profiles = Map.copyOf(builder.profiles);
    }

    public static Builder builder() {
        return new Builder();
    }

    /** The times of the graph's own links, for each of its profiles. */
    Map<String, TravelTimes> byProfile(GraphHopper hopper) {
        profiles.keySet().forEach(name -> RequestChecks.profile(hopper, name));
        TravelTimes ofMotors = byLink(hopper);
        Map<String, TravelTimes> times = new HashMap<>();
        for (Profile profile : hopper.getProfiles()) {
            boolean motor = Vehicles.hasMotor(profile, hopper.getEncodingManager());
            RoadSpeeds own = profiles.get(profile.getName());
            if (own == null && !motor) {
                times.put(profile.getName(), link -> null);
            } else {
                TravelTimes given = own == null ? ofMotors : (motor ? own.over(this) : own).byLink(hopper);
                times.put(profile.getName(), SpeedCaps.ofProfile(hopper, profile, given));
            }
        }
        return times;
    }

    private RoadSpeeds over(RoadSpeeds fallback) {
        Builder both = builder();
        for (RoadSpeeds speeds : List.of(fallback, this)) {
            speeds.ways.forEach((way, schedule) -> both.way(way.wayId(), way.forward(), schedule));
            speeds.classes.forEach(both::roadClass);
        }
        return both.build();
    }

    /** GraphHopper stores an edge in the direction of its way. */
    private TravelTimes byLink(GraphHopper hopper) {
        EnumEncodedValue<RoadClass> roadClass =
                hopper.getEncodingManager().getEnumEncodedValue(RoadClass.KEY, RoadClass.class);
        IntEncodedValue wayId = ways.isEmpty() ? null : WayIds.of(hopper);
        @Nullable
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
        return link -> schedules[link];
    }

    /** Collects schedules made with {@link DaySchedule#withSpeed}. A later one wins where two overlap. */
    public static final class Builder {
        private final Map<Direction, DaySchedule> ways = new HashMap<>();
        private final EnumMap<RoadClass, DaySchedule> classes = new EnumMap<>(RoadClass.class);
        private final Map<String, RoadSpeeds> profiles = new HashMap<>();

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

        /** Speeds for one profile alone. For a motor vehicle they win over the others of the same way or class. */
        public Builder profile(String name, RoadSpeeds speeds) {
            profiles.merge(name, speeds, (earlier, later) -> later.over(earlier));
            return this;
        }

        public RoadSpeeds build() {
            return new RoadSpeeds(this);
        }
    }
}
