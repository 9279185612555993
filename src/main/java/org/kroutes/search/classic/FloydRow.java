package org.kroutes.search.classic;

import static org.kroutes.graph.Network.NO_LINK;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.search.core.Budget;
import org.kroutes.search.core.LoopRule;
import org.kroutes.search.core.Rounding;

/**
 * Equation 3 of Chen and Chou for one origin: each round extends the K labels of every node by every link, and keeps
 * the K cheapest, until a round changes nothing. A row of the matrices depends on no other row.
 *
 * <p>A label is extended once, in the round after it is made, as later rounds would only repeat its routes. Lists
 * change in place, as in Floyd's algorithm, so a label that is displaced before its turn is not extended. Where turns
 * have costs, the K labels are kept for each link, and a node's list only collects results.
 */
public final class FloydRow {
    /** Stands for the target when routes to every node are wanted. */
    public static final int ALL_NODES = -1;

    private final Network network;
    private final int source;
    private final int target;
    private final boolean checked;
    private final boolean byLink;
    private final Budget budget;
    private final Operations operations = new Operations();
    private final PathLabels labels;
    /** One list for each node, then, with turn costs, one for each link. */
    private final LabelLists lists;

    private int[] fresh = new int[0];
    private int freshCount;
    private int rounds;

    /** With {@code checked}, applies the recurrence check: the modified algorithm. No cost may be negative. */
    public FloydRow(Network network, int source, int target, int k, boolean checked, Budget budget) {
        this.network = network;
        this.source = source;
        this.target = target;
        this.checked = checked;
        this.budget = budget;
        byLink = network.hasTurnCosts();
        labels = new PathLabels(budget);
        lists = new LabelLists(listCount(network), k, labels, operations, budget);
        int start = labels.start(source);
        lists.add(source, start);
        remember(start);
    }

    /** What a row needs while it runs if every list fills, allowing half as much again for displaced labels. */
    public static double workingBytes(Network network, int k) {
        double perLabel = 1.5 * (PathLabels.BYTES_PER_LABEL + 3 * Integer.BYTES);
        return listCount(network) * (LabelLists.BYTES_PER_LIST + k * perLabel) + 2048;
    }

    private static int listCount(Network network) {
        return network.nodeCount() + (network.hasTurnCosts() ? network.linkCount() : 0);
    }

    /** Runs to the fixed point, and returns the number of rounds, of which the last changed nothing. */
    public int solve() {
        while (freshCount > 0) {
            rounds++;
            budget.hold((long) Integer.BYTES * freshCount);
            int[] previous = Arrays.copyOf(fresh, freshCount);
            freshCount = 0;
            for (int label : previous) {
                if (labels.release(label)) {
                    extend(label, 0, Integer.MAX_VALUE);
                }
            }
            budget.release((long) Integer.BYTES * previous.length);
        }
        return rounds;
    }

    public RouteTree tree() {
        return new RouteTree(network.nodeCount(), lists, labels, budget);
    }

    Operations operations() {
        return operations;
    }

    /** The target's route of this rank, from 0, if there is one. */
    @Nullable
    Route route(int rank) {
        if (rank >= lists.size(target)) {
            return null;
        }
        int label = lists.get(target, rank);
        return Route.of(labels.trace(label), labels.cost(label));
    }

    /** Replaces the list's content by the labels that may be extended from the node, held until {@link #release}. */
    void holdLabelsAt(int node, IntArrayList found) {
        found.clear();
        if (!byLink) {
            collect(node, found);
            return;
        }
        if (node == source) {
            // The empty route stays first in its list, and is in no list of a link.
            labels.hold(lists.get(source, 0));
            found.add(lists.get(source, 0));
        }
        for (int link = network.firstIn(node); link != NO_LINK; link = network.nextIn(link)) {
            collect(network.nodeCount() + link, found);
        }
    }

    private void collect(int list, IntArrayList found) {
        for (int rank = 0; rank < lists.size(list); rank++) {
            labels.hold(lists.get(list, rank));
            found.add(lists.get(list, rank));
        }
    }

    int node(int label) {
        return labels.node(label);
    }

    void release(int label) {
        labels.release(label);
    }

    /** Lets go of the labels made since the last call, and says whether there were any. */
    boolean takeFresh(IntConsumer action) {
        boolean any = freshCount > 0;
        while (freshCount > 0) {
            action.accept(fresh[--freshCount]);
            labels.release(fresh[freshCount]);
        }
        return any;
    }

    /** Extends a label by the links whose heads are numbered from {@code firstHead} up to {@code endHead}. */
    void extend(int label, int firstHead, int endHead) {
        int node = labels.node(label);
        if (checked && node == target) {
            return;
        }
        budget.step();
        int in = labels.link(label);
        labels.hold(label);
        for (int link = network.firstOut(node); link != NO_LINK; link = network.nextOut(link)) {
            int head = network.head(link);
            if (head < firstHead || head >= endHead || (in == NO_LINK && network.original(link) != link)) {
                continue;
            }
            double leaving = byLink && in != NO_LINK
                    ? operations.add(labels.cost(label), network.turnCost(in, link))
                    : labels.cost(label);
            offer(label, link, leaving);
        }
        labels.release(label);
    }

    private void offer(int parent, int link, double leaving) {
        double cost = operations.add(leaving, network.cost(link));
        int head = network.head(link);
        int list = byLink ? network.nodeCount() + link : head;
        // A label no cheaper than the target's K-th cannot change the answer: the search has "reached the destination".
        if (!lists.admits(list, cost) || (target != ALL_NODES && !lists.admits(target, cost))) {
            return;
        }
        if (checked && (byLink ? closesLoop(parent, link, leaving) : passes(parent, head))) {
            return;
        }
        int label = labels.add(parent, link, head, cost);
        lists.add(list, label);
        if (byLink && (target == ALL_NODES || head == target) && lists.admits(head, cost) && mayEnd(label)) {
            lists.add(head, label);
        }
        remember(label);
    }

    /** The recurrence check. */
    private boolean passes(int last, int node) {
        for (int label = last; label != PathLabels.NONE; label = labels.parent(label)) {
            operations.comparisons++;
            if (labels.node(label) == node) {
                return true;
            }
        }
        return false;
    }

    /** The recurrence check with turn costs: an earlier visit could have turned onto the link as cheaply. */
    private boolean closesLoop(int last, int link, double leaving) {
        int node = labels.node(last);
        for (int label = labels.parent(last); label != PathLabels.NONE; label = labels.parent(label)) {
            operations.comparisons++;
            if (labels.node(label) == node) {
                double direct = operations.add(labels.cost(label), network.turnCost(labels.link(label), link));
                if (!operations.less(Rounding.up(leaving), direct)) {
                    return true;
                }
            }
        }
        return network.head(link) == source;
    }

    private boolean mayEnd(int label) {
        return !checked || LoopRule.isLoopless(network, labels.trace(label));
    }

    private void remember(int label) {
        if (freshCount == fresh.length) {
            budget.hold(Integer.BYTES * (freshCount / 2 + 16L));
            fresh = Arrays.copyOf(fresh, freshCount + freshCount / 2 + 16);
        }
        fresh[freshCount++] = label;
    }
}
