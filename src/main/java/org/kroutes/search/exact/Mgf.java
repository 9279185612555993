package org.kroutes.search.exact;

import static org.kroutes.graph.Network.NO_LINK;

import java.util.Arrays;
import org.kroutes.search.core.Query;
import org.kroutes.search.core.ReverseTree;

/**
 * Chen and Chou's modified generalized Floyd algorithm: each node holds up to K labels, each a loopless path from the
 * source, and a label is extended over every link that passes the recurrence check.
 *
 * <p>Labels are made in order of cost plus cost to go, so a node's first K are its best K and none is ever replaced.
 * Extending along the reverse tree keeps that sum, so such a chain of labels is made in one go and stored as one walk.
 *
 * <p>As published, a label beyond the K-th is dropped, and routes are lost with it. Here it becomes a subproblem: the
 * cheapest completion of that path. So does a label that branches off a chain which the check stopped, as that
 * chain probably cuts it off from the target, and it would fill every node that it can reach with K labels.
 */
final class Mgf extends DeviationSearch {
    private int[] labelsAtNode = new int[256];

    Mgf(Query query, ReverseTree tree) {
        super(query, tree);
    }

    @Override
    boolean extend(Candidate candidate) {
        int start = prefix.size();
        if (candidate.walk.stoppedShort || !takeLabel(start)) {
            searchSpur(candidate);
            return false;
        }
        int refused = prefix.follow(candidate.tree);
        for (int position = start; position < prefix.size(); position++) {
            if (!takeLabel(position + 1)) {
                int link = prefix.linkAfter(position);
                prefix.truncate(position);
                candidates.add(new Candidate(splitBefore(link, candidate), position, link, candidate.bound));
                return false;
            }
        }
        if (refused != NO_LINK) {
            splitBefore(refused, candidate);
        }
        return refused == NO_LINK;
    }

    /** Counts a label at a position of the prefix; false if that node is full. */
    private boolean takeLabel(int position) {
        int node = prefix.localNodeAt(position);
        if (node >= labelsAtNode.length) {
            labelsAtNode = Arrays.copyOf(labelsAtNode, 2 * node);
        }
        if (labelsAtNode[node] == query.k()) {
            return false;
        }
        labelsAtNode[node]++;
        return true;
    }
}
