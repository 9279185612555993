package org.kroutes.search.alternatives;

import org.jspecify.annotations.Nullable;
import org.kroutes.search.core.EdgeAttributes;

/** Remembers what one trip has seen of each link, since asking the map is slow and routes share many links. */
final class Sights {
    private static final class Sight {
        final int link;
        double @Nullable [] line;

        @Nullable
        String road;

        double time = -1;

        Sight(int link) {
            this.link = link;
        }
    }

    private final EdgeAttributes attributes;
    private final Plane plane = new Plane();

    /** A hash table that is at most half full. */
    private @Nullable Sight[] table = new Sight[4096];

    private int size;

    Sights(EdgeAttributes attributes) {
        this.attributes = attributes;
    }

    /** x and y of each point in metres; empty if the link has no place on the earth. */
    double[] line(int link) {
        Sight sight = of(link);
        if (sight.line == null) {
            sight.line = plane.project(attributes.line(link));
        }
        return sight.line;
    }

    /** A slip road often bears its road's name, but is no part of it. */
    String road(int link) {
        Sight sight = of(link);
        if (sight.road == null) {
            sight.road = attributes.isSlipRoad(link) ? "" : attributes.road(link);
        }
        return sight.road;
    }

    double time(int link) {
        Sight sight = of(link);
        if (sight.time < 0) {
            sight.time = attributes.time(link);
        }
        return sight.time;
    }

    private Sight of(int link) {
        int slot = slotOf(link);
        Sight sight = table[slot];
        if (sight == null) {
            sight = new Sight(link);
            table[slot] = sight;
            if (2 * ++size > table.length) {
                grow();
            }
        }
        return sight;
    }

    private int slotOf(int link) {
        int slot = (link * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(table.length - 1);
        for (Sight other = table[slot]; other != null && other.link != link; other = table[slot]) {
            slot = (slot + 1) & (table.length - 1);
        }
        return slot;
    }

    private void grow() {
        @Nullable Sight[] old = table;
        table = new Sight[8 * old.length];
        for (Sight sight : old) {
            if (sight != null) {
                table[slotOf(sight.link)] = sight;
            }
        }
    }
}
