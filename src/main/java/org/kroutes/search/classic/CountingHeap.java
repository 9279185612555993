package org.kroutes.search.classic;

/** A binary heap of states ordered by costs that the caller owns. It counts its comparisons. */
final class CountingHeap {
    static final int BYTES_PER_STATE = 2 * Integer.BYTES;

    private final double[] costs;
    private final int[] states;
    private final int[] places;
    private final Operations operations;
    private int size;

    CountingHeap(double[] costs, Operations operations) {
        this.costs = costs;
        this.operations = operations;
        states = new int[costs.length];
        places = new int[costs.length];
    }

    boolean isEmpty() {
        return size == 0;
    }

    void clear() {
        size = 0;
    }

    void add(int state) {
        places[state] = size++;
        decreased(state);
    }

    /** Restores the order after the cost of a state in the heap has fallen. */
    void decreased(int state) {
        int place = places[state];
        while (place > 0 && operations.less(costs[state], costs[states[(place - 1) / 2]])) {
            put(states[(place - 1) / 2], place);
            place = (place - 1) / 2;
        }
        put(state, place);
    }

    int removeCheapest() {
        int cheapest = states[0];
        int sinking = states[--size];
        int place = 0;
        for (int child = 1; child < size; child = 2 * place + 1) {
            if (child + 1 < size && operations.less(costs[states[child + 1]], costs[states[child]])) {
                child++;
            }
            if (!operations.less(costs[states[child]], costs[sinking])) {
                break;
            }
            put(states[child], place);
            place = child;
        }
        put(sinking, place);
        return cheapest;
    }

    private void put(int state, int place) {
        states[place] = state;
        places[state] = place;
    }
}
