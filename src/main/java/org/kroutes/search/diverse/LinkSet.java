package org.kroutes.search.diverse;

import static org.kroutes.graph.Network.NO_LINK;

import java.util.Arrays;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.search.core.EdgeAttributes;

/** A small set of links, quick to ask. */
public final class LinkSet {
    /** A hash table. A link that was taken out keeps its slot. */
    private int[] links = emptySlots(64);

    private boolean[] present = new boolean[links.length];
    private int usedSlots;

    /** The links of a route, with their restriction copies and any link that is drawn over one of them. */
    public static LinkSet of(Network network, EdgeAttributes attributes, Route route) {
        LinkSet set = new LinkSet();
        for (int link : route.links()) {
            for (int twin = network.firstOut(network.tail(link)); twin != NO_LINK; twin = network.nextOut(twin)) {
                if (twin == link
                        || (network.head(twin) == network.head(link) && isTwin(network, attributes, link, twin))) {
                    set.set(twin, true);
                }
            }
        }
        return set;
    }

    private static boolean isTwin(Network network, EdgeAttributes attributes, int link, int other) {
        return network.original(other) == network.original(link) || attributes.areDrawnAlike(link, other);
    }

    private static int[] emptySlots(int count) {
        int[] slots = new int[count];
        Arrays.fill(slots, NO_LINK);
        return slots;
    }

    public void set(int link, boolean contained) {
        if (4 * usedSlots > links.length) {
            grow();
        }
        int slot = slotOf(link);
        usedSlots += links[slot] == NO_LINK ? 1 : 0;
        links[slot] = link;
        present[slot] = contained;
    }

    private void grow() {
        int[] oldLinks = links;
        boolean[] oldPresent = present;
        links = emptySlots(4 * oldLinks.length);
        present = new boolean[links.length];
        usedSlots = 0;
        for (int slot = 0; slot < oldLinks.length; slot++) {
            if (oldPresent[slot]) {
                set(oldLinks[slot], true);
            }
        }
    }

    public boolean contains(int link) {
        return present[slotOf(link)];
    }

    private int slotOf(int link) {
        int slot = (link * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(links.length - 1);
        while (links[slot] != link && links[slot] != NO_LINK) {
            slot = (slot + 1) & (links.length - 1);
        }
        return slot;
    }
}
