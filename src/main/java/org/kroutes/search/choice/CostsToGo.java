package org.kroutes.search.choice;

import static org.kroutes.graph.Network.NO_LINK;

import java.util.function.IntToDoubleFunction;
import org.kroutes.graph.Network;
import org.kroutes.search.core.Labels;
import org.kroutes.search.core.MinHeap;
import org.kroutes.search.core.Potential;
import org.kroutes.search.core.Query;

/**
 * The least costs to the target, exact but for turns within a radius, and that radius beyond. Generators search one trip
 * dozens of times, which repays a whole ball around the target. It has one label a node, and depends on no other guide.
 */
final class CostsToGo implements Potential {
    private final Query query;
    private final Network network;
    private final IntToDoubleFunction linkCost;
    private final Labels labels;
    private final MinHeap heap = new MinHeap();
    private double radius;

    CostsToGo(Query query, IntToDoubleFunction linkCost) {
        this.query = query;
        this.linkCost = linkCost;
        network = query.network();
        labels = Labels.take(network.nodeCount());
        labels.set(query.target(), 0, NO_LINK);
        heap.push(0, query.target());
    }

    /** Returns the cost from the source; infinite if there is no way. */
    double reachSource() {
        while (heap.minKey() < labels.cost(query.source())) {
            settleNext();
        }
        return labels.cost(query.source());
    }

    void growTo(double cost) {
        while (heap.minKey() < cost) {
            settleNext();
        }
    }

    private void settleNext() {
        query.budget().step();
        int node = heap.pop();
        if (labels.settle(node)) {
            double toGo = labels.cost(node);
            for (int link = network.firstIn(node); link != NO_LINK; link = network.nextIn(link)) {
                int tail = network.tail(link);
                double known = labels.cost(tail);
                double cost = toGo < known ? toGo + linkCost.applyAsDouble(link) : known;
                if (cost < known && Turns.leadsOn(query, link)) {
                    labels.set(tail, cost, link);
                    heap.push(cost, tail);
                }
            }
        }
        radius = heap.minKey();
    }

    @Override
    public double leastCost(int node) {
        return Math.min(labels.cost(node), radius);
    }

    /** The first link of the cheapest way from the node; none at the target and beyond the radius. */
    int next(int node) {
        double cost = labels.cost(node);
        return cost <= radius && cost < Double.POSITIVE_INFINITY ? labels.link(node) : NO_LINK;
    }

    @Override
    public void close() {
        labels.close();
    }
}
