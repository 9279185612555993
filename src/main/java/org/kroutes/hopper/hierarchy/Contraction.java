package org.kroutes.hopper.hierarchy;

import static org.kroutes.graph.Network.NO_LINK;

import com.carrotsearch.hppc.FloatArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import com.graphhopper.routing.ch.PrepareContractionHierarchies;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.CHConfig;
import com.graphhopper.storage.CHStorage;
import com.graphhopper.util.EdgeIteratorState;
import java.util.BitSet;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.kroutes.graph.Network;
import org.kroutes.search.core.Centroids;
import org.kroutes.search.potential.Hierarchy;

/**
 * Builds a {@link Hierarchy} for any network with GraphHopper's node-based contractor. That gets a scratch graph of its
 * own, so the user's is left as it is. Only its order and shortcuts are taken: it rounds their weights, also upwards.
 */
public final class Contraction {
    /** GraphHopper warns of each weight below 0.001, so it sees all costs scaled up until this one hardly counts. */
    private static final double WEIGHT_OF_A_FREE_LINK = 1.0 / 512;

    private static final int EXPONENT_OF_THE_DEAREST_LINK = 100;

    /** A link this many binary digits cheaper than the dearest counts as free. */
    private static final int DIGITS_THAT_COUNT = 55;

    private final Network network;
    private final BitSet zones;

    /** By edge key of the scratch graph. */
    private final FloatArrayList costs = new FloatArrayList();

    private float dearest;

    private Contraction(Network network, BitSet zones) {
        this.network = network;
        this.zones = zones;
    }

    /** The hierarchy of a network without negative costs. Interrupting the thread ends it with an exception. */
    public static Hierarchy of(Network network) {
        return of(network, nodes -> {});
    }

    /** @param advance is told, from another thread, how many more nodes are done */
    static Hierarchy of(Network network, LongConsumer advance) {
        return new Contraction(network, findZones(network)).contract(advance);
    }

    /** Whether the nodes that a hierarchy leaves out are zones of this network. Turns matter to it in no other way. */
    static boolean hasZonesOf(Hierarchy hierarchy, Network network) {
        return IntStream.range(0, hierarchy.nodeCount())
                .filter(hierarchy::leavesOut)
                .allMatch(node -> Centroids.isCentroid(network, node));
    }

    private static BitSet findZones(Network network) {
        BitSet zones = new BitSet();
        for (int node = 0; network.hasTurnCosts() && node < network.nodeCount(); node++) {
            zones.set(node, Centroids.isCentroid(network, node));
        }
        return zones;
    }

    private Hierarchy contract(LongConsumer advance) {
        try (BaseGraph graph = new BaseGraph.Builder(4).create()) {
            graph.getNodeAccess().setNode(Math.max(0, network.nodeCount() - 1), 0, 0);
            for (int node = 0; node < network.nodeCount(); node++) {
                addEdgesToHigherNumbers(graph, node);
            }
            graph.freeze();
            PrepareContractionHierarchies contractor =
                    PrepareContractionHierarchies.fromGraph(graph, CHConfig.nodeBased("kroutes", new Scaled()));
            CHStorage result;
            try (ContractionWatch watch =
                    new ContractionWatch(graph, contractor.getCHConfig().getName(), advance)) {
                result = contractor.doWork().getCHStorage();
                watch.finish();
            }
            int[] order = new int[graph.getNodes()];
            for (int node = 0; node < order.length; node++) {
                order[node] = zones.get(node) ? -1 : result.getLevel(result.toNodePointer(node));
            }
            return Hierarchy.of(order, consumer -> {
                listLinks(graph, consumer);
                listShortcuts(result, consumer);
            });
        }
    }

    /** One edge for each neighbour, with the cheapest link each way. */
    private void addEdgesToHigherNumbers(BaseGraph graph, int node) {
        Neighbours neighbours = new Neighbours(graph, node);
        for (int link = network.firstOut(node); link != NO_LINK; link = network.nextOut(link)) {
            neighbours.add(network.head(link), 0, network.cost(link));
        }
        for (int link = network.firstIn(node); link != NO_LINK; link = network.nextIn(link)) {
            neighbours.add(network.tail(link), 1, network.cost(link));
        }
    }

    private final class Neighbours {
        private final BaseGraph graph;
        private final int node;
        private final IntIntHashMap edges = new IntIntHashMap();

        Neighbours(BaseGraph graph, int node) {
            this.graph = graph;
            this.node = node;
        }

        void add(int neighbour, int direction, double cost) {
            if (neighbour <= node || cost == Double.POSITIVE_INFINITY || zones.get(node) || zones.get(neighbour)) {
                return;
            }
            if (!edges.containsKey(neighbour)) {
                edges.put(neighbour, graph.edge(node, neighbour).getEdge());
                costs.add(Float.POSITIVE_INFINITY, Float.POSITIVE_INFINITY);
            }
            int key = 2 * edges.get(neighbour) + direction;
            float rounded = Hierarchy.roundedDown(cost);
            costs.set(key, Math.min(costs.get(key), rounded));
            dearest = Math.max(dearest, rounded);
        }
    }

    private float cost(int key) {
        return costs.get(key) < Math.scalb(dearest, -DIGITS_THAT_COUNT) ? 0 : costs.get(key);
    }

    private void listLinks(BaseGraph graph, Hierarchy.ArcConsumer consumer) {
        for (int key = 0; key < costs.size(); key++) {
            if (cost(key) < Float.POSITIVE_INFINITY) {
                EdgeIteratorState edge = graph.getEdgeIteratorStateForKey(key);
                consumer.accept(edge.getBaseNode(), edge.getAdjNode(), cost(key));
            }
        }
    }

    private static void listShortcuts(CHStorage result, Hierarchy.ArcConsumer consumer) {
        for (int shortcut = 0; shortcut < result.getShortcuts(); shortcut++) {
            long at = result.toShortcutPointer(shortcut);
            if (result.getFwdAccess(at)) {
                consumer.accept(result.getNodeA(at), result.getNodeB(at), Float.POSITIVE_INFINITY);
            }
            if (result.getBwdAccess(at)) {
                consumer.accept(result.getNodeB(at), result.getNodeA(at), Float.POSITIVE_INFINITY);
            }
        }
    }

    /** Scales by a power of two, which rounds nothing. */
    private final class Scaled implements Weighting {
        @Override
        public double calcEdgeWeight(EdgeIteratorState edge, boolean reverse) {
            double cost = cost(reverse ? edge.getReverseEdgeKey() : edge.getEdgeKey());
            return Math.max(
                    WEIGHT_OF_A_FREE_LINK, Math.scalb(cost, EXPONENT_OF_THE_DEAREST_LINK - Math.getExponent(dearest)));
        }

        @Override
        public double calcMinWeightPerDistance() {
            return 0;
        }

        @Override
        public long calcEdgeMillis(EdgeIteratorState edge, boolean reverse) {
            return 0;
        }

        @Override
        public double calcTurnWeight(int inEdge, int viaNode, int outEdge) {
            return 0;
        }

        @Override
        public long calcTurnMillis(int inEdge, int viaNode, int outEdge) {
            return 0;
        }

        @Override
        public boolean hasTurnCosts() {
            return false;
        }

        @Override
        public String getName() {
            return "kroutes";
        }
    }
}
