package org.kroutes.search.alternatives;

import static org.kroutes.graph.Network.NO_LINK;

import com.carrotsearch.hppc.IntHashSet;
import java.util.List;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.search.core.EdgeAttributes;

/** Routes overlap where they take the same link in the same direction. A street that is drawn twice is one link. */
public final class LinkAdmissibility implements Admissibility {
    private final Network network;
    private final EdgeAttributes attributes;

    public LinkAdmissibility(Network network, EdgeAttributes attributes) {
        this.network = network;
        this.attributes = attributes;
    }

    @Override
    public Footprint footprint(Route route) {
        IntHashSet links = linksOf(route, network, attributes);
        return link -> links.contains(link) ? 1 : 0;
    }

    /** The links of a route, with their restriction copies and any link that is drawn over one of them. */
    static IntHashSet linksOf(Route route, Network network, EdgeAttributes attributes) {
        IntHashSet links = new IntHashSet(2 * route.size());
        for (int link : route.links()) {
            for (int twin = network.firstOut(network.tail(link)); twin != NO_LINK; twin = network.nextOut(twin)) {
                if (network.head(twin) == network.head(link)
                        && (network.original(twin) == network.original(link) || attributes.areDrawnAlike(link, twin))) {
                    links.add(twin);
                }
            }
        }
        return links;
    }

    /** The definition itself, with none of the tolerance for rounding. */
    @Override
    public boolean accepts(Route route, List<Route> selected, double maxOverlap) {
        return selected.stream().allMatch(other -> route.overlap(other, network) <= maxOverlap);
    }
}
