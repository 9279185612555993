package org.kroutes.search.alternatives;

import static org.kroutes.graph.Network.NO_LINK;

import org.kroutes.graph.Network;
import org.kroutes.graph.Route;

/** Counts where a route turns round: on the spot, or through a gap onto the other carriageway. By car, 1 route in 25 would. */
final class UTurns {
    private static final double MOST_METRES_ACROSS = 40;

    /** The cosine of 155 degrees. */
    private static final double OPPOSITE = -0.906;

    private UTurns() {}

    static int count(Route route, Network network, AttributeCache cache) {
        int count = 0;
        for (int in = 0; in + 1 < route.size(); in++) {
            int out = positionOfWayBack(route, in, network, cache);
            if (out > in) {
                count++;
                in = out - 1;
            }
        }
        return count;
    }

    private static int positionOfWayBack(Route route, int in, Network network, AttributeCache cache) {
        if (network.turnsRound(route.link(in), route.link(in + 1))) {
            return in + 1;
        }
        double across = 0;
        for (int out = in + 1; out < route.size() && across <= MOST_METRES_ACROSS; out++) {
            // A road that is driven both ways has no other carriageway, so this is a hairpin bend.
            if (!cache.chord(route.link(in)).runsWith(cache.chord(route.link(out)))
                    && areOpposite(cache.line(route.link(in)), cache.line(route.link(out)))
                    && isOneWay(route.link(out), network)) {
                return out;
            }
            across += network.length(route.link(out));
        }
        return -1;
    }

    private static boolean areOpposite(double[] arriving, double[] leaving) {
        if (arriving.length < 4 || leaving.length < 4) {
            return false;
        }
        int last = arriving.length - 2;
        double inX = arriving[last] - arriving[last - 2];
        double inY = arriving[last + 1] - arriving[last - 1];
        double outX = leaving[2] - leaving[0];
        double outY = leaving[3] - leaving[1];
        return inX * outX + inY * outY < OPPOSITE * Plane.distance(0, 0, inX, inY) * Plane.distance(0, 0, outX, outY);
    }

    private static boolean isOneWay(int link, Network network) {
        for (int back = network.firstOut(network.head(link)); back != NO_LINK; back = network.nextOut(back)) {
            if (network.turnsRound(link, back) && network.cost(back) < Double.POSITIVE_INFINITY) {
                return false;
            }
        }
        return true;
    }
}
