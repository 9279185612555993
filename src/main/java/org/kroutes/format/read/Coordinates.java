package org.kroutes.format.read;

import com.graphhopper.util.shapes.BBox;

/** Spots latitude and longitude in the wrong order. */
public final class Coordinates {
    private static final String HINT = "; latitude and longitude seem swapped: the latitude comes first";

    private Coordinates() {}

    /** Text to append to an error if the point is off the map but would be on it the other way round; else empty. */
    public static String swapHint(double lat, double lon, BBox map) {
        return !map.contains(lat, lon) && map.contains(lon, lat) ? HINT : "";
    }

    /** The same where no map is at hand, for a point that is not on Earth. */
    public static String swapHint(double lat, double lon) {
        return swapHint(lat, lon, new BBox(-180, 180, -90, 90));
    }

    static boolean onEarth(double lat, double lon) {
        return Math.abs(lat) <= 90 && Math.abs(lon) <= 180;
    }
}
