package org.kroutes.search.potential;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * A contraction hierarchy in flat arrays: between any two nodes, some cheapest way only climbs in rank and then only
 * descends. It ignores turns and rounds costs down, so it never overestimates. Immutable.
 */
public final class Hierarchy {
    /** The rank of a node that no route passes through. Its links are left out. */
    static final int ZONE = -1;

    final int[] ranks;
    final int[] nodes;

    /** The arcs that leave a rank upwards. */
    final Arcs upward;

    /** The arcs that come down to a rank. */
    final Arcs downward;

    /** The links and shortcuts that a contraction left. */
    @FunctionalInterface
    public interface ArcList {
        void forEach(ArcConsumer consumer);
    }

    /** Takes an arc between two different nodes. A shortcut's cost is infinite, and is worked out from the links. */
    @FunctionalInterface
    public interface ArcConsumer {
        void accept(int from, int to, float cost);
    }

    private Hierarchy(int[] ranks, Arcs upward, Arcs downward) {
        this.ranks = ranks;
        this.upward = upward;
        this.downward = downward;
        nodes = new int[ranks.length];
        for (int node = 0; node < ranks.length; node++) {
            if (ranks[node] >= 0 && ranks[node] < nodes.length) {
                nodes[ranks[node]] = node;
            }
        }
    }

    /**
     * Puts together the result of a contraction.
     *
     * @param order for each node, when it was contracted, from 0; negative for a zone
     */
    public static Hierarchy of(int[] order, ArcList arcs) {
        int[] ranks = byHeight(order, arcs);
        int[] leaving = new int[ranks.length];
        int[] entering = new int[ranks.length];
        arcs.forEach(
                (from, to, cost) -> (ranks[from] < ranks[to] ? leaving : entering)[Math.min(ranks[from], ranks[to])]++);
        Arcs up = Arcs.withRoom(leaving);
        Arcs down = Arcs.withRoom(entering);
        arcs.forEach((from, to, cost) -> (ranks[from] < ranks[to] ? up : down)
                .put(Math.min(ranks[from], ranks[to]), Math.max(ranks[from], ranks[to]), cost));
        Hierarchy hierarchy = new Hierarchy(ranks, up.packed(), down.packed());
        hierarchy.priceShortcuts();
        return hierarchy;
    }

    /** Ranks the nodes level by level, and within a level by number, so that those a search needs lie close in memory. */
    private static int[] byHeight(int[] order, ArcList arcs) {
        int[] counts = new int[order.length];
        arcs.forEach((from, to, cost) -> counts[Math.min(order[from], order[to])]++);
        Arcs above = Arcs.withRoom(counts);
        arcs.forEach(
                (from, to, cost) -> above.put(Math.min(order[from], order[to]), Math.max(order[from], order[to]), 0));
        int[] heights = new int[order.length];
        int[] nextRank = new int[order.length + 1];
        for (int lower = 0; lower < order.length; lower++) {
            for (int arc = above.first[lower]; arc < above.first[lower + 1] && above.words[arc] >= 0; arc += 2) {
                heights[above.words[arc]] = Math.max(heights[above.words[arc]], heights[lower] + 1);
            }
            nextRank[heights[lower] + 1]++;
        }
        for (int height = 1; height < nextRank.length; height++) {
            nextRank[height] += nextRank[height - 1];
        }
        int[] ranks = new int[order.length];
        for (int node = 0; node < order.length; node++) {
            ranks[node] = order[node] < 0 ? ZONE : nextRank[heights[order[node]]]++;
        }
        return ranks;
    }

    /** From the bottom up, each arc costs no more than going down to a lower node and up again. */
    private void priceShortcuts() {
        for (int middle = 0; middle < ranks.length; middle++) {
            for (int in = downward.first[middle]; in < downward.first[middle + 1]; in += 2) {
                for (int out = upward.first[middle]; out < upward.first[middle + 1]; out += 2) {
                    int from = downward.words[in];
                    int to = upward.words[out];
                    double cost = (double) downward.cost(in) + upward.cost(out);
                    (from < to ? upward : downward).improve(Math.min(from, to), Math.max(from, to), cost);
                }
            }
        }
    }

    /** The greatest float that is not above the cost. */
    public static float roundedDown(double cost) {
        float rounded = (float) cost;
        return rounded > cost ? Math.nextDown(rounded) : rounded;
    }

    public int nodeCount() {
        return ranks.length;
    }

    /** Whether the node was taken for a zone. */
    public boolean leavesOut(int node) {
        return ranks[node] == ZONE;
    }

    /** Its size in memory. */
    public long bytes() {
        return (long) Integer.BYTES * (4L * ranks.length + upward.words.length + downward.words.length);
    }

    /** These bytes are kept on disk: a change needs a new format number in {@code HierarchyFile}. */
    public void writeTo(DataOutput out) throws IOException {
        Arcs.write(ranks, out);
        upward.writeTo(out);
        downward.writeTo(out);
    }

    /**
     * Reads what {@link #writeTo} wrote. The caller must check that the bytes are whole and belong to its network.
     *
     * @param mostBytes the size of the source, so that a damaged length allocates nothing
     */
    public static Hierarchy readFrom(DataInput in, long mostBytes) throws IOException {
        return new Hierarchy(Arcs.read(in, mostBytes), Arcs.readFrom(in, mostBytes), Arcs.readFrom(in, mostBytes));
    }
}
