package org.kroutes.search.exact;

import static org.kroutes.graph.Network.NO_LINK;

import org.kroutes.search.core.Marks;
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
 * cheapest completion of that path. So does a label that branches off a chain which the check stopped, as it
 * is likely to be walled in and would fill its whole pocket with K labels a node.
 */
final class Mgf extends DeviationSearch {
    private final Marks labelsAtNode;

    Mgf(Query query, ReverseTree tree) {
        super(query, tree);
        labelsAtNode = Marks.take(query.network().nodeCount());
    }

    @Override
    boolean extend(Candidate candidate) {
        if (candidate.walk.stoppedShort || !takeLabel(candidate.link)) {
            searchSpur(candidate);
            return false;
        }
        ReverseTree tree = candidate.tree;
        for (int link = tree.next(candidate.link); link != NO_LINK; link = tree.next(link)) {
            if (!prefix.tryAdd(link)) {
                splitBefore(link, candidate);
                return false;
            }
            if (!takeLabel(link)) {
                prefix.truncate(prefix.size() - 1);
                candidates.add(new Candidate(splitBefore(link, candidate), prefix.size(), link, candidate.bound));
                return false;
            }
        }
        return true;
    }

    /** Counts a label at the end of the link; false if that node is full. */
    private boolean takeLabel(int link) {
        int node = query.network().head(link);
        int labels = labelsAtNode.get(node);
        if (labels == query.k()) {
            return false;
        }
        labelsAtNode.set(node, labels + 1);
        return true;
    }

    @Override
    public void close() {
        labelsAtNode.close();
        super.close();
    }
}
