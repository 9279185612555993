package org.kroutes.search.choice;

import static org.kroutes.graph.Network.NO_LINK;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.kroutes.graph.Network;
import org.kroutes.search.core.Labels;
import org.kroutes.search.core.MinHeap;

/**
 * Tells main roads from side streets without any tags, by how many nodes lie beyond a link in trees of cheapest ways from
 * random roots. A tree stops at the size of a city, so the work grows in step with the network.
 */
final class LinkUse {
    private static final int LEAST_TREES = 200;
    private static final int MOST_NODES_A_TREE = 16_000;

    /** On a large network there are enough trees to reach the average node this often. */
    private static final int LEAST_VISITS = 12;

    private static final int MOST_SAMPLES = 1 << 16;

    private final Network network;
    private final float[] use;
    private final int[] visits;
    private final int[] beyond;
    private final MinHeap heap = new MinHeap();
    private final IntArrayList settled = new IntArrayList();

    private LinkUse(Network network) {
        this.network = network;
        use = new float[network.linkCount()];
        visits = new int[network.nodeCount()];
        beyond = new int[network.nodeCount()];
    }

    /** For each link that is no copy, the share of the open links that are used less. */
    static float[] ranks(Network network) {
        LinkUse links = new LinkUse(network);
        int nodes = network.nodeCount();
        long trees = Math.max(LEAST_TREES, (long) LEAST_VISITS * nodes / MOST_NODES_A_TREE);
        Random random = new Random(0);
        try (Labels labels = Labels.take(nodes)) {
            for (long tree = 0; tree < trees; tree++) {
                links.growTree(random.nextInt(nodes), labels);
                links.count(labels);
            }
        }
        return links.ranks();
    }

    private void growTree(int root, Labels labels) {
        labels.clear();
        heap.clear();
        settled.clear();
        labels.set(root, 0, NO_LINK);
        heap.push(0, root);
        while (!heap.isEmpty() && settled.size() < MOST_NODES_A_TREE) {
            int node = heap.pop();
            if (labels.settle(node)) {
                settled.add(node);
                if (node == root || Turns.leadsOn(network, labels.link(node))) {
                    expand(node, labels);
                }
            }
        }
    }

    private void expand(int node, Labels labels) {
        double spent = labels.cost(node);
        for (int link = network.firstOut(node); link != NO_LINK; link = network.nextOut(link)) {
            double cost = spent + network.cost(link);
            if (cost < labels.cost(network.head(link)) && network.original(link) == link) {
                labels.set(network.head(link), cost, link);
                heap.push(cost, network.head(link));
            }
        }
    }

    private void count(Labels labels) {
        for (int i = settled.size() - 1; i >= 0; i--) {
            int node = settled.get(i);
            int link = labels.link(node);
            if (link != NO_LINK) {
                use[link] += beyond[node] + 1f;
                beyond[network.tail(link)] += beyond[node] + 1;
            }
            visits[node]++;
            beyond[node] = 0;
        }
    }

    private float[] ranks() {
        for (int link = 0; link < use.length; link++) {
            use[link] /= Math.max(1, visits[network.head(link)]);
        }
        double[] sample = IntStream.of(sampleOfRoads(network))
                .mapToDouble(link -> use[link])
                .sorted()
                .toArray();
        for (int link = 0; link < use.length; link++) {
            // No float lies just below another, so the search gives the number of lesser ones.
            int lesser = ~Arrays.binarySearch(sample, Math.nextDown((double) use[link]));
            use[link] = (float) lesser / Math.max(1, sample.length);
        }
        return use;
    }

    /** The open links, or on a large network some of them. An odd step takes both directions in turn. */
    static int[] sampleOfRoads(Network network) {
        int step = (network.linkCount() / MOST_SAMPLES) | 1;
        return IntStream.iterate(0, link -> link < network.linkCount(), link -> link + step)
                .filter(link -> Turns.isRoad(network, link))
                .toArray();
    }
}
