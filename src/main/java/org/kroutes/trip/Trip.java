package org.kroutes.trip;

import org.kroutes.format.demand.Pair;

/** The ends of one of many pairs. */
public record Trip(Point from, Point to) {
    public static Trip of(Pair pair) {
        return new Trip(Point.named(pair.from()), Point.named(pair.to()));
    }
}
