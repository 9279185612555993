package org.kroutes.search.corridor;

import static org.kroutes.graph.Network.NO_LINK;

import com.carrotsearch.hppc.IntArrayList;
import org.kroutes.graph.Network;
import org.kroutes.search.core.Centroids;
import org.kroutes.search.core.Direction;
import org.kroutes.search.core.Labels;
import org.kroutes.search.core.MinHeap;
import org.kroutes.search.core.NodeTree;
import org.kroutes.search.core.Potential;
import org.kroutes.search.core.Query;
import org.kroutes.search.core.Rounding;
import org.kroutes.search.potential.End;

/**
 * Two Dijkstra searches that grow towards each other, and go on until each has all the nodes of walks within the cost
 * limit. Each tells the other where it need not go, so beyond halfway they keep to those nodes.
 */
final class GrownTrees implements GrowingTrees {
    /** A bound below this share of the true cost rules out too few nodes to repay asking it. */
    private static final double LEAST_USEFUL_BOUND = 0.6;

    /** Among more nodes than this, a link that is in neither tree is offered only if it is long. */
    private static final int MOST_NODES_FOR_ALL_LINKS = 1000;

    private static final double SHARE_OF_A_LONG_LINK = 0.04;

    private final Query query;
    private final Network network;
    private final Side outward;
    private final Side inward;
    private double stretch;
    private double limit;
    private boolean steered;

    /** The nodes that both have settled within the limit. */
    private final IntArrayList between = new IntArrayList();

    private final IntArrayList longLinks = new IntArrayList();

    GrownTrees(Query query) {
        this.query = query;
        network = query.network();
        outward = new Side(End.SOURCE);
        inward = new Side(End.TARGET);
    }

    @Override
    public double grow(double maxCost, double maxStretch) {
        limit = maxCost;
        stretch = maxStretch;
        between.clear();
        steered = maxCost < Double.POSITIVE_INFINITY;
        longLinks.clear();
        outward.start();
        inward.start();
        try (Potential ahead = query.potentials().bounds(query, End.TARGET);
                Potential behind = query.potentials().bounds(query, End.SOURCE)) {
            while (!outward.heap.isEmpty() || !inward.heap.isEmpty()) {
                if (outward.heap.minKey() <= inward.heap.minKey()) {
                    outward.settleNext(inward, ahead);
                } else {
                    inward.settleNext(outward, behind);
                }
            }
        }
        return limit;
    }

    @Override
    public NodeTree fromSource() {
        return outward;
    }

    @Override
    public NodeTree toTarget() {
        return inward;
    }

    @Override
    public void offerPlateaus(double maxCost, Plateaus plateaus) {
        query.budget().steps(between.size());
        if (between.size() <= MOST_NODES_FOR_ALL_LINKS) {
            for (int i = 0; i < between.size(); i++) {
                for (int link = network.firstOut(between.get(i)); link != NO_LINK; link = network.nextOut(link)) {
                    plateaus.offer(link);
                }
            }
            return;
        }
        for (int i = 0; i < between.size(); i++) {
            plateaus.offer(outward.link(between.get(i)));
        }
        for (int i = 0; i < longLinks.size(); i++) {
            if (outward.link(network.head(longLinks.get(i))) != longLinks.get(i)) {
                plateaus.offer(longLinks.get(i));
            }
        }
    }

    @Override
    public void close() {
        outward.labels.close();
        inward.labels.close();
    }

    private final class Side implements NodeTree {
        final Labels labels = Labels.take(network.nodeCount());
        final MinHeap heap = new MinHeap();
        private final Direction direction;
        private final int root;
        private final int otherEnd;
        private final boolean zones =
                network.hasTurnCosts() && query.potentials().attributes().mayHaveCentroids();

        Side(End end) {
            direction = new Direction(network, end == End.SOURCE);
            root = end.of(query);
            otherEnd = end == End.SOURCE ? query.target() : query.source();
        }

        void start() {
            labels.clear();
            labels.set(root, 0, NO_LINK);
            heap.push(0, root);
        }

        void settleNext(Side other, Potential rest) {
            int node = heap.pop();
            if (!labels.settle(node)) {
                return;
            }
            query.budget().step();
            double cost = labels.cost(node);
            double beyond = other.labels.settledCost(node);
            if (Double.isNaN(beyond)) {
                if (cost + other.heap.minKey() > limit || (steered && cost + rest.leastCost(node) > limit)) {
                    return;
                }
            } else if (cost + beyond > limit) {
                return;
            }
            if (node == root || node == otherEnd || !zones || !isCentroid(node)) {
                if (!Double.isNaN(beyond)) {
                    meet(node, cost + beyond, rest);
                }
                if (node != otherEnd) {
                    expand(node, cost);
                }
            }
        }

        private void meet(int node, double cost, Potential rest) {
            if (between.size() == 0) {
                steered |= rest.leastCost(root) > LEAST_USEFUL_BOUND * cost;
            }
            between.add(node);
            if (stretch < Double.POSITIVE_INFINITY) {
                limit = Math.min(limit, Rounding.up(stretch * cost));
            }
        }

        /** One open turn settles it for nearly all nodes, and the end of a cul-de-sac needs none. */
        private boolean isCentroid(int node) {
            int arrival = labels.link(node);
            int before = direction.near(arrival);
            for (int link = direction.first(node); link != NO_LINK; link = direction.next(link)) {
                if (direction.far(link) != before) {
                    return direction.turnCost(arrival, link) == Double.POSITIVE_INFINITY
                            && Centroids.isCentroid(network, node);
                }
            }
            return false;
        }

        private void expand(int node, double cost) {
            for (int link = direction.first(node); link != NO_LINK; link = direction.next(link)) {
                int neighbour = direction.far(link);
                double known = labels.cost(neighbour);
                if (cost < known) {
                    double reached = cost + network.cost(link);
                    if (reached > cost * (1 + SHARE_OF_A_LONG_LINK) && direction.forward()) {
                        longLinks.add(link);
                    }
                    if (reached < known && reached <= limit) {
                        labels.set(neighbour, reached, link);
                        if (neighbour == otherEnd || leadsOn(neighbour, node)) {
                            heap.push(reached, neighbour);
                        }
                    }
                }
            }
        }

        /** The end of a cul-de-sac need not wait in the heap. */
        private boolean leadsOn(int node, int before) {
            int first = direction.first(node);
            return first != NO_LINK && (direction.next(first) != NO_LINK || direction.far(first) != before);
        }

        @Override
        public double cost(int node) {
            return labels.cost(node);
        }

        @Override
        public int link(int node) {
            return labels.link(node);
        }
    }
}
