package org.kroutes.search.hierarchy;

import com.carrotsearch.hppc.CharArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.LongConsumer;

/**
 * What contracting a network's nodes in some order leaves, whatever the costs: each vertex with arcs to those of its
 * neighbours that are contracted later. Between any two nodes, some cheapest way climbs such arcs and then descends
 * them. Immutable.
 *
 * <p>All arcs of a vertex lead to its ancestors in the elimination tree. So an arc names its head by depth alone, and a
 * search keeps its labels in an array as long as the tree is deep. Vertices are numbered in preorder, the largest
 * subtree first: a subtree is a range of numbers, and a path to the root is a few ranges.
 */
public final class Hierarchy {
    static final int NONE = -1;

    /** Twice a depth must fit a char. */
    private static final int MOST_DEPTH = Character.MAX_VALUE / 2;

    /** Taiwan has 4 arcs a node, and a square grid of a million nodes about 30. */
    private static final int MOST_ARCS_A_NODE = 64;

    private final int[] vertexOfNode;
    private final BitSet centroids;
    final int[] nodeOfVertex;

    /** {@link #NONE} for a root. */
    final int[] parent;

    final int[] subtreeEnd;
    final char[] depth;

    /** The highest ancestor up to which the numbers go down one by one. */
    final int[] chainTop;

    /** Where each vertex's arcs begin, and where the last one's end. They are sorted by depth. */
    final int[] firstArc;

    final char[] headDepth;

    /** For each vertex, the arcs that lead up to it, and how many arcs their tail has before each. */
    final int[] firstLowerArc;

    final int[] lowerArcs;
    final char[] arcsBefore;

    /** For each vertex, its links to and from ancestors; and twice that one's depth, plus 1 if the link comes down. */
    final int[] firstLink;

    final int[] links;
    final char[] linkSlots;
    final int linkCount;

    /** The number of vertices on the longest path to a root. */
    final int height;

    /**
     * Orders a network by nested dissection, on all cores.
     *
     * @param centroids nodes that no route passes through, which are left out
     * @param advance is told, from any thread, how many more nodes are done
     * @throws NotRoadLikeException if there is no small hierarchy
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public static Hierarchy of(Shape shape, BitSet centroids, LongConsumer advance) {
        UndirectedGraph graph = UndirectedGraph.of(shape, centroids::get);
        return new Hierarchy(shape, centroids, graph, NestedDissection.order(graph, advance));
    }

    /** From the {@link #order()} of an earlier one. Any order gives true bounds; a poor one only gives them slowly. */
    public static Hierarchy of(Shape shape, BitSet centroids, int[] order) {
        BitSet seen = new BitSet();
        Arrays.stream(order).filter(node -> node >= 0 && node < order.length).forEach(seen::set);
        if (order.length != shape.nodeCount() || seen.cardinality() != order.length) {
            throw new IllegalArgumentException("The order does not hold each node once");
        }
        return new Hierarchy(shape, centroids, UndirectedGraph.of(shape, centroids::get), order);
    }

    private Hierarchy(Shape shape, BitSet centroids, UndirectedGraph graph, int[] order) {
        int size = order.length;
        this.centroids = centroids;
        linkCount = shape.linkCount();
        vertexOfNode = new int[size];
        nodeOfVertex = new int[size];
        parent = new int[size];
        subtreeEnd = new int[size];
        numberInPreorder(order, eliminationTree(graph, order));

        depth = new char[size];
        chainTop = new int[size];
        int deepest = 0;
        for (int vertex = 0; vertex < size; vertex++) {
            int above = parent[vertex];
            depth[vertex] = (char) (above == NONE ? 0 : depth[above] + 1);
            chainTop[vertex] = above != NONE && above == vertex - 1 ? chainTop[above] : vertex;
            deepest = Math.max(deepest, depth[vertex]);
        }
        height = deepest + 1;
        if (height > MOST_DEPTH) {
            throw new NotRoadLikeException();
        }

        firstArc = new int[size + 1];
        headDepth = contract(graph);
        firstLowerArc = new int[size + 1];
        lowerArcs = new int[headDepth.length];
        arcsBefore = new char[headDepth.length];
        listLowerArcs();

        firstLink = new int[size + 1];
        for (int link = 0; link < linkCount; link++) {
            int lower = lowerEnd(shape, link);
            firstLink[lower == NONE ? size : lower] += lower == NONE ? 0 : 1;
        }
        Arrays.parallelPrefix(firstLink, Integer::sum);
        links = new int[firstLink[size]];
        linkSlots = new char[links.length];
        listLinks(shape);
    }

    /** The parent of each node, by Liu's algorithm. */
    private static int[] eliminationTree(UndirectedGraph graph, int[] order) {
        int[] parents = new int[order.length];
        int[] highestKnownAncestor = new int[order.length];
        Arrays.fill(parents, NONE);
        Arrays.fill(highestKnownAncestor, NONE);
        for (int node : order) {
            highestKnownAncestor[node] = node;
            for (int edge = graph.first[node]; edge < graph.first[node + 1]; edge++) {
                int lower = graph.neighbours[edge];
                while (highestKnownAncestor[lower] != NONE && highestKnownAncestor[lower] != node) {
                    int next = highestKnownAncestor[lower];
                    highestKnownAncestor[lower] = node;
                    parents[lower] = next == lower ? node : parents[lower];
                    lower = next;
                }
            }
        }
        return parents;
    }

    /** Ties go by node, so that {@link #order()} gives the same numbers again. */
    private void numberInPreorder(int[] order, int[] parentNodes) {
        int[] sizes = new int[order.length];
        long[] bySize = new long[order.length];
        for (int node : order) {
            sizes[node]++;
            bySize[node] = (long) sizes[node] << Integer.SIZE | node;
            if (parentNodes[node] != NONE) {
                sizes[parentNodes[node]] += sizes[node];
            }
        }
        Arrays.parallelSort(bySize);
        int[] nextChild = new int[order.length];
        int nextRoot = 0;
        for (int i = order.length - 1; i >= 0; i--) {
            int node = (int) bySize[i];
            int above = parentNodes[node];
            int vertex = above == NONE ? nextRoot : nextChild[above];
            vertexOfNode[node] = vertex;
            nodeOfVertex[vertex] = node;
            parent[vertex] = above == NONE ? NONE : vertexOfNode[above];
            subtreeEnd[vertex] = vertex + sizes[node];
            nextChild[node] = vertex + 1;
            if (above == NONE) {
                nextRoot = subtreeEnd[vertex];
            } else {
                nextChild[above] = subtreeEnd[vertex];
            }
        }
    }

    /** A vertex has arcs to the ancestors that it, or any vertex of its subtree, has an edge to. */
    private char[] contract(UndirectedGraph graph) {
        // Children come first, so the arcs are listed backwards and turned round at the end.
        CharArrayList reversed = new CharArrayList(2 * graph.neighbours.length);
        BitSet heads = new BitSet(height);
        for (int vertex = size() - 1; vertex >= 0; vertex--) {
            int node = nodeOfVertex[vertex];
            for (int edge = graph.first[node]; edge < graph.first[node + 1]; edge++) {
                heads.set(depth[vertexOfNode[graph.neighbours[edge]]]);
            }
            for (int child = vertex + 1; child < subtreeEnd[vertex]; child = subtreeEnd[child]) {
                for (int arc = firstArc[child + 1]; arc < firstArc[child]; arc++) {
                    heads.set(reversed.get(arc));
                }
            }
            for (int head = depth[vertex]; (head = heads.previousSetBit(head - 1)) >= 0; ) {
                reversed.add((char) head);
            }
            heads.clear();
            firstArc[vertex] = reversed.size();
            if (reversed.size() > (long) MOST_ARCS_A_NODE * size()) {
                throw new NotRoadLikeException();
            }
        }
        char[] arcs = new char[reversed.size()];
        for (int arc = 0; arc < arcs.length; arc++) {
            arcs[arc] = reversed.get(arcs.length - 1 - arc);
        }
        Arrays.setAll(firstArc, vertex -> arcs.length - firstArc[vertex]);
        return arcs;
    }

    private void listLowerArcs() {
        int[] ancestors = new int[height];
        for (int vertex = 0; vertex < size(); vertex++) {
            ancestors[depth[vertex]] = vertex;
            for (int arc = firstArc[vertex]; arc < firstArc[vertex + 1]; arc++) {
                firstLowerArc[ancestors[headDepth[arc]]]++;
            }
        }
        Arrays.parallelPrefix(firstLowerArc, Integer::sum);
        for (int vertex = 0; vertex < size(); vertex++) {
            ancestors[depth[vertex]] = vertex;
            for (int arc = firstArc[vertex]; arc < firstArc[vertex + 1]; arc++) {
                int place = --firstLowerArc[ancestors[headDepth[arc]]];
                lowerArcs[place] = arc;
                arcsBefore[place] = (char) (arc - firstArc[vertex]);
            }
        }
    }

    private void listLinks(Shape shape) {
        for (int link = 0; link < linkCount; link++) {
            int lower = lowerEnd(shape, link);
            if (lower != NONE) {
                int tail = vertexOfNode[shape.tail(link)];
                int place = --firstLink[lower];
                links[place] = link;
                linkSlots[place] =
                        (char) (tail == lower ? 2 * depth[vertexOfNode[shape.head(link)]] : 2 * depth[tail] + 1);
            }
        }
    }

    /** {@link #NONE} for a link that is left out. */
    private int lowerEnd(Shape shape, int link) {
        int tail = vertex(shape.tail(link));
        int head = vertex(shape.head(link));
        return tail == NONE || head == NONE || tail == head ? NONE : Math.max(tail, head);
    }

    /** {@link #NONE} for a centroid, and for a virtual node, which is numbered after the network's own. */
    int vertex(int node) {
        return node >= vertexOfNode.length || centroids.get(node) ? NONE : vertexOfNode[node];
    }

    /** A vertex counts as its own ancestor. */
    boolean isAncestor(int vertex, int of) {
        return vertex <= of && of < subtreeEnd[vertex];
    }

    int ancestorAt(int ancestorDepth, int of) {
        int vertex = of;
        while (depth[chainTop[vertex]] > ancestorDepth) {
            vertex = parent[chainTop[vertex]];
        }
        return vertex - (depth[vertex] - ancestorDepth);
    }

    /** The number of nodes. */
    public int size() {
        return nodeOfVertex.length;
    }

    public int linkCount() {
        return linkCount;
    }

    public int arcCount() {
        return headDepth.length;
    }

    /** The nodes, least important first. */
    public int[] order() {
        int[] order = new int[size()];
        Arrays.setAll(order, i -> nodeOfVertex[size() - 1 - i]);
        return order;
    }

    /** Its size in memory. */
    public long bytes() {
        return 34L * size() + 8L * arcCount() + 6L * links.length;
    }
}
