package org.kroutes.search.core;

import java.time.LocalTime;
import org.jspecify.annotations.Nullable;
import org.kroutes.graph.DaySchedule;
import org.kroutes.graph.Network;
import org.kroutes.graph.TravelTimes;

/**
 * The cost of a link as a function of the cost spent before entering it. Without travel times it is constant.
 *
 * @param departure seconds after midnight
 */
public record TimeDependentCost(Network network, @Nullable TravelTimes times, double departure) {
    public static TimeDependentCost fixed(Network network) {
        return new TimeDependentCost(network, null, 0);
    }

    /** The costs of a search that leaves at the given time; fixed ones if there is none. */
    public static TimeDependentCost leaving(
            Network network, @Nullable TravelTimes times, @Nullable LocalTime departure) {
        if (departure == null) {
            return fixed(network);
        }
        if (times == null) {
            throw new IllegalArgumentException("departure_time needs travel times, but none are loaded");
        }
        return new TimeDependentCost(network, times, departure.toNanoOfDay() / 1e9);
    }

    public boolean isFixed() {
        return times == null;
    }

    public double cost(int link, double spent) {
        double ordinary = network.cost(link);
        DaySchedule schedule = schedule(link, ordinary + spent);
        return schedule == null ? ordinary : schedule.travelTime(network.length(link), ordinary, departure + spent);
    }

    /** The cost of a whole route, its turns included. */
    public double cost(int[] links) {
        double spent = 0;
        for (int i = 0; i < links.length; i++) {
            spent += i == 0 ? 0 : network.turnCost(links[i - 1], links[i]);
            spent += cost(links[i], spent);
        }
        return spent;
    }

    /** A bound on the cost for routes that enter the link no sooner, and leave it no later, than given. */
    public double leastCost(int link, double earliestEntry, double latestExit) {
        double ordinary = network.cost(link);
        DaySchedule schedule = schedule(link, ordinary + earliestEntry);
        return schedule == null
                ? ordinary
                : schedule.leastTravelTime(
                        network.length(link), ordinary, departure + earliestEntry, departure + latestExit);
    }

    /** A bound on the cost whenever the link is entered. */
    public double leastCostOfDay(int link) {
        return leastCost(link, 0, Double.POSITIVE_INFINITY);
    }

    private @Nullable DaySchedule schedule(int link, double ordinaryExit) {
        return times == null || ordinaryExit == Double.POSITIVE_INFINITY ? null : times.schedule(link);
    }
}
