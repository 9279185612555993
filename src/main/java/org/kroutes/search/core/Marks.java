package org.kroutes.search.core;

import java.util.Arrays;

/** A number from 0 up for each node or link, all set back to 0 in constant time. */
public final class Marks implements AutoCloseable {
    private static final Pool<Marks> POOL = new Pool<>(Marks::new, marks -> marks.values.length);

    /** Stored with {@link #base} added, so that raising the base clears them. */
    private final int[] values;

    private int base;
    private int highest;

    private Marks(int size) {
        values = new int[size];
    }

    public static Marks take(int size) {
        Marks marks = POOL.take(size);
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
        return Math.max(0, values[index] - base);
    }

    public void set(int index, int value) {
        values[index] = base + value;
        highest = Math.max(highest, value);
    }

    @Override
    public void close() {
        POOL.giveBack(this);
    }
}
