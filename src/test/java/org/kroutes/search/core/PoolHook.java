package org.kroutes.search.core;

import java.util.function.Consumer;
import java.util.function.Predicate;

/** Opens the package-private hook of {@link Pool} to {@link org.kroutes.testing.PoisonedPools}. */
public final class PoolHook {
    private PoolHook() {}

    /** Returns what puts the previous hook back. */
    public static Runnable install(Predicate<Object> mayReuse, Consumer<Object> givenBack) {
        Pool.Inspector previous = Pool.inspector;
        Pool.inspector = new Pool.Inspector() {
            @Override
            public boolean mayReuse(Object item) {
                return mayReuse.test(item);
            }

            @Override
            public void givenBack(Object item) {
                givenBack.accept(item);
            }
        };
        return () -> Pool.inspector = previous;
    }
}
