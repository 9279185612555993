package org.kroutes.graph;

import java.util.ArrayDeque;
import java.util.Arrays;

/**
 * Johnson's reweighting: shifts link costs by node potentials so that none is negative. All routes between two nodes
 * shift by the same amount, so their order stays.
 *
 * <p>The potentials come from Bellman-Ford with Tarjan's subtree disassembly: when a node improves, all below it in the
 * tree of cheapest paths wait until they improve too. That saves most rounds, and meets a negative cycle as it closes.
 */
final class Reweighting {
    /** Keeps rounding from turning a cycle such as 0.3 - 0.1 - 0.2 into a negative one. */
    private static final double ROUNDING = 1e-12;

    private static final int OUT_OF_TREE = -1;

    private final Network network;
    private final double[] potential;
    private final int[] parent;
    private final int[] depth;

    /** The tree in preorder, as a ring through an extra root that reaches every node for free. */
    private final int[] next;

    private final int[] previous;
    private final boolean[] queued;
    private final ArrayDeque<Integer> queue = new ArrayDeque<>();

    private Reweighting(Network network) {
        this.network = network;
        int root = network.nodeCount();
        potential = new double[root];
        parent = new int[root];
        queued = new boolean[root];
        depth = new int[root + 1];
        next = new int[root + 1];
        previous = new int[root + 1];
        next[root] = root;
        previous[root] = root;
        for (int node = 0; node < root; node++) {
            attach(node, root);
        }
    }

    static double[] nonNegativeCosts(Network network) {
        double[] potential = new Reweighting(network).potentials();
        double[] costs = new double[network.linkCount()];
        Arrays.setAll(
                costs,
                link -> Math.max(
                        0, network.cost(link) + potential[network.tail(link)] - potential[network.head(link)]));
        return costs;
    }

    private double[] potentials() {
        while (!queue.isEmpty()) {
            int node = queue.remove();
            queued[node] = false;
            if (depth[node] != OUT_OF_TREE) {
                scan(node);
            }
        }
        return potential;
    }

    private void scan(int node) {
        for (int link = network.firstOut(node); link != Network.NO_LINK; link = network.nextOut(link)) {
            int head = network.head(link);
            double reached = potential[node] + network.cost(link);
            double noise = ROUNDING * (Math.abs(potential[node]) + Math.abs(reached));
            // A detached node rejoins its parent even if it gains less than the noise, or its links would never be
            // scanned.
            if (reached < potential[head] - noise
                    || (depth[head] == OUT_OF_TREE && parent[head] == node && reached <= potential[head])) {
                detachSubtree(head, node);
                potential[head] = reached;
                attach(head, node);
            }
        }
    }

    private void detachSubtree(int top, int improver) {
        int topDepth = depth[top];
        if (topDepth == OUT_OF_TREE) {
            return;
        }
        int node = top;
        do {
            if (node == improver) {
                throw cycle(top, improver);
            }
            depth[node] = OUT_OF_TREE;
            node = next[node];
        } while (depth[node] > topDepth);
        next[previous[top]] = node;
        previous[node] = previous[top];
    }

    private void attach(int node, int newParent) {
        parent[node] = newParent;
        depth[node] = depth[newParent] + 1;
        next[node] = next[newParent];
        previous[node] = newParent;
        previous[next[node]] = node;
        next[newParent] = node;
        if (!queued[node]) {
            queued[node] = true;
            queue.add(node);
        }
    }

    private NegativeCycleException cycle(int first, int last) {
        ArrayDeque<Integer> nodes = new ArrayDeque<>();
        for (int node = last; node != first; node = parent[node]) {
            nodes.addFirst(node);
        }
        nodes.addFirst(first);
        return new NegativeCycleException(
                nodes.stream().mapToInt(Integer::intValue).toArray());
    }
}
