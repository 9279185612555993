package org.kroutes.search.exact;

import static org.kroutes.graph.Network.NO_LINK;

import org.kroutes.search.core.Query;
import org.kroutes.search.core.ReverseTree;
import org.kroutes.search.core.Rounding;

/**
 * Yen's algorithm (Management Science 17, 1971) with the spur searches postponed, as Al Zoobi, Coudert and Nisse
 * propose. The reverse tree gives each deviation a lower bound, and only the one of least bound is looked at. Mostly the tree's way
 * on closes no loop and is the next route; only otherwise is a spur searched for.
 */
final class Yen extends DeviationSearch {
    Yen(Query query, ReverseTree tree) {
        super(query, tree);
    }

    @Override
    boolean extend(Candidate candidate) {
        if (prefix.follow(candidate.tree) == NO_LINK
                && (query.costFunction().isFixed() || prefix.spent() <= Rounding.up(candidate.bound))) {
            return true;
        }
        searchSpur(candidate);
        return false;
    }
}
