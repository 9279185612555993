package org.kroutes.testing;

import java.util.Random;
import org.kroutes.graph.ArrayNetwork;

/** Made-up networks. The small ones have parallel links, ties, zero costs and self loops; costs are whole numbers. */
public final class RandomNetworks {
    private RandomNetworks() {}

    /** Small enough for brute force. With turns, some are banned and some have a cost. */
    public static ArrayNetwork small(long seed, boolean turns) {
        Random random = new Random(seed);
        int nodes = 2 + random.nextInt(turns ? 6 : 8);
        int links = nodes + random.nextInt(turns ? 12 : 20);
        int costRange = 1 + random.nextInt(12);
        int[][] ends = new int[links][];
        ArrayNetwork.Builder builder = ArrayNetwork.builder().addNode(nodes - 1);
        for (int link = 0; link < links; link++) {
            boolean wayBack = link > 0 && random.nextInt(4) == 0;
            ends[link] = wayBack
                    ? new int[] {ends[link - 1][1], ends[link - 1][0]}
                    : new int[] {random.nextInt(nodes), random.nextInt(nodes)};
            builder.addLink(ends[link][0], ends[link][1], random.nextInt(costRange));
        }
        for (int in = 0; turns && in < links; in++) {
            for (int out = 0; out < links; out++) {
                if (ends[in][1] == ends[out][0] && random.nextInt(3) == 0) {
                    builder.turnCost(in, out, random.nextBoolean() ? Double.POSITIVE_INFINITY : random.nextInt(15));
                }
            }
        }
        return builder.build();
    }

    /** A street grid with positions, in which a share of the links is missing. Node 0 and the last are corners. */
    public static ArrayNetwork grid(long seed, int side, double missing, int costRange) {
        Random random = new Random(seed);
        ArrayNetwork.Builder builder = ArrayNetwork.builder();
        for (int node = 0; node < side * side; node++) {
            builder.position(node, node % side, node / side);
            for (int neighbour : new int[] {node % side == 0 ? -1 : node - 1, node - side}) {
                double cost = 10 + random.nextInt(costRange);
                if (neighbour >= 0 && random.nextDouble() >= missing) {
                    builder.addLink(node, neighbour, cost);
                }
                if (neighbour >= 0 && random.nextDouble() >= missing) {
                    builder.addLink(neighbour, node, cost);
                }
            }
        }
        return builder.build();
    }
}
