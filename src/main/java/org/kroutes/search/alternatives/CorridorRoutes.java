package org.kroutes.search.alternatives;

import static org.kroutes.search.alternatives.Corridor.NONE;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kroutes.search.core.Budget;
import org.kroutes.search.core.IntLists;
import org.kroutes.search.core.MinHeap;

/** Legal routes within a corridor, as lists of sections. */
final class CorridorRoutes {
    /** The cheapest route through a section. */
    record Via(int section, double cost) {}

    private final Corridor corridor;
    private final Budget budget;
    private final MinHeap heap = new MinHeap();

    /** Both include the section's own cost. */
    private final double[] fromSource;

    private final double[] toTarget;
    private final int[] previous;
    private final int[] next;
    private final double[] penalized;
    private final double[] spent;
    private final int[] parent;

    CorridorRoutes(Corridor corridor, Budget budget) {
        this.corridor = corridor;
        this.budget = budget;
        int size = corridor.size();
        fromSource = new double[size];
        toTarget = new double[size];
        previous = new int[size];
        next = new int[size];
        penalized = new double[size];
        spent = new double[size];
        parent = new int[size];
        growTree(true, fromSource, previous);
        growTree(false, toTarget, next);
    }

    private void growTree(boolean forward, double[] costs, int[] parents) {
        Corridor.Turns turns = forward ? corridor.onward : corridor.back;
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
        Arrays.fill(parents, NONE);
        for (int section = 0; section < corridor.size(); section++) {
            if (forward ? corridor.startsAtSource(section) : corridor.endsAtTarget(section)) {
                costs[section] = corridor.cost(section);
                heap.push(costs[section], section);
            }
        }
        while (!heap.isEmpty()) {
            budget.steps(1);
            double cost = heap.minKey();
            int section = heap.pop();
            for (int turn = turns.first[section]; cost == costs[section] && turn < turns.first[section + 1]; turn++) {
                int other = turns.others[turn];
                double reached = cost + turns.costs[turn] + corridor.cost(other);
                if (reached < costs[other]) {
                    costs[other] = reached;
                    parents[other] = section;
                    heap.push(reached, other);
                }
            }
        }
    }

    /** One for each plateau, cheapest first. */
    List<Via> vias() {
        List<Via> vias = new ArrayList<>();
        for (int first = 0; first < corridor.size(); first++) {
            double cost = fromSource[first] + toTarget[first] - corridor.cost(first);
            if (cost < Double.POSITIVE_INFINITY && (previous[first] == NONE || next[previous[first]] != first)) {
                vias.add(new Via(first, cost));
            }
        }
        vias.sort(Comparator.comparingDouble(Via::cost));
        return vias;
    }

    int[] sections(Via via) {
        IntArrayList sections = trace(previous, via.section());
        for (int section = next[via.section()]; section != NONE; section = next[section]) {
            sections.add(section);
        }
        budget.steps(sections.size());
        return sections.toArray();
    }

    private static IntArrayList trace(int[] parents, int last) {
        IntArrayList sections = new IntArrayList();
        for (int section = last; section != NONE; section = parents[section]) {
            sections.add(section);
        }
        IntLists.reverse(sections);
        return sections;
    }

    /** The cheapest route when sections cost more, among those that it finds within a limit on the true cost. */
    int @Nullable [] cheapest(double[] penalties, double maxCost) {
        Arrays.fill(penalized, Double.POSITIVE_INFINITY);
        heap.clear();
        for (int section = 0; section < corridor.size(); section++) {
            if (corridor.startsAtSource(section)) {
                offer(NONE, section, 0, penalties, maxCost);
            }
        }
        Corridor.Turns turns = corridor.onward;
        while (!heap.isEmpty()) {
            budget.steps(1);
            double key = heap.minKey();
            int section = heap.pop();
            if (key > estimate(section)) {
                continue;
            }
            if (corridor.endsAtTarget(section)) {
                return trace(parent, section).toArray();
            }
            for (int turn = turns.first[section]; turn < turns.first[section + 1]; turn++) {
                offer(section, turns.others[turn], turns.costs[turn], penalties, maxCost);
            }
        }
        return null;
    }

    private void offer(int from, int section, double turnCost, double[] penalties, double maxCost) {
        double entering = turnCost + (from == NONE ? 0 : spent[from]);
        if (entering + toTarget[section] > maxCost || toTarget[section] == Double.POSITIVE_INFINITY) {
            return;
        }
        double cost = (from == NONE ? 0 : penalized[from]) + turnCost + corridor.cost(section);
        cost += penalties[section];
        if (cost < penalized[section]) {
            penalized[section] = cost;
            spent[section] = entering + corridor.cost(section);
            parent[section] = from;
            heap.push(estimate(section), section);
        }
    }

    private double estimate(int section) {
        return penalized[section] + Math.max(0, toTarget[section] - corridor.cost(section));
    }
}
