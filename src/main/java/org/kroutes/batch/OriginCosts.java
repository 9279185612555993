package org.kroutes.batch;

import static org.kroutes.graph.Network.NO_LINK;

import java.util.Arrays;
import java.util.BitSet;
import org.kroutes.graph.Network;
import org.kroutes.search.core.MinHeap;

/**
 * The cheapest costs from one origin. They are the best bounds that a search from there can have: steered by them, it
 * looks only at the corridor of its own routes. Turns count as free, which can only lower a bound.
 */
final class OriginCosts implements AutoCloseable {
    private double[] costs;

    /** Costs are exact up to here. Capping all others at this one value keeps the triangle inequality. */
    private double radius;

    /** Runs Dijkstra's algorithm until it has reached the targets. No cost may be negative. */
    OriginCosts(Network network, int origin, int[] targets) {
        costs = new double[network.nodeCount()];
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
        costs[origin] = 0;
        BitSet isTarget = new BitSet();
        Arrays.stream(targets).forEach(isTarget::set);
        MinHeap heap = new MinHeap();
        heap.push(0, origin);
        for (int left = isTarget.cardinality(); left > 0 && !heap.isEmpty(); ) {
            double cost = heap.minKey();
            int node = heap.pop();
            if (cost > costs[node]) {
                continue;
            }
            radius = cost;
            left -= isTarget.get(node) ? 1 : 0;
            for (int link = network.firstOut(node); link != NO_LINK; link = network.nextOut(link)) {
                int head = network.head(link);
                if (cost + network.cost(link) < costs[head]) {
                    costs[head] = cost + network.cost(link);
                    heap.push(costs[head], head);
                }
            }
        }
    }

    double to(int node) {
        return Math.min(radius, costs[node]);
    }

    /** Frees the costs, which the results of the searches would keep alive through their network. */
    @Override
    public void close() {
        costs = new double[0];
    }
}
