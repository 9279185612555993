package org.kroutes.search.hierarchy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Finds a small, balanced separator of a connected graph (Schild and Sommer, On Balanced Separators in Road Networks,
 * 2015): sort the vertices along an axis, and cut between the first and the last by a maximum flow.
 *
 * <p>The axes are differences of hop counts from far-apart vertices, so a network needs no positions.
 */
final class InertialFlow {
    /** The shares of the vertices at each end. Each flow goes on from the one before. Tuned on Taiwan's arcs. */
    private static final double[] END_SHARES = {0.15, 0.28, 0.4};

    /** From this size on, the axes are tried on all cores. */
    private static final int LEAST_PARALLEL_VERTICES = 20_000;

    private static final int NO_FLOW = -1;
    private static final int SOURCE = -2;

    /** @param expansion its size over that of the smaller side */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Cut(int[] vertices, double expansion) {}

    private final UndirectedGraph graph;
    private final int[] sorted;
    private final int[] position;

    /** Each vertex carries at most one unit of flow. This is where that comes from. */
    private final int[] flowFrom;

    /** The last round in which a search entered a vertex, and in which one left it. */
    private final int[] entered;

    private final int[] left;

    /** The search's path: the vertex entered at each step, and the one that it then leaves. */
    private final int[] pathIn;

    private final int[] pathOut;
    private int round;

    private InertialFlow(UndirectedGraph graph, IntUnaryOperator axis) {
        this.graph = graph;
        int size = graph.size();
        sorted = new int[size];
        position = new int[size];
        flowFrom = new int[size];
        entered = new int[size];
        left = new int[size];
        pathIn = new int[size];
        pathOut = new int[size];
        Arrays.fill(flowFrom, NO_FLOW);
        sortAlong(axis);
    }

    /** Never empty. The graph must be numbered breadth first. */
    static int[] separator(UndirectedGraph graph) {
        int[] a = graph.hopsFrom(graph.size() - 1);
        int[] b = graph.hopsFrom(highest(graph, vertex -> a[vertex]));
        int[] c = graph.hopsFrom(highest(graph, vertex -> Math.min(a[vertex], b[vertex])));
        int[] d = graph.hopsFrom(highest(graph, vertex -> Math.min(a[vertex], b[vertex]) + c[vertex]));
        List<IntUnaryOperator> axes = List.of(
                vertex -> a[vertex] - b[vertex],
                vertex -> c[vertex] - d[vertex],
                vertex -> a[vertex] - b[vertex] + c[vertex] - d[vertex],
                vertex -> a[vertex] - b[vertex] - c[vertex] + d[vertex]);
        return (graph.size() >= LEAST_PARALLEL_VERTICES ? axes.parallelStream() : axes.stream())
                .map(axis -> new InertialFlow(graph, axis).bestCut())
                .min(Comparator.comparingDouble(Cut::expansion))
                .orElseThrow()
                .vertices();
    }

    private static int highest(UndirectedGraph graph, IntUnaryOperator value) {
        int best = 0;
        for (int vertex = 1; vertex < graph.size(); vertex++) {
            best = value.applyAsInt(vertex) > value.applyAsInt(best) ? vertex : best;
        }
        return best;
    }

    /** A counting sort. */
    private void sortAlong(IntUnaryOperator axis) {
        Arrays.setAll(position, axis);
        int least = Integer.MAX_VALUE;
        int most = Integer.MIN_VALUE;
        for (int value : position) {
            least = Math.min(least, value);
            most = Math.max(most, value);
        }
        int[] next = new int[most - least + 2];
        for (int value : position) {
            next[value - least + 1]++;
        }
        for (int i = 1; i < next.length; i++) {
            next[i] += next[i - 1];
        }
        for (int vertex = 0; vertex < position.length; vertex++) {
            position[vertex] = next[position[vertex] - least]++;
            sorted[position[vertex]] = vertex;
        }
    }

    private Cut bestCut() {
        Cut best = new Cut(new int[0], Double.POSITIVE_INFINITY);
        for (double share : END_SHARES) {
            int ends = Math.max(1, (int) (share * graph.size()));
            boolean grew = true;
            while (grew) {
                grew = augment(ends);
            }
            Cut cut = cut();
            best = cut.expansion() < best.expansion() ? cut : best;
        }
        return best;
    }

    /** One round of depth-first searches that share their marks, so it takes linear time. */
    private boolean augment(int ends) {
        round++;
        boolean grew = false;
        for (int i = ends - 1; i >= 0; i--) {
            grew |= entered[sorted[i]] != round && findPath(sorted[i], graph.size() - ends);
        }
        return grew;
    }

    private boolean findPath(int source, int firstSink) {
        int length = enter(source, 0);
        while (length > 0 && position[pathOut[length - 1]] < firstSink) {
            int next = furthestNeighbour(pathOut[length - 1]);
            length = next < 0 ? length - 1 : enter(next, length);
        }
        for (int i = 0; i < length; i++) {
            flowFrom[pathIn[i]] = i == 0 ? SOURCE : pathIn[i] == pathOut[i - 1] ? NO_FLOW : pathOut[i - 1];
        }
        return length > 0;
    }

    /** A vertex that carries flow is left backwards along that. Returns the new length of the path. */
    private int enter(int vertex, int length) {
        entered[vertex] = round;
        int out = flowFrom[vertex] == NO_FLOW ? vertex : flowFrom[vertex];
        if (out == SOURCE || left[out] == round) {
            return length;
        }
        left[out] = round;
        pathIn[length] = vertex;
        pathOut[length] = out;
        return length + 1;
    }

    /** Heading for the sinks keeps paths short and out of each other's way. The last resort undoes the vertex's flow. */
    private int furthestNeighbour(int vertex) {
        int best = -1;
        int furthest = -1;
        for (int edge = graph.first[vertex]; edge < graph.first[vertex + 1]; edge++) {
            int neighbour = graph.neighbours[edge];
            if (entered[neighbour] != round && position[neighbour] > furthest) {
                best = neighbour;
                furthest = position[neighbour];
            }
        }
        return best < 0 && entered[vertex] != round ? vertex : best;
    }

    /** After a round that found no path: the vertices that it could enter but not leave. */
    private Cut cut() {
        int[] vertices = IntStream.range(0, graph.size())
                .filter(vertex -> entered[vertex] == round && left[vertex] != round)
                .toArray();
        int before = 0;
        for (int last : left) {
            before += last == round ? 1 : 0;
        }
        int smallerSide = Math.min(before, graph.size() - before - vertices.length);
        return new Cut(vertices, vertices.length / (smallerSide + 0.5));
    }
}
