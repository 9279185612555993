package org.kroutes.search.diverse;

import java.util.List;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.search.core.EdgeAttributes;

/** Routes overlap where they take the same link in the same direction. A street that is drawn twice is one link. */
public final class SameLinks implements Judge {
    private final Network network;
    private final EdgeAttributes attributes;

    public SameLinks(Network network, EdgeAttributes attributes) {
        this.network = network;
        this.attributes = attributes;
    }

    @Override
    public Footprint footprint(Route route) {
        LinkSet links = LinkSet.of(network, attributes, route);
        return link -> links.contains(link) ? 1 : 0;
    }

    /** The definition itself, with none of the tolerance for rounding. */
    @Override
    public boolean accepts(Route route, List<Route> selected, double maxOverlap) {
        return selected.stream().allMatch(other -> route.overlap(other, network) <= maxOverlap);
    }
}
