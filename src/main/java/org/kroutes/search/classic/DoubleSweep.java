package org.kroutes.search.classic;

import com.carrotsearch.hppc.IntArrayList;
import java.util.BitSet;
import java.util.function.IntConsumer;

/**
 * Shier's double sweep: the fixed point of a {@link FloydRow}, reached in another order. A backward sweep goes down the
 * node numbers along the links that lead down, the lower triangle of the cost matrix, and a forward sweep goes up along
 * the rest. Each uses its own results at once, so it carries a route over any run of falling or rising numbers.
 */
public final class DoubleSweep {
    /** What one direction has still to do. */
    private static final class Direction {
        final BitSet nodesWithNewLabels = new BitSet();
        /** Equal costs are kept, so a second extension of a label would enter the same route twice. */
        final BitSet extendedLabels = new BitSet();

        /** A new label may have the number of one that is gone. */
        void add(int label, int node) {
            nodesWithNewLabels.set(node);
            extendedLabels.clear(label);
        }
    }

    private final FloydRow row;
    private final Direction down = new Direction();
    private final Direction up = new Direction();
    private final IntArrayList labels = new IntArrayList();
    private final IntConsumer remember = this::remember;

    private DoubleSweep(FloydRow row) {
        this.row = row;
    }

    /** Runs to the fixed point, and returns the number of sweeps, of which the last changed nothing. */
    public static int solve(FloydRow row) {
        DoubleSweep sweeps = new DoubleSweep(row);
        row.takeFresh(sweeps.remember);
        sweeps.sweepDown();
        int count = 2;
        while (count % 2 == 0 ? sweeps.sweepUp() : sweeps.sweepDown()) {
            count++;
        }
        return count;
    }

    private boolean sweepDown() {
        boolean changed = false;
        BitSet nodes = down.nodesWithNewLabels;
        for (int node = nodes.length() - 1; node >= 0; node = nodes.previousSetBit(node)) {
            changed |= extend(down, node, 0, node);
        }
        return changed;
    }

    /** A self loop counts as leading up, and brings the sweep back to its node. */
    private boolean sweepUp() {
        boolean changed = false;
        BitSet nodes = up.nodesWithNewLabels;
        for (int node = nodes.nextSetBit(0); node >= 0; node = nodes.nextSetBit(node)) {
            changed |= extend(up, node, node, Integer.MAX_VALUE);
        }
        return changed;
    }

    /** Says whether any list changed. */
    private boolean extend(Direction direction, int node, int firstHead, int endHead) {
        direction.nodesWithNewLabels.clear(node);
        row.holdLabelsAt(node, labels);
        for (int i = 0; i < labels.size(); i++) {
            int label = labels.get(i);
            if (!direction.extendedLabels.get(label)) {
                direction.extendedLabels.set(label);
                row.extend(label, firstHead, endHead);
            }
            row.release(label);
        }
        return row.takeFresh(remember);
    }

    private void remember(int label) {
        down.add(label, row.node(label));
        up.add(label, row.node(label));
    }
}
