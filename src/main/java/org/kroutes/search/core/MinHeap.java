package org.kroutes.search.core;

import java.util.Arrays;

/** A four-way heap of ints by key. To lower a key, push the value again and skip the stale entry. */
public final class MinHeap {
    private double[] keys = new double[64];
    private int[] values = new int[64];
    private int size;

    public boolean isEmpty() {
        return size == 0;
    }

    public void clear() {
        size = 0;
    }

    /** Infinite if the heap is empty. */
    public double minKey() {
        return size == 0 ? Double.POSITIVE_INFINITY : keys[0];
    }

    public void push(double key, int value) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        int hole = size++;
        while (hole > 0 && keys[(hole - 1) >> 2] > key) {
            int parent = (hole - 1) >> 2;
            keys[hole] = keys[parent];
            values[hole] = values[parent];
            hole = parent;
        }
        keys[hole] = key;
        values[hole] = value;
    }

    public int pop() {
        int top = values[0];
        double key = keys[--size];
        int hole = 0;
        for (int first = 1; first < size; first = 4 * hole + 1) {
            int least = first;
            double leastKey = keys[first];
            for (int child = first + 1, end = Math.min(first + 4, size); child < end; child++) {
                if (keys[child] < leastKey) {
                    least = child;
                    leastKey = keys[child];
                }
            }
            if (leastKey >= key) {
                break;
            }
            keys[hole] = leastKey;
            values[hole] = values[least];
            hole = least;
        }
        keys[hole] = key;
        values[hole] = values[size];
        return top;
    }
}
