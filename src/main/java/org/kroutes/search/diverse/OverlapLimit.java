package org.kroutes.search.diverse;

import java.util.ArrayList;
import java.util.List;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.search.core.IntList;
import org.kroutes.search.core.Marks;

/** Tells whether a route overlaps any accepted one too much, in one pass over its links. */
final class OverlapLimit implements AutoCloseable {
    /** Sums taken in another order differ by less; within it, the definition itself decides. */
    private static final double ROUNDING = 1e-9;

    private final Network network;
    private final double maxOverlap;
    private final List<Route> accepted = new ArrayList<>();
    private final List<Double> lengths = new ArrayList<>();

    /** For each link a chain of its uses by accepted routes, numbered from 1. */
    private final Marks lastUse;

    private final IntList userOfUse = new IntList();
    private final IntList earlierUse = new IntList();

    OverlapLimit(Network network, double maxOverlap) {
        this.network = network;
        this.maxOverlap = maxOverlap;
        lastUse = Marks.take(network.linkCount());
    }

    void accept(Route route) {
        for (int i = 0; i < route.size(); i++) {
            int link = network.original(route.link(i));
            userOfUse.add(accepted.size());
            earlierUse.add(lastUse.get(link));
            lastUse.set(link, userOfUse.size());
        }
        accepted.add(route);
        lengths.add(route.length(network));
    }

    boolean isUsed(int link) {
        return lastUse.get(network.original(link)) > 0;
    }

    boolean allows(Route route) {
        double[] shared = new double[accepted.size()];
        double length = 0;
        for (int i = 0; i < route.size(); i++) {
            int link = network.original(route.link(i));
            length += network.length(link);
            for (int use = lastUse.get(link); use > 0; use = earlierUse.get(use - 1)) {
                shared[userOfUse.get(use - 1)] += network.length(link);
            }
        }
        for (int other = 0; other < shared.length; other++) {
            if (shared[other] > (maxOverlap + ROUNDING) * Math.min(length, lengths.get(other))) {
                return false;
            }
        }
        return accepted.stream().noneMatch(other -> other.equals(route) || route.overlap(other, network) > maxOverlap);
    }

    @Override
    public void close() {
        lastUse.close();
    }
}
