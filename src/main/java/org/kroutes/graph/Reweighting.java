package org.kroutes.graph;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Johnson's reweighting: shifts link costs by node potentials so that none is negative. All routes between two nodes
 * shift by the same amount, so their order stays.
 */
final class Reweighting {
    /** Keeps rounding from turning a cycle such as 0.3 - 0.1 - 0.2 into a negative one. */
    private static final double ROUNDING = 1e-12;

    private Reweighting() {}

    static double[] nonNegativeCosts(Network network) {
        double[] potential = potentials(network);
        double[] costs = new double[network.linkCount()];
        Arrays.setAll(
                costs,
                link -> Math.max(
                        0, network.cost(link) + potential[network.tail(link)] - potential[network.head(link)]));
        return costs;
    }

    /** Bellman-Ford from all nodes at once. A negative cycle shows as a cycle among the parents. */
    private static double[] potentials(Network network) {
        int nodes = network.nodeCount();
        double[] potential = new double[nodes];
        int[] parent = new int[nodes];
        Arrays.fill(parent, -1);
        boolean[] done = new boolean[nodes];
        ArrayDeque<Integer> queue = new ArrayDeque<>();
        IntStream.range(0, nodes).forEach(queue::add);
        long improvements = 0;
        while (!queue.isEmpty()) {
            int node = queue.remove();
            done[node] = true;
            for (int link = network.firstOut(node); link != Network.NO_LINK; link = network.nextOut(link)) {
                int head = network.head(link);
                double reached = potential[node] + network.cost(link);
                if (reached < potential[head] - ROUNDING * (Math.abs(potential[node]) + Math.abs(reached))) {
                    potential[head] = reached;
                    parent[head] = node;
                    if (done[head]) {
                        done[head] = false;
                        queue.add(head);
                    }
                    if (++improvements % nodes == 0) {
                        refuseCycle(parent);
                    }
                }
            }
        }
        return potential;
    }

    private static void refuseCycle(int[] parent) {
        int[] reachedFrom = new int[parent.length];
        Arrays.fill(reachedFrom, -1);
        for (int start = 0; start < parent.length; start++) {
            int node = start;
            while (node >= 0 && reachedFrom[node] < 0) {
                reachedFrom[node] = start;
                node = parent[node];
            }
            if (node >= 0 && reachedFrom[node] == start) {
                ArrayDeque<Integer> cycle = new ArrayDeque<>();
                int member = node;
                do {
                    member = parent[member];
                    cycle.addFirst(member);
                } while (member != node);
                throw new NegativeCycleException(
                        cycle.stream().mapToInt(Integer::intValue).toArray());
            }
        }
    }
}
