package org.kroutes.search.alternatives;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.search.alternatives.Admissibility.Footprint;

/**
 * How much the routes of a corridor overlap those selected. A section's share is first the quick lower bound, and is
 * measured properly only once a route that might do takes it.
 */
final class Overlaps {
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Rival(Footprint footprint, double length, double[] shared, boolean[] measured) {}

    private final Network network;
    private Limits limits;
    private final int[][] links;
    private final double[] lengths;
    private final List<Rival> rivals = new ArrayList<>();

    Overlaps(Corridor corridor, Network network, Limits limits) {
        this.network = network;
        this.limits = limits;
        links = new int[corridor.size()][];
        lengths = new double[corridor.size()];
        Arrays.setAll(links, corridor::links);
        Arrays.setAll(lengths, section -> limits.length(network, links[section]));
    }

    void add(Route route) {
        Footprint footprint = limits.admissibility().footprint(route);
        double[] shared = new double[links.length];
        Arrays.setAll(shared, section -> surelyShared(footprint, links[section]));
        rivals.add(new Rival(footprint, limits.length(network, route.links()), shared, new boolean[shared.length]));
    }

    /** False if that is the limit already. */
    boolean easeTo(double maxOverlap) {
        boolean eased = maxOverlap > limits.maxOverlap();
        limits = limits.withOverlap(maxOverlap);
        return eased;
    }

    int size() {
        return rivals.size();
    }

    /** The share of a section that one of the selected routes has, as far as it is known. */
    double share(int rival, int section) {
        return lengths[section] == 0 ? 0 : rivals.get(rival).shared()[section] / lengths[section];
    }

    boolean allows(int[] sections) {
        for (int rival = 0; rival < rivals.size(); rival++) {
            if (exceeds(rivals.get(rival), sections)) {
                return false;
            }
        }
        for (int rival = 0; rival < rivals.size(); rival++) {
            if (isTooClose(rival, sections)) {
                return false;
            }
        }
        return true;
    }

    boolean isTooClose(int index, int[] sections) {
        Rival rival = rivals.get(index);
        if (exceeds(rival, sections)) {
            return true;
        }
        for (int section : sections) {
            if (!rival.measured()[section]) {
                rival.measured()[section] = true;
                rival.shared()[section] = limits.sharedLength(network, rival.footprint(), links[section]);
            }
        }
        return exceeds(rival, sections);
    }

    private boolean exceeds(Rival rival, int[] sections) {
        double length = 0;
        double shared = 0;
        for (int section : sections) {
            length += lengths[section];
            shared += rival.shared()[section];
        }
        return limits.isTooMuch(shared, length, rival.length());
    }

    private double surelyShared(Footprint footprint, int[] some) {
        double shared = 0;
        for (int link : some) {
            shared += footprint.isSurelyShared(link) && limits.admissibility().counts(link) ? network.length(link) : 0;
        }
        return shared;
    }

    /** For a route that may have left the corridor. */
    boolean allowsLinks(int[] route) {
        double length = limits.length(network, route);
        return rivals.stream()
                .noneMatch(rival -> limits.isTooMuch(
                        limits.sharedLength(network, rival.footprint(), route), length, rival.length()));
    }
}
