package org.kroutes.search.core;

import java.util.Arrays;

/**
 * A four-way heap of ints by a key of 0 or more. To lower a key, push the value again and skip the stale entry.
 *
 * <p>A branch on which child is least would be mispredicted half the time, so that child is found by arithmetic: the keys
 * are kept as their bits, which sort the same way, and unused places hold a key above all others.
 */
public final class MinHeap {
    private static final long UNUSED = Long.MAX_VALUE;
    private static final int CHILDREN = 4;

    private long[] keys = new long[0];
    private int[] values = new int[0];
    private int size;

    public boolean isEmpty() {
        return size == 0;
    }

    public void clear() {
        Arrays.fill(keys, 0, size, UNUSED);
        size = 0;
    }

    /** Infinite if the heap is empty. */
    public double minKey() {
        return size == 0 ? Double.POSITIVE_INFINITY : Double.longBitsToDouble(keys[0]);
    }

    public void push(double key, int value) {
        if (size + CHILDREN >= keys.length) {
            grow();
        }
        long bits = Double.doubleToRawLongBits(Math.abs(key));
        int hole = size++;
        while (hole > 0 && keys[(hole - 1) >> 2] > bits) {
            int parent = (hole - 1) >> 2;
            keys[hole] = keys[parent];
            values[hole] = values[parent];
            hole = parent;
        }
        keys[hole] = bits;
        values[hole] = value;
    }

    private void grow() {
        keys = Arrays.copyOf(keys, 2 * size + 64);
        values = Arrays.copyOf(values, keys.length);
        Arrays.fill(keys, size, keys.length, UNUSED);
    }

    public int pop() {
        int top = values[0];
        long key = keys[--size];
        keys[size] = UNUSED;
        if (size == 0) {
            return top;
        }
        int hole = 0;
        for (int first = 1; first < size; first = CHILDREN * hole + 1) {
            int left = first + isLess(first + 1, first);
            int right = first + 2 + isLess(first + 3, first + 2);
            int least = left + (-isLess(right, left) & (right - left));
            if (keys[least] >= key) {
                break;
            }
            keys[hole] = keys[least];
            values[hole] = values[least];
            hole = least;
        }
        keys[hole] = key;
        values[hole] = values[size];
        return top;
    }

    private int isLess(int a, int b) {
        return (int) ((keys[a] - keys[b]) >>> 63);
    }
}
