package org.kroutes.testing;

import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.kroutes.search.core.PoolHook;

/**
 * While it is open, each pooled object is overwritten as it is given back, with the worst that its next user must be
 * ready for. So a read of stale state, or a use after closing, changes an answer or throws. It acts on all threads.
 *
 * <pre>{@code
 * try (PoisonedPools pools = PoisonedPools.open()) {
 *     assertThat(search()).isEqualTo(PoisonedPools.withNewArrays(() -> search()));
 * }
 * }</pre>
 */
public final class PoisonedPools implements AutoCloseable {
    /** Beyond any array. */
    private static final int NO_SUCH_INDEX = 0x3FFF_FFF0;

    /** Wins every comparison. */
    private static final double NO_SUCH_COST = -1e30;

    private final Set<Object> idle = Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));
    private final Runnable uninstall = PoolHook.install(this::reuse, this::poison);

    private PoisonedPools() {}

    public static PoisonedPools open() {
        return new PoisonedPools();
    }

    /** Runs with arrays that no search has used. The pools are static, so a new instance alone does not get those. */
    public static <T> T withNewArrays(Supplier<T> work) {
        Runnable uninstall = PoolHook.install(item -> false, item -> {});
        try {
            return work.get();
        } finally {
            uninstall.run();
        }
    }

    /** What was given back before this was opened is poisoned now. */
    private boolean reuse(Object item) {
        if (!idle.remove(item)) {
            overwrite(item);
        }
        return true;
    }

    private void poison(Object item) {
        if (!idle.add(item)) {
            throw new AssertionError("Closed twice, so two searches would share it: " + item.getClass());
        }
        overwrite(item);
    }

    /** A class may rely on some of its state between uses, such as an epoch. All the rest is overwritten. */
    private static void overwrite(Object item) {
        switch (item.getClass().getSimpleName()) {
            case "Labels" -> {
                long[] words = (long[]) read(item, "words");
                long settledAndFlagged = (long) read(item, "epoch") | (3L << Integer.SIZE) | NO_SUCH_INDEX;
                for (int at = 0; at + 1 < words.length; at += 2) {
                    words[at] = Double.doubleToRawLongBits(NO_SUCH_COST);
                    words[at + 1] = settledAndFlagged;
                }
            }
            case "Marks" -> {
                int highest = (int) read(item, "highest") + 1;
                write(item, "highest", highest);
                Arrays.fill((int[]) read(item, "values"), (int) read(item, "base") + highest);
            }
            case "VertexCosts" -> Arrays.fill((double[]) read(item, "values"), -NO_SUCH_COST);
            default -> throw new AssertionError("PoisonedPools.overwrite needs a case for " + item.getClass());
        }
    }

    private static Object read(Object item, String name) {
        try {
            return field(item, name).get(item);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(name, e);
        }
    }

    private static void write(Object item, String name, Object value) {
        try {
            field(item, name).set(item, value);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(name, e);
        }
    }

    private static Field field(Object item, String name) throws NoSuchFieldException {
        Field field = item.getClass().getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }

    @Override
    public void close() {
        uninstall.run();
    }
}
