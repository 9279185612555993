package org.kroutes.search.exact;

import static org.kroutes.graph.Network.NO_LINK;

import org.kroutes.graph.Network;
import org.kroutes.search.core.IntList;
import org.kroutes.search.core.ReverseTree;

/**
 * Tells a link that the reverse tree has not reached yet from one that it never will. Otherwise a single cul-de-sac
 * keeps a search that has found all routes going until its tree covers the whole map.
 */
final class DeadEnds {
    private static final int MOST_LINKS = 48;

    private final Network network;
    private final IntList seen = new IntList();
    private boolean probing;

    DeadEnds(Network network) {
        this.network = network;
    }

    /** Probing pays only once routes have become scarce. */
    void startProbing() {
        probing = true;
    }

    boolean mayLeadToTarget(int link, ReverseTree tree) {
        if (tree.toGo(link) < Double.POSITIVE_INFINITY) {
            return true;
        }
        return !tree.isComplete() && !(probing && endsSoon(link, tree));
    }

    private boolean endsSoon(int start, ReverseTree tree) {
        seen.clear();
        seen.add(start);
        for (int i = 0; i < seen.size(); i++) {
            int in = seen.get(i);
            for (int out = network.firstOut(network.head(in)); out != NO_LINK; out = network.nextOut(out)) {
                if (network.cost(out) + network.turnCost(in, out) == Double.POSITIVE_INFINITY || seen.contains(out)) {
                    continue;
                }
                if (seen.size() == MOST_LINKS || tree.toGo(out) < Double.POSITIVE_INFINITY) {
                    return false;
                }
                seen.add(out);
            }
        }
        return true;
    }
}
