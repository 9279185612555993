package org.kroutes.search.hierarchy;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinTask;
import java.util.function.LongConsumer;

/**
 * The order in which a hierarchy contracts nodes: a separator comes after the parts that it separates, and each of
 * those is ordered in the same way. It depends on the graph's shape alone, and not on the number of cores.
 */
final class NestedDissection {
    /** Contracting a vertex with so few neighbours adds no more edges than it removes. */
    private static final int MOST_DEGREE_CONTRACTED_FIRST = 3;

    /** A round of such contractions costs a pass over the graph, so they end when one takes under 1 in this many. */
    private static final int LEAST_YIELD = 100;

    /** A planar graph has a separator of under 3 times the root of its size. Far beyond that, it is no road network. */
    private static final double MOST_SEPARATOR_PER_ROOT = 6;

    /** Smaller parts are not worth handing to another core. */
    private static final int LEAST_FORKED_VERTICES = 500;

    private final int[] order;
    private final LongConsumer advance;
    private final Thread caller = Thread.currentThread();
    private int contractedFirst;

    private NestedDissection(int nodes, LongConsumer advance) {
        order = new int[nodes];
        this.advance = advance;
    }

    /**
     * The nodes, least important first.
     *
     * @param advance is told, from any thread, how many more nodes are placed
     * @throws CancellationException if the thread is interrupted
     */
    static int[] order(UndirectedGraph graph, LongConsumer advance) {
        NestedDissection dissection = new NestedDissection(graph.size(), advance);
        UndirectedGraph core = graph;
        int before;
        do {
            before = core.size();
            core = dissection.contractLowDegrees(core);
        } while (before - core.size() > before / LEAST_YIELD);
        advance.accept(dissection.contractedFirst);
        dissection.orderParts(core, new int[0], dissection.contractedFirst);
        return dissection.order;
    }

    /** Dead ends and chains need no separators. Taking no two neighbours in a round keeps the hierarchy shallow. */
    private UndirectedGraph contractLowDegrees(UndirectedGraph graph) {
        int[] numbers = new int[graph.size()];
        int[] nodes = new int[graph.size()];
        int kept = 0;
        for (int vertex = 0; vertex < graph.size(); vertex++) {
            boolean contracted = graph.degree(vertex) <= MOST_DEGREE_CONTRACTED_FIRST;
            for (int edge = graph.first[vertex]; contracted && edge < graph.first[vertex + 1]; edge++) {
                contracted = numbers[graph.neighbours[edge]] >= 0;
            }
            numbers[vertex] = contracted ? -1 : kept;
            if (contracted) {
                order[contractedFirst++] = graph.nodes[vertex];
            } else {
                nodes[kept++] = graph.nodes[vertex];
            }
        }
        IntArrayList ends = new IntArrayList(graph.neighbours.length);
        for (int vertex = 0; vertex < graph.size(); vertex++) {
            for (int edge = graph.first[vertex]; edge < graph.first[vertex + 1]; edge++) {
                int neighbour = numbers[graph.neighbours[edge]];
                if (numbers[vertex] < 0) {
                    for (int other = graph.first[vertex]; other < edge; other++) {
                        ends.add(neighbour, numbers[graph.neighbours[other]]);
                    }
                } else if (neighbour > numbers[vertex]) {
                    ends.add(numbers[vertex], neighbour);
                }
            }
        }
        return UndirectedGraph.of(Arrays.copyOf(nodes, kept), ends);
    }

    /** Fills the order from a place on: with each connected part that the separator leaves, and then with that. */
    private void orderParts(UndirectedGraph graph, int[] separator, int start) {
        int[] numbers = new int[graph.size()];
        int[] queue = new int[graph.size()];
        for (int i = 0; i < separator.length; i++) {
            numbers[separator[i]] = -1;
            order[start + graph.size() - separator.length + i] = graph.nodes[separator[i]];
        }
        List<ForkJoinTask<?>> forked = new ArrayList<>();
        int next = start;
        int placed = separator.length;
        for (int vertex = 0; vertex < graph.size(); vertex++) {
            if (numbers[vertex] == 0) {
                UndirectedGraph part = graph.component(vertex, numbers, queue);
                int at = next;
                next += part.size();
                if (part.size() >= LEAST_FORKED_VERTICES) {
                    forked.add(ForkJoinTask.adapt(() -> dissect(part, at)));
                } else {
                    dissect(part, at);
                    placed += part.size();
                }
            }
        }
        if (separator.length == 0 || graph.size() >= LEAST_FORKED_VERTICES) {
            advance.accept(placed);
        }
        ForkJoinTask.invokeAll(forked);
    }

    private void dissect(UndirectedGraph part, int start) {
        if (caller.isInterrupted()) {
            throw new CancellationException("The preparation was interrupted");
        }
        if (part.neighbours.length == (long) part.size() * (part.size() - 1)) {
            System.arraycopy(part.nodes, 0, order, start, part.size());
            return;
        }
        int[] separator = InertialFlow.separator(part);
        if (separator.length > MOST_SEPARATOR_PER_ROOT * Math.sqrt(part.size())) {
            throw new NotRoadLikeException();
        }
        orderParts(part, separator, start);
    }
}
