package org.kroutes.search.core;

import java.lang.ref.SoftReference;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;

/** Keeps arrays of a network's size between searches, so that a search pays for its trip and not for the map. */
final class Pool<T> {
    /** Snapped points add a few nodes and links to each query's network. */
    private static final int HEADROOM = 512;

    private final Deque<SoftReference<T>> idle = new ConcurrentLinkedDeque<>();
    private final IntFunction<T> create;
    private final ToIntFunction<T> capacity;

    Pool(IntFunction<T> create, ToIntFunction<T> capacity) {
        this.create = create;
        this.capacity = capacity;
    }

    T take(int size) {
        SoftReference<T> reference = idle.pollFirst();
        T item = reference == null ? null : reference.get();
        return item != null && capacity.applyAsInt(item) >= size ? item : create.apply(size + HEADROOM);
    }

    void giveBack(T item) {
        idle.addFirst(new SoftReference<>(item));
    }
}
