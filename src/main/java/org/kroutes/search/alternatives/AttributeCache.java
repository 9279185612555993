package org.kroutes.search.alternatives;

import com.carrotsearch.hppc.IntObjectHashMap;
import org.kroutes.search.core.EdgeAttributes;

/** Remembers what one trip has seen of each link, since asking the map is slow and routes share many links. */
final class AttributeCache {
    private static final int EXPECTED_LINKS = 1500;

    private final EdgeAttributes attributes;
    private final Plane plane = new Plane();
    private final IntObjectHashMap<double[]> lines = new IntObjectHashMap<>(EXPECTED_LINKS);
    private final IntObjectHashMap<Chord> chords = new IntObjectHashMap<>(EXPECTED_LINKS);
    private final IntObjectHashMap<String> roads = new IntObjectHashMap<>(EXPECTED_LINKS);

    AttributeCache(EdgeAttributes attributes) {
        this.attributes = attributes;
    }

    /** x and y of each point in metres; empty if the link has no place on the earth. */
    double[] line(int link) {
        double[] line = lines.get(link);
        if (line == null) {
            line = plane.project(attributes.line(link));
            lines.put(link, line);
        }
        return line;
    }

    Chord chord(int link) {
        Chord chord = chords.get(link);
        if (chord == null) {
            double[] line = plane.project(attributes.ends(link));
            double metres = attributes.metres(link);
            int last = line.length - 2;
            chord = last < 0
                    ? Chord.NOWHERE
                    : new Chord(
                            line[0],
                            line[1],
                            line[last],
                            line[last + 1],
                            Double.isNaN(metres) ? Plane.length(line) : metres);
            chords.put(link, chord);
        }
        return chord;
    }

    /** A slip road often bears its road's name, but is no part of it. */
    String road(int link) {
        String road = roads.get(link);
        if (road == null) {
            road = attributes.isSlipRoad(link) ? "" : attributes.road(link);
            roads.put(link, road);
        }
        return road;
    }

    double time(int link) {
        return attributes.time(link);
    }

    int level(int link) {
        return attributes.level(link);
    }
}
