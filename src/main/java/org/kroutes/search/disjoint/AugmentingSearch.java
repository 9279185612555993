package org.kroutes.search.disjoint;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.kroutes.search.core.Budget;
import org.kroutes.search.core.Flood;
import org.kroutes.search.core.Marks;
import org.kroutes.search.core.MinHeap;
import org.kroutes.search.core.Potential;

/**
 * Successive shortest paths: each call adds the cheapest path of the residual graph to the flow, which keeps the flow
 * the cheapest of its size. A path may run against an earlier route and so undo a part of it.
 *
 * <p>The search is A*. No augmentation brings a vertex closer to the target, so the potential stays valid, and so
 * does what a search has learnt: the path's cost less the cost of reaching the vertex. With those bounds the arcs of
 * negative cost do no harm. A potential need not be consistent, so a vertex that improves is scanned again. It
 * is no {@code ForwardSearch}, as the residual graph is no network: it has negative arcs, and changes with each path.
 *
 * <p>A flood runs back from the target beside it. If the target is walled in, that runs dry long before the search has
 * covered the map.
 */
final class AugmentingSearch implements AutoCloseable {
    private static final int SCANS_PER_FLOOD_STEP = 4;
    /** A label, its mark and its share of the heap. */
    private static final int BYTES_PER_LABEL = 64;

    private static final int BYTES_PER_FLOODED_VERTEX = 32;
    /** A smaller gain than this share of the cost is rounding. */
    private static final double NOISE = 1e-13;

    private static final byte UNREACHED = 0;
    private static final byte QUEUED = 1;
    private static final byte SCANNED = 2;
    private static final byte QUEUED_AGAIN = 3;

    private final TurnFlow flow;
    private final Potential toTarget;
    private final Budget budget;
    private final MinHeap heap = new MinHeap();
    private final TurnFlow.Arcs relax = this::relax;
    private final Flood flood;
    private final IntArrayList tails = new IntArrayList();
    /** Labels are numbered from 1. */
    private final Marks labelOfVertex;

    private int labels = 1;
    private int[] vertices = new int[1];
    private int[] parents = new int[1];
    private double[] costs = new double[1];
    private double[] bounds = new double[1];
    private byte[] states = new byte[1];
    private int scanned;
    private boolean floodMetSearch;
    private int[] cut = {};

    AugmentingSearch(TurnFlow flow, Potential toTarget, Budget budget) {
        this.flow = flow;
        this.toTarget = toTarget;
        this.budget = budget;
        labelOfVertex = Marks.take(flow.vertexCount());
        flood = new Flood(flow.vertexCount());
    }

    /** Adds a route to the flow, or else finds the {@link #cut()} and returns false. */
    boolean augment() {
        Arrays.fill(states, 0, labels, UNREACHED);
        heap.clear();
        scanned = 0;
        relax(TurnFlow.START, 0);
        flood.startAt(TurnFlow.END);
        floodMetSearch = false;
        try {
            for (int scans = 1; !heap.isEmpty(); scans++) {
                budget.step();
                scanned = heap.pop();
                if (vertices[scanned] == TurnFlow.END) {
                    follow(scanned);
                    return true;
                }
                if (states[scanned] != SCANNED) {
                    states[scanned] = SCANNED;
                    flow.arcsFrom(vertices[scanned], relax);
                }
                if (scans % SCANS_PER_FLOOD_STEP == 0 && floodRunsDry()) {
                    cut = linksLeaving(vertex -> !flood.hasReached(vertex));
                    return false;
                }
            }
        } finally {
            budget.release(BYTES_PER_FLOODED_VERTEX * (flood.reachedCount() - 1L));
        }
        cut = linksLeaving(this::isReached);
        return false;
    }

    /** Takes one step, and says whether the flood has run dry without meeting the search. */
    private boolean floodRunsDry() {
        if (floodMetSearch) {
            return false;
        }
        tails.clear();
        flow.tailsOfArcsTo(flood.take(), tails);
        for (int i = 0; i < tails.size(); i++) {
            if (flood.add(tails.get(i))) {
                budget.hold(BYTES_PER_FLOODED_VERTEX);
                floodMetSearch |= isReached(tails.get(i));
            }
        }
        return !floodMetSearch && flood.isDry();
    }

    /** Once no route can be added: one link of each route, such that every legal route needs one of them. */
    int[] cut() {
        return cut;
    }

    private int[] linksLeaving(IntPredicate sourceSide) {
        return flow.touchedLinks()
                .filter(link -> sourceSide.test(TurnFlow.entry(link)) && !sourceSide.test(TurnFlow.exit(link)))
                .toArray();
    }

    private boolean isReached(int vertex) {
        return states[labelOfVertex.get(vertex)] != UNREACHED;
    }

    private void relax(int vertex, double arcCost) {
        int label = label(vertex);
        double cost = costs[scanned] + arcCost;
        byte state = states[label];
        if (state != UNREACHED && cost >= costs[label] - NOISE * (Math.abs(cost) + bounds[label])) {
            return;
        }
        // Rounding can make a cycle of no cost look like a gain.
        if (bounds[label] == Double.POSITIVE_INFINITY || (state >= SCANNED && leadsToScanned(label))) {
            return;
        }
        costs[label] = cost;
        parents[label] = scanned;
        states[label] = state >= SCANNED ? QUEUED_AGAIN : QUEUED;
        heap.push(cost + bounds[label], label);
    }

    private boolean leadsToScanned(int ancestor) {
        int label = scanned;
        while (label != 0 && label != ancestor) {
            label = parents[label];
        }
        return label != 0;
    }

    private int label(int vertex) {
        int label = labelOfVertex.get(vertex);
        if (label == 0) {
            if (labels == vertices.length) {
                grow();
            }
            label = labels++;
            labelOfVertex.set(vertex, label);
            vertices[label] = vertex;
            bounds[label] = toTarget.leastCost(flow.node(vertex));
        }
        return label;
    }

    private void grow() {
        int capacity = 2 * labels + 256;
        budget.hold((long) BYTES_PER_LABEL * (capacity - labels));
        vertices = Arrays.copyOf(vertices, capacity);
        parents = Arrays.copyOf(parents, capacity);
        costs = Arrays.copyOf(costs, capacity);
        bounds = Arrays.copyOf(bounds, capacity);
        states = Arrays.copyOf(states, capacity);
    }

    private void follow(int end) {
        for (int label = end; parents[label] != 0; label = parents[label]) {
            flow.push(vertices[parents[label]], vertices[label]);
        }
        for (int label = 1; label < labels; label++) {
            if (states[label] != UNREACHED) {
                bounds[label] = Math.max(bounds[label], costs[end] - costs[label]);
            }
        }
    }

    @Override
    public void close() {
        labelOfVertex.close();
        flood.close();
    }
}
