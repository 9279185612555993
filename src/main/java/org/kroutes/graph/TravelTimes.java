package org.kroutes.graph;

import org.jspecify.annotations.Nullable;

/** Says how the links of a network slow down and speed up over the day. The network's own costs are in seconds. */
@FunctionalInterface
public interface TravelTimes {
    /** The link's schedule, or null if it takes its ordinary cost all day. */
    @Nullable
    DaySchedule schedule(int link);
}
