package org.kroutes.search.corridor;

import static org.kroutes.graph.Network.NO_LINK;

import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.search.core.Direction;
import org.kroutes.search.core.Marks;
import org.kroutes.search.core.MinHeap;
import org.kroutes.search.core.NodeTree;
import org.kroutes.search.core.Potential;
import org.kroutes.search.core.Query;
import org.kroutes.search.potential.HierarchyGuide;

/**
 * The two trees as a hierarchy knows them: nothing is grown, and a node's link is worked out when it is asked for.
 *
 * <p>A long plateau nearly always holds a node of high rank, so only those are tried: first the ones at which the
 * searches from the two ends meet, as Abraham, Delling, Goldberg and Werneck do, and then those that the guides come
 * across, highest first.
 */
final class LazyTrees implements TwoTrees {
    private static final int VIA_NODES = 130;
    private static final int VIA_NODES_A_ROUTE = 10;

    /** Below this share of the true cost, as under a custom model that avoids its roads, the hierarchy misleads. */
    private static final double LEAST_TIGHTNESS = 0.9;

    /** The share by which a hierarchy rounds a cost down. */
    private static final double ROUNDING = 2e-7;

    private final Query query;
    private final Network network;
    private final Side outward;
    private final Side inward;
    private final Marks onPlateau;
    private final MinHeap viaNodes = new MinHeap();

    LazyTrees(Query query, HierarchyGuide fromSource, HierarchyGuide toTarget) {
        this.query = query;
        network = query.network();
        outward = new Side(fromSource, new Direction(network, false), query.source());
        inward = new Side(toTarget, new Direction(network, true), query.target());
        onPlateau = Marks.take(network.nodeCount());
    }

    /**
     * Whether the hierarchy knows what the route costs, and finds it in both trees: among many ties there are no long
     * plateaus. Its ends are left out, since they may bear penalties.
     */
    boolean areTightAlong(Route route) {
        int first = route.size() / 10;
        int end = route.size() - first;
        double cost = 0;
        int inBoth = 0;
        for (int i = first; i < end; i++) {
            cost += network.cost(route.link(i));
            inBoth += isInBoth(route.link(i)) ? 1 : 0;
        }
        double known = inward.cost(network.tail(route.link(first))) - inward.cost(network.head(route.link(end - 1)));
        return known >= LEAST_TIGHTNESS * cost && inBoth >= LEAST_TIGHTNESS * (end - first);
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
        long left = VIA_NODES + (long) VIA_NODES_A_ROUTE * query.k();
        onPlateau.clear();
        viaNodes.clear();
        outward.queuedNodes = 0;
        inward.queuedNodes = 0;
        queueNewNodes();
        while (left > 0 && !viaNodes.isEmpty()) {
            int node = inward.potential.nodeOfStanding(viaNodes.pop());
            query.budget().step();
            if (onPlateau.get(node) == 0) {
                double cost = outward.cost(node) + inward.cost(node);
                if (cost <= maxCost && cost < Double.POSITIVE_INFINITY) {
                    left--;
                    offerPlateauOf(node, plateaus);
                }
            }
            queueNewNodes();
        }
    }

    private void queueNewNodes() {
        outward.queueNewNodes();
        inward.queueNewNodes();
    }

    private void offerPlateauOf(int via, Plateaus plateaus) {
        int node = via;
        for (int link = inward.link(node); isInBoth(link) && claim(network.head(link)); link = inward.link(node)) {
            node = network.head(link);
        }
        int first = outward.link(via);
        claim(via);
        while (isInBoth(first) && claim(network.tail(first))) {
            first = outward.link(network.tail(first));
        }
        plateaus.offer(first);
    }

    private boolean isInBoth(int link) {
        return link != NO_LINK && outward.link(network.head(link)) == link && inward.link(network.tail(link)) == link;
    }

    private boolean claim(int node) {
        boolean fresh = onPlateau.get(node) == 0;
        onPlateau.set(node, 1);
        return fresh;
    }

    @Override
    public boolean mayCostLess(int start, int goal, double cost) {
        return query.potentials().mayCostLess(between(start, goal), cost);
    }

    @Override
    public Potential guideTo(int goal) {
        return between(query.source(), goal).toTarget();
    }

    private Query between(int start, int goal) {
        return new Query(network, start, goal, 1, query.costFunction(), query.budget(), query.potentials());
    }

    @Override
    public void close() {
        onPlateau.close();
        outward.close();
        inward.close();
    }

    private final class Side implements NodeTree {
        private final HierarchyGuide potential;
        private final Direction rootwards;
        private final int root;

        /** Two more than the link, so that 0 means unknown. */
        private final Marks links = Marks.take(network.nodeCount());

        private final MinHeap candidates = new MinHeap();

        int queuedNodes;

        Side(HierarchyGuide potential, Direction rootwards, int root) {
            this.potential = potential;
            this.rootwards = rootwards;
            this.root = root;
        }

        @Override
        public double cost(int node) {
            return potential.leastCost(node);
        }

        @Override
        public int link(int node) {
            int link = links.get(node) - 2;
            if (link < NO_LINK) {
                link = node == root ? NO_LINK : cheapestLink(node);
                links.set(node, link + 2);
            }
            return link;
        }

        /** Asking for a side road's cost is dear, so the likely links go first, and one that gives the node's cost wins. */
        private int cheapestLink(int node) {
            query.budget().step();
            candidates.clear();
            for (int link = rootwards.first(node); link != NO_LINK; link = rootwards.next(link)) {
                int neighbour = rootwards.far(link);
                // A neighbour that leads here is no way on, and ruling it out keeps free links from forming a loop.
                int back = links.get(neighbour) - 2;
                if (network.cost(link) < Double.POSITIVE_INFINITY
                        && (back < 0 || rootwards.far(back) != node)
                        && network.original(link) == link
                        && (neighbour == root || !potential.isCentroid(neighbour))) {
                    candidates.push(potential.effortFor(neighbour), link);
                }
            }
            double enough = cost(node) * (1 + ROUNDING);
            int cheapest = NO_LINK;
            double least = Double.POSITIVE_INFINITY;
            while (least > enough && !candidates.isEmpty()) {
                int link = candidates.pop();
                double cost = network.cost(link) + cost(rootwards.far(link));
                if (cost < least) {
                    least = cost;
                    cheapest = link;
                }
            }
            return cheapest;
        }

        void queueNewNodes() {
            for (; queuedNodes < potential.seenCount(); queuedNodes++) {
                int standing = potential.seenStanding(queuedNodes);
                viaNodes.push(standing, standing);
            }
        }

        void close() {
            links.close();
            potential.close();
        }
    }
}
