package org.kroutes.graph;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** An immutable sequence of links with its cost. Routes are equal when their links are. */
public final class Route {
    private final int[] links;
    private final double cost;
    private final List<Route> legs;

    private Route(int[] links, double cost, List<Route> legs) {
        this.links = links;
        this.cost = cost;
        this.legs = legs;
    }

    /** Takes over the array, which must not be changed afterwards. */
    public static Route of(int[] links, double cost) {
        return new Route(links, cost, List.of());
    }

    /** The route through via points that consists of these legs. */
    public static Route join(List<Route> legs) {
        if (legs.size() == 1) {
            return legs.get(0);
        }
        int[] links = legs.stream().flatMapToInt(leg -> IntStream.of(leg.links)).toArray();
        double cost = 0;
        for (Route leg : legs) {
            cost += leg.cost;
        }
        return new Route(links, cost, List.copyOf(legs));
    }

    public double cost() {
        return cost;
    }

    public Route withCost(double newCost) {
        return new Route(links, newCost, legs);
    }

    /** The number of links. */
    public int size() {
        return links.length;
    }

    public int link(int index) {
        return links[index];
    }

    public int[] links() {
        return links.clone();
    }

    /** The parts between consecutive points; without via points, the route itself. */
    public List<Route> legs() {
        return legs.isEmpty() ? List.of(this) : legs;
    }

    /** The nodes passed, both ends included; none for an empty route. */
    public int[] nodes(Network network) {
        if (links.length == 0) {
            return new int[0];
        }
        int[] nodes = new int[links.length + 1];
        nodes[0] = network.tail(links[0]);
        for (int i = 0; i < links.length; i++) {
            nodes[i + 1] = network.head(links[i]);
        }
        return nodes;
    }

    public double length(Network network) {
        double length = 0;
        for (int link : links) {
            length += network.length(link);
        }
        return length;
    }

    /** The length that the routes share, in the same direction, over the length of the shorter one. */
    public double overlap(Route other, Network network) {
        int[] mine = sortedOriginals(network);
        int[] theirs = other.sortedOriginals(network);
        if (Arrays.equals(mine, theirs)) {
            return 1;
        }
        double shared = 0;
        int j = 0;
        for (int link : mine) {
            while (j < theirs.length && theirs[j] < link) {
                j++;
            }
            if (j < theirs.length && theirs[j] == link) {
                shared += network.length(link);
                j++;
            }
        }
        return shared == 0 ? 0 : Math.min(1, shared / Math.min(length(network), other.length(network)));
    }

    private int[] sortedOriginals(Network network) {
        int[] originals = new int[links.length];
        Arrays.setAll(originals, i -> network.original(links[i]));
        Arrays.sort(originals);
        return originals;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Route route && Arrays.equals(links, route.links);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(links);
    }

    @Override
    public String toString() {
        return Arrays.toString(links) + " cost " + cost;
    }
}
