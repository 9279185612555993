package org.kroutes.search.via;

import static org.kroutes.graph.Network.NO_LINK;

import java.util.Arrays;
import java.util.List;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;

/**
 * Holds routes to the way in which a first one passes the via points: where it drives on, they may not make a U-turn, nor
 * pass in the opposite direction. That lets each leg be searched by itself.
 */
public final class ViaCourse {
    private final Network network;

    /** For each point, the links by which the first route drives in and on; {@code NO_LINK} where it sets no direction. */
    private final int[] arrivals;

    private final int[] departures;

    private ViaCourse(Network network, int legs) {
        this.network = network;
        arrivals = new int[legs + 1];
        departures = new int[legs + 1];
        Arrays.fill(arrivals, NO_LINK);
        Arrays.fill(departures, NO_LINK);
    }

    /** Allows every route. */
    public static ViaCourse free(Network network, int legs) {
        return new ViaCourse(network, legs);
    }

    public static ViaCourse of(Network network, Route first) {
        List<Route> legs = first.legs();
        ViaCourse course = new ViaCourse(network, legs.size());
        for (int point = 1; point < legs.size(); point++) {
            int in = arrival(legs, point);
            int out = departure(legs, point);
            if (in != NO_LINK && out != NO_LINK && !network.turnsRound(in, out)) {
                course.arrivals[point] = in;
                course.departures[point] = out;
            }
        }
        return course;
    }

    /** The network to search a leg on. Side roads at a junction stay open to both legs, so ask {@link #allows} too. */
    public Network forLeg(int leg, int source, int target) {
        int before = arrivals[leg];
        int after = departures[leg + 1];
        return LegEnds.of(
                network.forLeg(leg),
                source,
                out -> before == NO_LINK || !network.turnsRound(before, out),
                target,
                in -> after == NO_LINK || !network.turnsRound(in, after));
    }

    /** Whether these legs make U-turns only where the first route does. */
    public boolean allows(List<Route> legs) {
        for (int point = 1; point < legs.size(); point++) {
            if (arrivals[point] != NO_LINK && network.turnsRound(arrival(legs, point), departure(legs, point))) {
                return false;
            }
        }
        return true;
    }

    /** A leg between two equal points has no links, and is passed over. */
    private static int arrival(List<Route> legs, int point) {
        for (int leg = point - 1; leg >= 0; leg--) {
            if (legs.get(leg).size() > 0) {
                return legs.get(leg).link(legs.get(leg).size() - 1);
            }
        }
        return NO_LINK;
    }

    private static int departure(List<Route> legs, int point) {
        return legs.stream()
                .skip(point)
                .filter(leg -> leg.size() > 0)
                .mapToInt(leg -> leg.link(0))
                .findFirst()
                .orElse(NO_LINK);
    }
}
