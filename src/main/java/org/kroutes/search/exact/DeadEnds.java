package org.kroutes.search.exact;

import static org.kroutes.graph.Network.NO_LINK;

import org.kroutes.graph.Network;
import org.kroutes.search.core.Budget;
import org.kroutes.search.core.Flood;
import org.kroutes.search.core.Query;
import org.kroutes.search.core.ReverseTree;

/**
 * Tells a link that the reverse tree has not reached yet from one that it never will. Otherwise a single cul-de-sac
 * keeps a search that has found all routes going until its tree covers the whole map.
 */
final class DeadEnds implements AutoCloseable {
    private static final int FIRST_REACH = 48;

    /** A probe may pass one more link for so many bytes of the tree, so probing never costs much more than growing did. */
    private static final int TREE_BYTES_A_PROBED_LINK = 1024;

    private final Network network;
    private final int source;
    private final Budget budget;
    private final Flood flood;
    private boolean probing;

    DeadEnds(Query query) {
        network = query.network();
        source = query.source();
        budget = query.budget();
        flood = new Flood(network.linkCount());
    }

    /** Probing pays only once routes have become scarce. */
    void startProbing() {
        probing = true;
    }

    boolean mayLeadToTarget(int link, ReverseTree tree) {
        if (tree.toGo(link) < Double.POSITIVE_INFINITY) {
            return true;
        }
        return !tree.isComplete() && !(probing && (network.head(link) == source || endsSoon(link, tree)));
    }

    private boolean endsSoon(int start, ReverseTree tree) {
        long reach = FIRST_REACH + tree.bytes() / TREE_BYTES_A_PROBED_LINK;
        flood.startAt(start);
        while (!flood.isDry()) {
            budget.steps(1);
            int in = flood.take();
            for (int out = network.firstOut(network.head(in)); out != NO_LINK; out = network.nextOut(out)) {
                // No route comes back to its source, so that is no way on.
                if (network.head(out) == source
                        || network.cost(out) + network.turnCost(in, out) == Double.POSITIVE_INFINITY
                        || flood.hasReached(out)) {
                    continue;
                }
                if (flood.reachedCount() == reach || tree.toGo(out) < Double.POSITIVE_INFINITY) {
                    return false;
                }
                flood.add(out);
            }
        }
        return true;
    }

    @Override
    public void close() {
        flood.close();
    }
}
