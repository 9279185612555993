package org.kroutes.search;

import org.jspecify.annotations.Nullable;
import org.kroutes.graph.Network;
import org.kroutes.graph.TravelTimes;
import org.kroutes.search.core.PlainPotentials;
import org.kroutes.search.core.Potentials;
import org.kroutes.search.core.Prepared;
import org.kroutes.search.core.Query;
import org.kroutes.search.core.ReverseTree;

/** A network with one tree for all its searches to a target. Each grows it as far as it needs. For one thread. */
final class SharedTree extends PlainPotentials implements Prepared, AutoCloseable {
    private final Network network;
    private final ReverseTree tree;

    SharedTree(Network network, int target) {
        this.network = network;
        tree = ReverseTree.forAnySource(new Ranking(network).searched(), target);
    }

    @Override
    public Network network() {
        return network;
    }

    @Override
    public Potentials potentials(@Nullable TravelTimes times, boolean optional) {
        return this;
    }

    @Override
    public ReverseTree reverseTree(Query query) {
        return tree.share();
    }

    @Override
    public void close() {
        tree.close();
    }
}
