package org.kroutes.search.hierarchy;

import static org.kroutes.search.hierarchy.Hierarchy.NONE;

import com.carrotsearch.hppc.IntArrayList;

/**
 * Lists the via nodes of a trip from coarse to fine: the separators of the largest parts of the network first. A long
 * way must cross them, so a few thousand nodes show all the long plateaus of a country. A part is left out if no way
 * through it is cheap enough, which its boundary tells.
 */
public final class ViaNodeSweep {
    /** Each round takes the parts that extend at least this share of the largest that is left. */
    private static final float ROUND_SHARE = 0.75f;

    /** Takes the nodes through which a way costs no more than the limit. */
    public interface Visitor {
        /** Takes one. {@code onPlateauOf} came earlier and has the same way through it; it is negative if none did. */
        void visit(int node, double fromSource, double toTarget, int onPlateauOf);
    }

    private final HierarchyPotential from;
    private final HierarchyPotential to;
    private final Metric metric;
    private final Hierarchy hierarchy;
    private final double maxCost;
    private final double tolerance;
    private final Visitor visitor;
    private int swept;

    /** @param tolerance costs that differ by less count as equal */
    public ViaNodeSweep(
            HierarchyPotential from, HierarchyPotential to, double maxCost, double tolerance, Visitor visitor) {
        this.from = from;
        this.to = to;
        this.maxCost = Math.min(maxCost, Double.MAX_VALUE);
        this.tolerance = tolerance;
        this.visitor = visitor;
        metric = from.metric;
        hierarchy = metric.hierarchy;
    }

    /** Ends with the round in which so many vertices have been looked at, or when none is left. */
    public void run(long vertices) {
        IntArrayList open = new IntArrayList();
        for (int i = 0; i < from.entries.size(); i++) {
            int root = hierarchy.ancestorAt(0, from.entries.get(i));
            if (!open.contains(root)) {
                open.add(root);
            }
        }
        while (swept < vertices && !open.isEmpty()) {
            float largest = 0;
            for (int i = 0; i < open.size(); i++) {
                largest = Math.max(largest, metric.extent[open.get(i)]);
            }
            IntArrayList finer = new IntArrayList(2 * open.size());
            for (int i = 0; i < open.size(); i++) {
                sweep(open.get(i), ROUND_SHARE * largest, finer);
            }
            open = finer;
        }
    }

    private void sweep(int top, float leastExtent, IntArrayList finer) {
        for (int vertex = top; vertex < hierarchy.subtreeEnd[top]; ) {
            if (metric.extent[vertex] < leastExtent) {
                finer.add(vertex);
            } else if (visit(vertex)) {
                vertex++;
                continue;
            }
            vertex = hierarchy.subtreeEnd[vertex];
        }
    }

    /** Whether a way within the limit may pass the vertex's subtree. */
    private boolean visit(int vertex) {
        swept++;
        double before = from.descendTo(vertex);
        double after = to.descendTo(vertex);
        if (before + after <= maxCost) {
            visitor.visit(hierarchy.nodeOfVertex[vertex], before, after, neighbourOnPlateau(vertex, before, after));
            return true;
        }
        for (int arc = hierarchy.firstArc[vertex]; arc < hierarchy.firstArc[vertex + 1]; arc++) {
            if (from.path[hierarchy.headDepth[arc]] + to.path[hierarchy.headDepth[arc]] <= maxCost) {
                return true;
            }
        }
        for (int i = 0; i < from.entries.size(); i++) {
            if (hierarchy.isAncestor(vertex, from.entries.get(i))) {
                return true;
            }
        }
        return false;
    }

    /** Each vertex of a plateau but the highest has an arc along it. */
    private int neighbourOnPlateau(int vertex, double before, double after) {
        for (int arc = hierarchy.firstArc[vertex + 1] - 1; arc >= hierarchy.firstArc[vertex]; arc--) {
            int depth = hierarchy.headDepth[arc];
            double further = from.path[depth] - before;
            if (Math.abs(further + to.path[depth] - after) <= tolerance
                    && (Math.abs(further - metric.up[arc]) <= tolerance
                            || Math.abs(further + metric.down[arc]) <= tolerance)) {
                return hierarchy.nodeOfVertex[hierarchy.ancestorAt(depth, vertex)];
            }
        }
        return NONE;
    }
}
