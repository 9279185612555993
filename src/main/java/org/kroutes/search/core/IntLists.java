package org.kroutes.search.core;

import com.carrotsearch.hppc.IntArrayList;

/** What HPPC's lists lack. */
public final class IntLists {
    private IntLists() {}

    public static void reverse(IntArrayList list) {
        int[] values = list.buffer;
        for (int low = 0, high = list.size() - 1; low < high; low++, high--) {
            int value = values[low];
            values[low] = values[high];
            values[high] = value;
        }
    }
}
