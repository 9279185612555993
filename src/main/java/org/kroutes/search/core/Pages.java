package org.kroutes.search.core;

import java.util.Arrays;

/**
 * A two-level page table from the nodes or links that a search touches to places in a small array, so that memory grows
 * with the trip and not with the map. Every index without a place maps to page 0, which stays blank, so a look-up needs
 * no branch.
 */
public final class Pages {
    public static final int PAGE = 16;
    /** Labels for this many take under 5 MB. */
    private static final int MOST_DIRECT_PLACES = 300_000;

    private static final int PAGE_BITS = 4;
    private static final int TABLE_BITS = 8;
    private static final int TABLE = 1 << TABLE_BITS;
    private static final int REGION_BITS = PAGE_BITS + TABLE_BITS;

    private boolean direct;
    private int[] tableOfRegion = new int[0];
    private int[] tables = new int[4 * TABLE];
    private int tablesEnd = TABLE;
    private int placesEnd = PAGE;

    /** As {@link #reset}, but on a small network every index has a place from the start, which saves two look-ups. */
    void resetForSpeed(int size) {
        reset(size);
        direct = size <= MOST_DIRECT_PLACES;
        placesEnd += direct ? size : 0;
    }

    /** Forgets all places, and makes ready for indices below the size. */
    public void reset(int size) {
        int regions = (size >> REGION_BITS) + 1;
        if (tableOfRegion.length < regions) {
            tableOfRegion = new int[regions];
        }
        Arrays.fill(tableOfRegion, 0);
        Arrays.fill(tables, TABLE, tablesEnd, 0);
        tablesEnd = TABLE;
        placesEnd = PAGE;
        direct = false;
    }

    /** The index's place for reading; below {@link #PAGE} if it has none. */
    public int find(int index) {
        return direct ? PAGE + index : lookUp(index);
    }

    private int lookUp(int index) {
        return tables[tableOfRegion[index >> REGION_BITS] + ((index >> PAGE_BITS) & (TABLE - 1))]
                + (index & (PAGE - 1));
    }

    /** Gives a place to an index that has none, and to its neighbours. */
    public int add(int index) {
        int region = index >> REGION_BITS;
        if (tableOfRegion[region] == 0) {
            if (tablesEnd == tables.length) {
                tables = Arrays.copyOf(tables, 2 * tablesEnd);
            }
            tableOfRegion[region] = tablesEnd;
            tablesEnd += TABLE;
        }
        tables[tableOfRegion[region] + ((index >> PAGE_BITS) & (TABLE - 1))] = placesEnd;
        placesEnd += PAGE;
        return find(index);
    }

    /** All places are below this. */
    public int end() {
        return placesEnd;
    }

    /** The length to which an array of places should grow when it is full. */
    public int grownLength() {
        return placesEnd + placesEnd / 2;
    }
}
