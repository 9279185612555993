package org.kroutes.trip;

import com.graphhopper.util.shapes.GHPoint;
import org.kroutes.format.text.Decimals;

/** A point of a request. {@code toString()} is how messages quote it. */
public sealed interface Point {
    /** As a user wrote it: a node's id on a network file; on a map, the name of a place or {@code lat,lon}. */
    record Named(String text) implements Point {
        @Override
        public String toString() {
            return text;
        }
    }

    /** A position on a map. */
    record At(double lat, double lon) implements Point {
        @Override
        public String toString() {
            return Decimals.plain(lat) + "," + Decimals.plain(lon);
        }
    }

    static Point named(String text) {
        return new Named(text);
    }

    static Point at(GHPoint position) {
        return new At(position.lat, position.lon);
    }
}
