package org.kroutes.diff;

import com.graphhopper.util.shapes.GHPoint;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kroutes.trip.Point;
import org.kroutes.trip.Trip;

/**
 * A pair as two positions, which mean the same on both maps.
 *
 * @param ends none if there is an error
 * @param error null, or why the row of a file is no pair
 */
public record LocatedPair(
        String id, List<GHPoint> ends, @Nullable String error) {
    static LocatedPair between(String id, List<GHPoint> ends) {
        return new LocatedPair(id, ends, null);
    }

    Trip trip() {
        return new Trip(Point.at(ends.get(0)), Point.at(ends.get(1)));
    }
}
