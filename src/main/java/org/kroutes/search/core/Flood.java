package org.kroutes.search.core;

import com.carrotsearch.hppc.IntArrayList;

/**
 * A breadth-first search without costs, over nodes, links or any other numbered things. Its user takes them in turn and
 * adds their neighbours, so that it can run step by step beside another search.
 */
public final class Flood implements AutoCloseable {
    private final Marks reached;
    private final IntArrayList queue = new IntArrayList();
    private int taken;

    /** For the numbers below the size. */
    public Flood(int size) {
        reached = Marks.take(size);
    }

    /** Forgets the last flood and begins one at the given number. */
    public void startAt(int start) {
        reached.clear();
        queue.elementsCount = 0;
        taken = 0;
        add(start);
    }

    /** False if it was reached before. */
    public boolean add(int item) {
        if (hasReached(item)) {
            return false;
        }
        reached.set(item, 1);
        queue.add(item);
        return true;
    }

    public boolean hasReached(int item) {
        return reached.get(item) > 0;
    }

    /** Whether all that it has reached has been taken. */
    public boolean isDry() {
        return taken == queue.size();
    }

    public int take() {
        return queue.get(taken++);
    }

    public int takenCount() {
        return taken;
    }

    public int reachedCount() {
        return queue.size();
    }

    @Override
    public void close() {
        reached.close();
    }
}
