package org.kroutes.search.core;

import org.jspecify.annotations.Nullable;
import org.kroutes.graph.Network;
import org.kroutes.graph.TravelTimes;

/** A network that knows more than its links. The defaults are those of one that does not. */
public interface Prepared {
    static Prepared of(Network network) {
        return network instanceof Prepared prepared ? prepared : () -> network;
    }

    /** The network to search, without any wrapper that only carries this knowledge. */
    Network network();

    /**
     * For one request.
     *
     * @param times those under which the potentials must hold at any time of day; null for the fixed costs
     * @param optional whether the search gives the same costs under any potentials, and so can do without good ones
     */
    default Potentials potentials(@Nullable TravelTimes times, boolean optional) {
        return PlainPotentials.INSTANCE;
    }

    default DistanceInfluence distanceInfluence() {
        return DistanceInfluence.NONE;
    }

    default EdgeAttributes attributes() {
        return EdgeAttributes.NONE;
    }
}
