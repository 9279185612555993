package org.kroutes.search.core;

import java.util.Arrays;

/** A number from 0 up for each node or link, all set back to 0 in constant time. */
public final class Marks implements AutoCloseable {
    private static final Pool<Marks> POOL = new Pool<>(Marks::new);

    /** The next trip may have a few more virtual nodes and edges. */
    private static final int SPARE_PLACES = 512;

    private final Pages pages = new Pages();

    /** Stored with {@link #base} added, so that raising the base clears them. */
    private int[] values = new int[16 * Pages.PAGE];

    private int base;
    private int highest;

    private Marks() {}

    public static Marks take(int size) {
        Marks marks = POOL.take();
        marks.pages.resetForSpeed(size);
        if (marks.pages.end() > marks.values.length) {
            marks.values = new int[marks.pages.end() + SPARE_PLACES];
        }
        marks.clear();
        return marks;
    }

    public void clear() {
        base += highest;
        highest = 0;
        if (base > Integer.MAX_VALUE / 2) {
            Arrays.fill(values, 0);
            base = 0;
        }
    }

    public int get(int index) {
        return Math.max(0, values[pages.find(index)] - base);
    }

    public void set(int index, int value) {
        int place = pages.find(index);
        if (place < Pages.PAGE) {
            place = makeRoom(index);
        }
        values[place] = base + value;
        highest = Math.max(highest, value);
    }

    private int makeRoom(int index) {
        int place = pages.add(index);
        if (pages.end() > values.length) {
            values = Arrays.copyOf(values, pages.grownLength());
        }
        return place;
    }

    @Override
    public void close() {
        POOL.giveBack(this);
    }
}
