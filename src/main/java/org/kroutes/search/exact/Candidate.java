package org.kroutes.search.exact;

import org.jspecify.annotations.Nullable;
import org.kroutes.search.core.ReverseTree;

/** All routes that follow a walk up to a position and then take a given link. No two candidates share a route. */
final class Candidate implements Comparable<Candidate> {
    static final int BYTES = 56;

    final Walk walk;
    final int position;
    final int link;

    /** The walk's tree, or one that knows which links this candidate's prefix closes. */
    ReverseTree tree;

    /** No route of the candidate costs less. */
    double bound;

    /** Set once the tree's way on is known not to do, so that only a spur search can find the cheapest route. */
    boolean needsSpur;
    /** Its deviations need a tree that avoids its start. */
    boolean needsTree;

    /** The links that complete the cheapest route, once a spur search has found them. */
    int @Nullable [] spur;

    Candidate(Walk walk, int position, int link, double bound) {
        this.walk = walk;
        tree = walk.tree;
        this.position = position;
        this.link = link;
        this.bound = bound;
    }

    /** A total order, so that ties do not depend on which hopeless candidates happen to be queued. */
    @Override
    public int compareTo(Candidate other) {
        int order = Double.compare(bound, other.bound);
        order = order != 0 ? order : Integer.compare(walk.number, other.walk.number);
        order = order != 0 ? order : Integer.compare(position, other.position);
        return order != 0 ? order : Integer.compare(link, other.link);
    }
}
