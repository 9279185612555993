package org.kroutes.search.hierarchy;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** The shape of a network, or of a part of it, without directions, loops or parallel edges. */
final class UndirectedGraph {
    /** For each vertex, its node in the network. */
    final int[] nodes;

    /** Where each vertex begins in {@link #neighbours}, and where the last one ends. */
    final int[] first;

    final int[] neighbours;

    private UndirectedGraph(int[] nodes, int[] first, int[] neighbours) {
        this.nodes = nodes;
        this.first = first;
        this.neighbours = neighbours;
    }

    /** Vertices are the network's nodes. Those left out have no edges. */
    static UndirectedGraph of(Shape shape, IntPredicate leftOut) {
        IntArrayList ends = new IntArrayList(2 * shape.linkCount());
        for (int link = 0; link < shape.linkCount(); link++) {
            if (!leftOut.test(shape.tail(link)) && !leftOut.test(shape.head(link))) {
                ends.add(shape.tail(link), shape.head(link));
            }
        }
        int[] nodes = new int[shape.nodeCount()];
        Arrays.setAll(nodes, node -> node);
        return of(nodes, ends);
    }

    /** @param ends two vertices for each edge */
    static UndirectedGraph of(int[] nodes, IntArrayList ends) {
        int[] first = new int[nodes.length + 1];
        for (int i = 0; i < ends.size(); i++) {
            first[ends.get(i)]++;
        }
        for (int vertex = 0; vertex < nodes.length; vertex++) {
            first[vertex + 1] += first[vertex];
        }
        int[] neighbours = new int[ends.size()];
        for (int i = 0; i < ends.size(); i++) {
            neighbours[--first[ends.get(i)]] = ends.get(i ^ 1);
        }
        int[] lastSeenFrom = new int[nodes.length];
        Arrays.fill(lastSeenFrom, -1);
        int kept = 0;
        for (int vertex = 0; vertex < nodes.length; vertex++) {
            int start = first[vertex];
            first[vertex] = kept;
            lastSeenFrom[vertex] = vertex;
            for (int i = start; i < first[vertex + 1]; i++) {
                if (lastSeenFrom[neighbours[i]] != vertex) {
                    lastSeenFrom[neighbours[i]] = vertex;
                    neighbours[kept++] = neighbours[i];
                }
            }
        }
        first[nodes.length] = kept;
        return new UndirectedGraph(nodes, first, Arrays.copyOf(neighbours, kept));
    }

    int size() {
        return nodes.length;
    }

    int degree(int vertex) {
        return first[vertex + 1] - first[vertex];
    }

    /**
     * The connected part round a vertex, numbered breadth first.
     *
     * @param numbers 0 for a free vertex and negative for a removed one; those of the part get 1 more than their number
     * @param queue room for all vertices
     */
    UndirectedGraph component(int start, int[] numbers, int[] queue) {
        int size = 1;
        int edges = 0;
        queue[0] = start;
        numbers[start] = 1;
        for (int i = 0; i < size; i++) {
            for (int edge = first[queue[i]]; edge < first[queue[i] + 1]; edge++) {
                int neighbour = neighbours[edge];
                if (numbers[neighbour] == 0) {
                    queue[size++] = neighbour;
                    numbers[neighbour] = size;
                }
                edges += numbers[neighbour] > 0 ? 1 : 0;
            }
        }
        UndirectedGraph part = new UndirectedGraph(new int[size], new int[size + 1], new int[edges]);
        edges = 0;
        for (int i = 0; i < size; i++) {
            part.nodes[i] = nodes[queue[i]];
            for (int edge = first[queue[i]]; edge < first[queue[i] + 1]; edge++) {
                if (numbers[neighbours[edge]] > 0) {
                    part.neighbours[edges++] = numbers[neighbours[edge]] - 1;
                }
            }
            part.first[i + 1] = edges;
        }
        return part;
    }

    /** The number of edges from a vertex to each one. The graph must be connected. */
    int[] hopsFrom(int start) {
        int[] hops = new int[size()];
        Arrays.fill(hops, -1);
        int[] queue = new int[size()];
        queue[0] = start;
        hops[start] = 0;
        for (int i = 0, end = 1; i < end; i++) {
            for (int edge = first[queue[i]]; edge < first[queue[i] + 1]; edge++) {
                if (hops[neighbours[edge]] < 0) {
                    hops[neighbours[edge]] = hops[queue[i]] + 1;
                    queue[end++] = neighbours[edge];
                }
            }
        }
        return hops;
    }
}
