package org.kroutes.search.choice;

import static org.kroutes.graph.Network.NO_LINK;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.kroutes.graph.Network;
import org.kroutes.search.core.Budget;
import org.kroutes.search.core.ForwardSearch;

/**
 * Tells main roads from side streets without any tags, by how many nodes lie beyond a link in trees of cheapest ways from
 * random roots. A tree stops at the size of a city, so the work grows in step with the network.
 */
final class LinkUse extends ForwardSearch {
    private static final int LEAST_TREES = 200;
    private static final int MOST_NODES_A_TREE = 16_000;

    /** On a large network there are enough trees to reach the average node this often. */
    private static final int LEAST_VISITS = 12;

    private static final int MOST_SAMPLES = 1 << 16;

    private final float[] use;
    private final int[] visits;
    private final int[] beyond;
    private final IntArrayList settled = new IntArrayList();

    private LinkUse(Network network) {
        super(network, false, Budget.uninterruptible());
        use = new float[network.linkCount()];
        visits = new int[network.nodeCount()];
        beyond = new int[network.nodeCount()];
    }

    /** For each link that is no copy, the share of the open links that are used less. */
    static float[] ranks(Network network) {
        int nodes = network.nodeCount();
        long trees = Math.max(LEAST_TREES, (long) LEAST_VISITS * nodes / MOST_NODES_A_TREE);
        Random random = new Random(0);
        try (LinkUse links = new LinkUse(network)) {
            for (long tree = 0; tree < trees; tree++) {
                links.growTree(random.nextInt(nodes));
                links.count();
            }
            return links.ranks();
        }
    }

    private void growTree(int root) {
        startAt(root);
        settled.elementsCount = 0;
        settled.add(root);
        for (int link = settleNext(); link != NO_LINK && settled.size() < MOST_NODES_A_TREE; link = settleNext()) {
            settled.add(network.head(link));
            if (Turns.leadsOn(network, link)) {
                expand(link);
            }
        }
    }

    @Override
    protected double estimate(int link, double spent) {
        return network.original(link) == link ? spent : Double.POSITIVE_INFINITY;
    }

    private void count() {
        for (int i = settled.size() - 1; i >= 0; i--) {
            int node = settled.get(i);
            int link = linkAtNode(node);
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
            // The key equals no float, so the search fails and its insertion point is the number of lesser values.
            int lesser = ~Arrays.binarySearch(sample, Math.nextDown((double) use[link]));
            use[link] = (float) lesser / Math.max(1, sample.length);
        }
        return use;
    }

    /** The open links, or on a large network some of them. The step is odd, as an even one would meet only one direction of each edge. */
    static int[] sampleOfRoads(Network network) {
        int step = (network.linkCount() / MOST_SAMPLES) | 1;
        return IntStream.iterate(0, link -> link < network.linkCount(), link -> link + step)
                .filter(link -> Turns.isRoad(network, link))
                .toArray();
    }
}
