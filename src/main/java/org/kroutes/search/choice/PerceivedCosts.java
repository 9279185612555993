package org.kroutes.search.choice;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.kroutes.graph.Network;

/**
 * What links seem to cost a driver, who keeps to well-used roads and dislikes junctions. It is worked out once for a
 * network, from its shape and its costs alone. Immutable, and three bytes a link.
 */
public final class PerceivedCosts {
    /** A network that is made for one request, and takes the perceived costs of its base network. */
    public interface Known {
        PerceivedCosts perceivedCosts();
    }

    /** The dearest links are left out of the mean: some files give a link that is not to be used a vast cost. */
    private static final double ORDINARY_LINKS = 0.99;

    private static final int LEVELS = Byte.MAX_VALUE;
    private static final int AT_JUNCTION = 0x80;
    private static final Map<Network, PerceivedCosts[]> REMEMBERED = Collections.synchronizedMap(new WeakHashMap<>());

    /** How little a link is used, from 0 to {@link #LEVELS}, and whether it ends at a junction. */
    private final byte[] traits;

    private final short[] roads;
    private final double junctionCost;
    private final IntUnaryOperator baseLink;

    private PerceivedCosts(byte[] traits, short[] roads, double junctionCost, IntUnaryOperator baseLink) {
        this.traits = traits;
        this.roads = roads;
        this.junctionCost = junctionCost;
        this.baseLink = baseLink;
    }

    /** Those of any network. They are worked out at the first call, and kept for as long as the network is. */
    public static PerceivedCosts of(Network network) {
        if (network instanceof Known known) {
            return known.perceivedCosts();
        }
        PerceivedCosts[] slot = REMEMBERED.computeIfAbsent(network, key -> new PerceivedCosts[1]);
        synchronized (slot) {
            if (slot[0] == null || slot[0].traits.length != network.linkCount()) {
                slot[0] = workOut(network);
            }
            return slot[0];
        }
    }

    public static PerceivedCosts workOut(Network network) {
        float[] ranks = LinkUse.ranks(network);
        byte[] traits = new byte[network.linkCount()];
        for (int link = 0; link < traits.length; link++) {
            // Use is very uneven: only the busiest links are main roads, and the others differ little.
            float rank = ranks[network.original(link)];
            int level = Math.round(LEVELS * (1 - rank * rank * rank));
            traits[link] = (byte) (level | (Turns.forks(network, link) ? AT_JUNCTION : 0));
        }
        return new PerceivedCosts(
                traits, Strokes.of(network, ranks), meanCostBetweenJunctions(network), IntUnaryOperator.identity());
    }

    private static double meanCostBetweenJunctions(Network network) {
        int[] sample = LinkUse.sampleOfRoads(network);
        long junctions =
                IntStream.of(sample).filter(link -> Turns.forks(network, link)).count();
        double costs = IntStream.of(sample)
                .mapToDouble(network::cost)
                .sorted()
                .limit((long) Math.ceil(ORDINARY_LINKS * sample.length))
                .sum();
        return costs / Math.max(1, junctions);
    }

    /** The same for a network that adds virtual edges, each a part of one of these links. */
    public PerceivedCosts withVirtualEdges(IntUnaryOperator originalEdgeKey) {
        return new PerceivedCosts(traits, roads, junctionCost, originalEdgeKey);
    }

    /** The least used link seems twice as dear as it is, and a junction as dear as the way to the next one. */
    double cost(Network network, int link) {
        int trait = traits[base(link)];
        return network.cost(link) * (1 + (trait & LEVELS) * (1.0 / LEVELS)) + (trait < 0 ? junctionCost : 0);
    }

    /** The same number for all links of one road. */
    int road(int link) {
        return roads[base(link)];
    }

    private int base(int link) {
        return link < traits.length ? link : baseLink.applyAsInt(link);
    }
}
