package org.kroutes.search.choice;

import static org.kroutes.graph.Network.NO_LINK;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.kroutes.graph.Network;
import org.kroutes.search.core.Marks;
import org.kroutes.search.core.Potential;
import org.kroutes.search.core.Query;

/**
 * The part of the network that the searches of one trip have seen, copied into small arrays as they reach it. Its links
 * are called arcs, and have costs that a generator may change. Node 0 is the source, and node 1 the target.
 */
final class LocalGraph implements AutoCloseable {
    static final int SOURCE = 0;
    static final int TARGET = 1;
    static final int NO_ARC = -1;

    private static final int FIRST_SIZE = 256;
    private static final int UNREAD = -1;

    /** With its number, and a label in a search. */
    private static final int NODE_BYTES = 64;

    private static final int ARC_BYTES = 40;

    private final Query query;
    private final Network network;
    private final IntToDoubleFunction linkCost;
    private final Potential toTarget;

    /** One more than the number here, for each of the network's nodes that has one. */
    private final Marks numbers;

    private int nodeCount;
    private int[] nodes = new int[FIRST_SIZE];
    private int arcCount;

    /** A node's arcs, once it is {@linkplain #read read}. */
    int[] firstArc = new int[FIRST_SIZE];

    int[] endArc = new int[FIRST_SIZE];
    int[] firstIn = new int[FIRST_SIZE];
    double[] toGo = new double[FIRST_SIZE];
    int[] links = new int[FIRST_SIZE];
    int[] nextIn = new int[FIRST_SIZE];
    int[] tails = new int[FIRST_SIZE];
    int[] heads = new int[FIRST_SIZE];
    double[] costs = new double[FIRST_SIZE];

    /** The potential must bound the given costs. It is closed with this graph. */
    LocalGraph(Query query, IntToDoubleFunction linkCost, Potential toTarget) {
        this.query = query;
        this.linkCost = linkCost;
        this.toTarget = toTarget;
        network = query.network();
        numbers = Marks.take(network.nodeCount());
        number(query.source());
        number(query.target());
    }

    /** The network's number of one of these nodes. */
    int networkNode(int node) {
        return nodes[node];
    }

    /** Copies the links that leave the node, unless that is done. The arrays may be replaced. */
    void read(int node) {
        if (firstArc[node] == UNREAD) {
            copyLinks(node);
        }
    }

    private void copyLinks(int node) {
        firstArc[node] = arcCount;
        for (int link = network.firstOut(nodes[node]); link != NO_LINK; link = network.nextOut(link)) {
            double cost = linkCost.applyAsDouble(link);
            int head = network.head(link);
            boolean usable = cost < Double.POSITIVE_INFINITY
                    && head != query.source()
                    && (node != SOURCE || network.original(link) == link);
            if (usable && Turns.leadsOn(query, link)) {
                addArc(link, node, number(head), cost);
            }
        }
        endArc[node] = arcCount;
    }

    private int number(int networkNode) {
        int node = numbers.get(networkNode) - 1;
        if (node < 0) {
            node = nodeCount++;
            numbers.set(networkNode, nodeCount);
            if (node == nodes.length) {
                query.budget().hold((long) NODE_BYTES * node);
                nodes = Arrays.copyOf(nodes, 2 * node);
                firstArc = Arrays.copyOf(firstArc, 2 * node);
                endArc = Arrays.copyOf(endArc, 2 * node);
                firstIn = Arrays.copyOf(firstIn, 2 * node);
                toGo = Arrays.copyOf(toGo, 2 * node);
            }
            nodes[node] = networkNode;
            firstArc[node] = UNREAD;
            firstIn[node] = NO_ARC;
            toGo[node] = toTarget.leastCost(networkNode);
        }
        return node;
    }

    private void addArc(int link, int tail, int head, double cost) {
        if (arcCount == links.length) {
            query.budget().hold((long) ARC_BYTES * arcCount);
            links = Arrays.copyOf(links, 2 * arcCount);
            nextIn = Arrays.copyOf(nextIn, 2 * arcCount);
            tails = Arrays.copyOf(tails, 2 * arcCount);
            heads = Arrays.copyOf(heads, 2 * arcCount);
            costs = Arrays.copyOf(costs, 2 * arcCount);
        }
        links[arcCount] = link;
        nextIn[arcCount] = firstIn[head];
        firstIn[head] = arcCount;
        tails[arcCount] = tail;
        heads[arcCount] = head;
        costs[arcCount++] = cost;
    }

    /** Sets the cost of a link and of its copies to a multiple of what it was at first. An infinite factor closes them. */
    void scaleCost(int link, double factor) {
        int node = number(network.tail(link));
        read(node);
        for (int arc = firstArc[node]; arc < endArc[node]; arc++) {
            if (network.original(links[arc]) == network.original(link)) {
                costs[arc] = Double.isInfinite(factor) ? factor : factor * linkCost.applyAsDouble(links[arc]);
            }
        }
    }

    @Override
    public void close() {
        numbers.close();
        toTarget.close();
    }
}
