package org.kroutes.search.hierarchy;

import static org.kroutes.search.hierarchy.Hierarchy.NONE;

import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.concurrent.ForkJoinTask;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/**
 * The costs of a hierarchy's arcs under some link costs: for each arc and direction, that of the cheapest way over lower
 * vertices. It ignores turns, and each cost is rounded down, so it never overestimates. Immutable.
 */
public final class Metric {
    /** Dearer links count as this, so that no sum of finite floats is infinite. */
    private static final double MOST_LINK_COST = 1e28;

    private static final int INFINITE = Float.floatToRawIntBits(Float.POSITIVE_INFINITY);

    /** Smaller subtrees are not worth handing to another core. */
    private static final int LEAST_FORKED_VERTICES = 4000;

    final Hierarchy hierarchy;

    /** By arc: from its tail up to its head, and back down. */
    final float[] up;

    final float[] down;

    /** By vertex: the dearest open arc of its subtree, which tells how far that part of the network extends. */
    final float[] extent;

    private Metric(Hierarchy hierarchy, float[] up, float[] down, float[] extent) {
        this.hierarchy = hierarchy;
        this.up = up;
        this.down = down;
        this.extent = extent;
    }

    /**
     * Customizes a hierarchy, on all cores.
     *
     * @param costs of each link: not negative, and infinite if it is closed. Any thread may ask
     */
    public static Metric of(Hierarchy hierarchy, IntToDoubleFunction costs) {
        int arcs = hierarchy.arcCount();
        Metric metric = new Metric(hierarchy, new float[arcs], new float[arcs], new float[hierarchy.size()]);
        metric.new Customization(costs, link -> true, true).run();
        return metric.measureExtents();
    }

    /** The metric that {@link #of} gives for new costs, worked out only above the links whose cost has changed. */
    public Metric updated(IntToDoubleFunction costs, IntPredicate changed) {
        Metric metric = new Metric(hierarchy, up.clone(), down.clone(), new float[extent.length]);
        metric.new Customization(costs, changed, false).run();
        return metric.measureExtents();
    }

    /** Its size in memory. */
    public long bytes() {
        return Float.BYTES * (2L * hierarchy.arcCount() + hierarchy.size());
    }

    /** Each vertex gathers from those below it, so subtrees need no locks. */
    private final class Customization {
        private final IntToDoubleFunction costs;
        private final IntPredicate changed;
        private final boolean fresh;

        /** The vertices to which a changed arc leads. Threads may race, but all write the same value. */
        private final boolean[] stale;

        Customization(IntToDoubleFunction costs, IntPredicate changed, boolean fresh) {
            this.costs = costs;
            this.changed = changed;
            this.fresh = fresh;
            stale = new boolean[hierarchy.size()];
        }

        void run() {
            int[] slots = new int[2 * hierarchy.height];
            for (int root = 0; root < hierarchy.size(); root = hierarchy.subtreeEnd[root]) {
                customizeSubtree(root, slots);
            }
        }

        /** Climbs the chain of largest children, while other cores take the large subtrees beside it. */
        private void customizeSubtree(int top, int[] slots) {
            int[] end = hierarchy.subtreeEnd;
            IntObjectHashMap<ForkJoinTask<?>> forked = new IntObjectHashMap<>();
            int bottom = top;
            for (; end[bottom] - bottom > LEAST_FORKED_VERTICES; bottom++) {
                for (int child = end[bottom + 1]; child < end[bottom]; child = end[child]) {
                    int root = child;
                    if (end[root] - root > LEAST_FORKED_VERTICES) {
                        Runnable task = () -> customizeSubtree(root, new int[slots.length]);
                        forked.put(root, ForkJoinTask.adapt(task).fork());
                    }
                }
            }
            customize(bottom, end[bottom], slots);
            for (int vertex = bottom - 1; vertex >= top; vertex--) {
                for (int child = end[vertex + 1]; child < end[vertex]; child = end[child]) {
                    if (forked.containsKey(child)) {
                        forked.get(child).join();
                    } else {
                        customize(child, end[child], slots);
                    }
                }
                customize(vertex, vertex + 1, slots);
            }
        }

        private void customize(int start, int end, int[] slots) {
            for (int vertex = end - 1; vertex >= start; vertex--) {
                if (fresh || stale[vertex] || hasChangedLink(vertex)) {
                    gather(vertex, slots);
                    if (store(vertex, slots) && !fresh) {
                        markHeadsStale(vertex);
                    }
                }
            }
        }

        private boolean hasChangedLink(int vertex) {
            for (int i = hierarchy.firstLink[vertex]; i < hierarchy.firstLink[vertex + 1]; i++) {
                if (changed.test(hierarchy.links[i])) {
                    return true;
                }
            }
            return false;
        }

        /** The slots hold two costs a depth, up and down. They are bits of floats, whose least needs no branch. */
        private void gather(int vertex, int[] slots) {
            char[] headDepth = hierarchy.headDepth;
            for (int arc = hierarchy.firstArc[vertex]; arc < hierarchy.firstArc[vertex + 1]; arc++) {
                slots[2 * headDepth[arc]] = INFINITE;
                slots[2 * headDepth[arc] + 1] = INFINITE;
            }
            for (int i = hierarchy.firstLink[vertex]; i < hierarchy.firstLink[vertex + 1]; i++) {
                double cost = costs.applyAsDouble(hierarchy.links[i]);
                if (cost < Double.POSITIVE_INFINITY) {
                    lower(slots, hierarchy.linkSlots[i], (float) Math.min(Math.abs(cost), MOST_LINK_COST));
                }
            }
            for (int i = hierarchy.firstLowerArc[vertex]; i < hierarchy.firstLowerArc[vertex + 1]; i++) {
                int side = hierarchy.lowerArcs[i];
                float descent = down[side];
                float ascent = up[side];
                if (descent < Float.POSITIVE_INFINITY || ascent < Float.POSITIVE_INFINITY) {
                    for (int arc = side - hierarchy.arcsBefore[i]; arc < side; arc++) {
                        lower(slots, 2 * headDepth[arc], descent + up[arc]);
                        lower(slots, 2 * headDepth[arc] + 1, down[arc] + ascent);
                    }
                }
            }
        }

        private static void lower(int[] slots, int slot, float cost) {
            slots[slot] = Math.min(slots[slot], Float.floatToRawIntBits(cost));
        }

        /** Whether an arc has changed. */
        private boolean store(int vertex, int[] slots) {
            boolean differs = false;
            for (int arc = hierarchy.firstArc[vertex]; arc < hierarchy.firstArc[vertex + 1]; arc++) {
                float upward = roundedDown(slots[2 * hierarchy.headDepth[arc]]);
                float downward = roundedDown(slots[2 * hierarchy.headDepth[arc] + 1]);
                differs |= upward != up[arc] || downward != down[arc];
                up[arc] = upward;
                down[arc] = downward;
            }
            return differs;
        }

        /** A sum was rounded to the nearest float, so the one below is not too high. */
        private static float roundedDown(int bits) {
            return Float.intBitsToFloat(bits == INFINITE ? bits : Math.max(0, bits - 1));
        }

        private void markHeadsStale(int vertex) {
            int ancestor = vertex;
            for (int arc = hierarchy.firstArc[vertex + 1] - 1; arc >= hierarchy.firstArc[vertex]; arc--) {
                ancestor = hierarchy.ancestorAt(hierarchy.headDepth[arc], ancestor);
                stale[ancestor] = true;
            }
        }
    }

    private Metric measureExtents() {
        for (int vertex = hierarchy.size() - 1; vertex >= 0; vertex--) {
            int most = Float.floatToRawIntBits(extent[vertex]);
            for (int arc = hierarchy.firstArc[vertex]; arc < hierarchy.firstArc[vertex + 1]; arc++) {
                int cheaper = Math.min(Float.floatToRawIntBits(up[arc]), Float.floatToRawIntBits(down[arc]));
                most = Math.max(most, cheaper == INFINITE ? 0 : cheaper);
            }
            extent[vertex] = Float.intBitsToFloat(most);
            int parent = hierarchy.parent[vertex];
            if (parent != NONE && extent[parent] < extent[vertex]) {
                extent[parent] = extent[vertex];
            }
        }
        return this;
    }
}
