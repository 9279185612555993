package org.kroutes.search.potential;

import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.kroutes.graph.Network;
import org.kroutes.search.core.CostsFromSource;
import org.kroutes.search.core.ReverseTree;

/** The cheapest ways from or to one node, found once for all the trips that have it as an end. For one thread. */
public final class FinishedTree implements AutoCloseable {
    private final int root;
    private final @Nullable IntToDoubleFunction outward;
    private final @Nullable ReverseTree inward;
    private final Runnable release;

    private FinishedTree(
            int root, @Nullable IntToDoubleFunction outward, @Nullable ReverseTree inward, Runnable release) {
        this.root = root;
        this.outward = outward;
        this.inward = inward;
        this.release = release;
    }

    /** Searches from the source until it has reached all the targets it can. */
    public static FinishedTree from(Network network, int source, int[] targets) {
        CostsFromSource costs = CostsFromSource.reaching(network, source, targets);
        return new FinishedTree(source, costs::bound, null, costs::close);
    }

    /** From a caller's own search: no way from the source to a node costs less than the function says. */
    public static FinishedTree from(int source, IntToDoubleFunction leastCosts) {
        return new FinishedTree(source, leastCosts, null, () -> {});
    }

    /** Each trip grows it as far as it needs. It is steered towards no source, or it would be of little use to the next. */
    public static FinishedTree to(Network network, int target) {
        ReverseTree tree = ReverseTree.forAnySource(network, target);
        return new FinishedTree(target, null, tree, tree::close);
    }

    /** Null unless this is a tree from that node. */
    public @Nullable IntToDoubleFunction costsFrom(int source) {
        return source == root ? outward : null;
    }

    @Nullable
    ReverseTree treeTo(int target) {
        return target == root ? inward : null;
    }

    @Override
    public void close() {
        release.run();
    }
}
