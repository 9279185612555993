package org.kroutes.hopper;

import java.util.Arrays;
import org.kroutes.search.core.Pages;

/** A number for each link or node that one request has asked about, in memory that follows its trip. */
final class WeightCache {
    private final Pages pages = new Pages();
    private double[] values = new double[Pages.PAGE];

    WeightCache(int size) {
        pages.reset(size);
        Arrays.fill(values, Double.NaN);
    }

    /** NaN if there is none. */
    double get(int index) {
        return values[pages.find(index)];
    }

    double put(int index, double value) {
        int place = pages.find(index);
        if (place < Pages.PAGE) {
            place = pages.add(index);
            if (pages.end() > values.length) {
                int filled = values.length;
                values = Arrays.copyOf(values, pages.grownLength());
                Arrays.fill(values, filled, values.length, Double.NaN);
            }
        }
        values[place] = value;
        return value;
    }
}
