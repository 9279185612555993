package org.kroutes.search.choice;

import static org.kroutes.search.choice.LocalGraph.NO_ARC;
import static org.kroutes.search.choice.LocalGraph.SOURCE;
import static org.kroutes.search.choice.LocalGraph.TARGET;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.kroutes.graph.Network;
import org.kroutes.search.core.Budget;
import org.kroutes.search.core.IntLists;
import org.kroutes.search.core.MinHeap;
import org.kroutes.search.core.Query;

/**
 * A* on a {@link LocalGraph}, made to run again and again. It keeps one label a node and ignores turns, which is exact
 * whenever the route it finds meets no ban and no turn cost. From the first route that does, it keeps one label an arc.
 */
final class RepeatedSearch {
    /** After so many labels, a search first asks whether it is hopeless. */
    private static final int FIRST_CHECK = 1024;

    private static final int CHECK_GROWTH = 4;

    private final Network network;
    private final Budget budget;
    private final LocalGraph graph;
    private final MinHeap heap = new MinHeap();
    private final IntArrayList path = new IntArrayList();
    private boolean byArc;
    private @Nullable IntToDoubleFunction noise;
    private double potentialWeight;
    private double lastCost;
    private int settled;

    /** A state has a label if its stamp is {@link #epoch}, and is settled if it is one more. */
    private int[] stamps = new int[0];

    private int epoch;
    private double[] spent = new double[0];

    /** The arc into a node, or the one before an arc. */
    private int[] arrivals = new int[0];

    RepeatedSearch(Query query, LocalGraph graph) {
        this.graph = graph;
        network = query.network();
        budget = query.budget();
    }

    /** The links of the cheapest legal walk by the graph's costs; null if there is none. */
    int @Nullable [] cheapest() {
        return cheapest(work -> false);
    }

    /** The same, but a long search asks now and then, with the number of labels it has settled, whether to give up. */
    int @Nullable [] cheapest(IntPredicate hopeless) {
        noise = null;
        potentialWeight = 1;
        return find(hopeless);
    }

    /**
     * A legal walk that is cheap under random costs. Those have no useful bound, so this is not always the cheapest.
     *
     * @param share what the rest of the way is expected to cost, over its ordinary cost
     */
    int @Nullable [] cheapUnder(IntToDoubleFunction randomFactors, double share) {
        noise = randomFactors;
        potentialWeight = share;
        return find(work -> false);
    }

    private int @Nullable [] find(IntPredicate hopeless) {
        int[] links = search(hopeless);
        if (links == null || byArc || (Turns.makeLegal(network, links) && Turns.areFree(network, links))) {
            return links;
        }
        byArc = true;
        return search(hopeless);
    }

    private int @Nullable [] search(IntPredicate hopeless) {
        start();
        int nextCheck = FIRST_CHECK;
        settled = 0;
        for (int arc = settleNext(); arc != NO_ARC; arc = settleNext()) {
            if (graph.heads[arc] == TARGET) {
                lastCost = spent(arc);
                return linksTo(arc);
            }
            if (++settled == nextCheck) {
                if (hopeless.test(settled)) {
                    return null;
                }
                nextCheck *= CHECK_GROWTH;
            }
            expand(graph.heads[arc], arc, spent[state(arc)]);
        }
        return null;
    }

    /** Grows the tree of cheapest ways over all nodes on walks of up to this cost, and lists its arcs, parents first. */
    IntArrayList tree(double mostCost) {
        noise = null;
        potentialWeight = 1;
        start();
        IntArrayList arcs = new IntArrayList();
        while (!heap.isEmpty() && heap.minKey() <= mostCost) {
            int arc = settle(heap.pop());
            if (arc != NO_ARC && graph.heads[arc] != TARGET) {
                arcs.add(arc);
                expand(graph.heads[arc], arc, spent[state(arc)]);
            }
        }
        return arcs;
    }

    /** The number of labels that the last search settled. */
    int lastWork() {
        return settled;
    }

    /** What the last walk that was found costs by the graph's costs. */
    double lastCost() {
        return lastCost;
    }

    /**
     * Raises the graph's potential to its present costs, which must never fall again. Afterwards it is exact on all walks
     * that cost up to the limit, and keeps a search for such a walk out of all other nodes.
     */
    void tightenPotential(double limit) {
        boolean obeysTurns = byArc;
        byArc = false;
        IntArrayList arcs = tree(limit);
        for (int i = 0; i < arcs.size(); i++) {
            graph.toGo[graph.heads[arcs.get(i)]] = limit - spent(arcs.get(i));
        }
        byArc = obeysTurns;
        heap.clear();
        heap.push(0, TARGET);
        while (!heap.isEmpty()) {
            double toGo = heap.minKey();
            int node = heap.pop();
            budget.step();
            for (int arc = graph.firstIn[node]; arc != NO_ARC && toGo == graph.toGo[node]; arc = graph.nextIn[arc]) {
                if (toGo + graph.costs[arc] < graph.toGo[graph.tails[arc]]) {
                    graph.toGo[graph.tails[arc]] = toGo + graph.costs[arc];
                    heap.push(toGo + graph.costs[arc], graph.tails[arc]);
                }
            }
        }
    }

    private void start() {
        epoch += 2;
        heap.clear();
        expand(SOURCE, NO_ARC, 0);
    }

    private int settleNext() {
        int arc = NO_ARC;
        while (arc == NO_ARC && !heap.isEmpty()) {
            arc = settle(heap.pop());
        }
        return arc;
    }

    /** Returns the last arc of the way to the state; none if it was settled already. */
    private int settle(int state) {
        budget.step();
        if (stamps[state] != epoch) {
            return NO_ARC;
        }
        stamps[state]++;
        return byArc ? state : arrivals[state];
    }

    private void expand(int node, int in, double before) {
        graph.read(node);
        makeRoom(byArc ? graph.links.length : graph.toGo.length);
        IntToDoubleFunction factors = noise;
        for (int arc = graph.firstArc[node], end = graph.endArc[node]; arc < end; arc++) {
            int state = state(arc);
            boolean seen = stamps[state] >= epoch;
            // Under random costs the potential is inconsistent, and each reopened label would reopen many more.
            if (seen && (spent[state] <= before || (factors != null && stamps[state] > epoch))) {
                continue;
            }
            double cost = before + graph.costs[arc] * (factors == null ? 1 : factors.applyAsDouble(graph.links[arc]));
            if (byArc && in != NO_ARC) {
                cost += network.turnCost(graph.links[in], graph.links[arc]);
            }
            double estimate = cost + potentialWeight * graph.toGo[graph.heads[arc]];
            if ((!seen || cost < spent[state]) && estimate < Double.POSITIVE_INFINITY) {
                stamps[state] = epoch;
                spent[state] = cost;
                arrivals[state] = byArc ? in : arc;
                heap.push(estimate, state);
            }
        }
    }

    private void makeRoom(int states) {
        if (stamps.length < states) {
            stamps = Arrays.copyOf(stamps, states);
            spent = Arrays.copyOf(spent, states);
            arrivals = Arrays.copyOf(arrivals, states);
        }
    }

    private int state(int arc) {
        return byArc ? arc : graph.heads[arc];
    }

    /** The cost of the last search up to the end of an arc that it settled. */
    double spent(int arc) {
        return spent[state(arc)];
    }

    /** The arc before one that the last search settled; none at the source. */
    int previous(int arc) {
        if (byArc) {
            return arrivals[arc];
        }
        return graph.tails[arc] == SOURCE ? NO_ARC : arrivals[graph.tails[arc]];
    }

    /** The links from the source to the end of an arc that the last search settled. */
    int[] linksTo(int last) {
        path.clear();
        for (int arc = last; arc != NO_ARC; arc = previous(arc)) {
            path.add(graph.links[arc]);
        }
        IntLists.reverse(path);
        return path.toArray();
    }
}
