package org.kroutes.search.core;

import java.lang.ref.SoftReference;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps working arrays between searches, which saves growing them again. They go when memory is short. */
public final class Pool<T> {
    /** Lets a test show that no answer depends on what an earlier search left behind. */
    interface Inspector {
        /** False makes the pool drop the item and create another. */
        boolean mayReuse(Object item);

        void givenBack(Object item);
    }

    /** Null outside tests. */
    static volatile @Nullable Inspector inspector;

    private final Deque<SoftReference<T>> idle = new ConcurrentLinkedDeque<>();
    private final Supplier<T> create;

    public Pool(Supplier<T> create) {
        this.create = create;
    }

    public T take() {
        SoftReference<T> reference = idle.pollFirst();
        T item = reference == null ? null : reference.get();
        Inspector test = inspector;
        return item != null && (test == null || test.mayReuse(item)) ? item : create.get();
    }

    public void giveBack(T item) {
        Inspector test = inspector;
        if (test != null) {
            test.givenBack(item);
        }
        idle.addFirst(new SoftReference<>(item));
    }
}
