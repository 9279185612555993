package org.kroutes.benchmark;

import org.kroutes.graph.Network;
import org.kroutes.search.core.MinHeap;

/** The baseline: point-to-point Dijkstra on packed arrays of its own, reset by timestamp, with the searches' heap. */
final class PlainDijkstra {
    private final int[] firstLink;
    private final int[] heads;
    private final double[] costs;
    private final double[] distance;
    private final int[] parent;
    private final int[] stamp;
    private final MinHeap heap = new MinHeap();
    private int run;

    PlainDijkstra(Network network) {
        firstLink = new int[network.nodeCount() + 1];
        heads = new int[network.linkCount()];
        costs = new double[network.linkCount()];
        distance = new double[network.nodeCount()];
        parent = new int[network.nodeCount()];
        stamp = new int[network.nodeCount()];
        int packed = 0;
        for (int node = 0; node < network.nodeCount(); node++) {
            for (int link = network.firstOut(node); link != Network.NO_LINK; link = network.nextOut(link)) {
                heads[packed] = network.head(link);
                costs[packed++] = network.cost(link);
            }
            firstLink[node + 1] = packed;
        }
    }

    double cost(int source, int target) {
        heap.clear();
        stamp[source] = ++run;
        distance[source] = 0;
        heap.push(0, source);
        while (!heap.isEmpty()) {
            double spent = heap.minKey();
            int node = heap.pop();
            if (node == target) {
                return spent;
            }
            for (int link = firstLink[node]; spent == distance[node] && link < firstLink[node + 1]; link++) {
                int head = heads[link];
                double reached = spent + costs[link];
                if (stamp[head] != run || reached < distance[head]) {
                    stamp[head] = run;
                    distance[head] = reached;
                    parent[head] = link;
                    heap.push(reached, head);
                }
            }
        }
        return Double.POSITIVE_INFINITY;
    }
}
