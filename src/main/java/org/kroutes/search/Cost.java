package org.kroutes.search;

import java.util.Locale;

/** What routes on a map are ranked by. Access, one-ways and turn restrictions hold under each. */
public enum Cost {
    /** Metres. */
    DISTANCE,
    /** Seconds. */
    TIME,
    /** The profile's own weight, custom model included. */
    WEIGHT;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
