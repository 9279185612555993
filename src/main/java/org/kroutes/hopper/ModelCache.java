package org.kroutes.hopper;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kroutes.search.core.Budget;

/**
 * The customizations of requests' own models, within a memory budget. Those that were rarely asked for go first, so
 * a flood of new models does not drive out the ones in use. One is built at a time, and a request whose model is here
 * never waits. Safe to use from many threads.
 */
final class ModelCache {
    /** Eight models on Taiwan fit this share of a 1 GB heap, and leave room for the graph and the searches. */
    static final double SHARE_OF_HEAP = 0.45;

    /** Models are remembered for longer than their weights, to know one that comes again. */
    private static final int MOST_MODELS = 1000;

    /** A model counts as in use after so many requests. A server may start one request twice. */
    private static final int IN_USE = 4;

    private static final long POLL_MILLIS = 5;

    /** Its threads end when they are idle. */
    private static final ForkJoinPool BUILDERS = new ForkJoinPool();

    /** One model. */
    static final class Entry {
        private final AtomicInteger plainSearches = new AtomicInteger();
        private int requests;
        private volatile SoftReference<@Nullable Customization> built = new SoftReference<>(null);

        @Nullable
        Customization built() {
            return built.get();
        }

        /** Counts a search that did without the model's metric, and returns how many have. */
        int countPlainSearch() {
            return plainSearches.incrementAndGet();
        }

        private long bytes() {
            Customization customization = built();
            return customization == null ? 0 : customization.bytes();
        }
    }

    private final long maxBytes;
    private final Semaphore turn = new Semaphore(1, true);

    /** The least recently used comes first. */
    private final Map<WeightingKey, Entry> entries = new LinkedHashMap<>(16, 0.75f, true);

    ModelCache(long maxBytes) {
        this.maxBytes = maxBytes;
    }

    /** To be called once for a request. */
    synchronized Entry entry(WeightingKey key) {
        Entry entry = entries.computeIfAbsent(key, absent -> new Entry());
        entry.requests = Math.min(IN_USE, entry.requests + 1);
        if (entries.size() > MOST_MODELS) {
            entries.remove(entries.keySet().iterator().next());
        }
        return entry;
    }

    /**
     * Waits for its turn, and does work on the entry's customization, which is made if it is missing. If the budget ends
     * the wait, work that has begun is finished for the next request.
     */
    <T> T build(Entry entry, Supplier<Customization> weigh, Function<Customization, T> work, Budget budget) {
        try {
            while (!turn.tryAcquire(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                budget.check();
            }
            CompletableFuture<T> result = CompletableFuture.supplyAsync(() -> inTurn(entry, weigh, work), BUILDERS);
            while (true) {
                try {
                    return result.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException notYet) {
                    budget.check();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            budget.check();
            throw new IllegalStateException("A budget ends at an interrupt", e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }

    private <T> T inTurn(Entry entry, Supplier<Customization> weigh, Function<Customization, T> work) {
        try {
            Customization customization = entry.built();
            if (customization == null) {
                customization = weigh.get();
                entry.built = new SoftReference<>(customization);
            }
            return work.apply(customization);
        } finally {
            trim(entry);
            turn.release();
        }
    }

    /** The newest stays even if it alone is over the budget; its reference is soft, as all are. */
    private synchronized void trim(Entry newest) {
        List<Entry> others = new ArrayList<>(entries.values());
        others.removeIf(entry -> entry.equals(newest) || entry.built() == null);
        others.sort(Comparator.comparingInt(entry -> entry.requests));
        whileOverBudget(others, entry -> {
            Customization built = entry.built();
            if (entry.requests < IN_USE) {
                entry.built.clear();
            } else if (built != null) {
                built.dropRareMetrics();
            }
        });
        whileOverBudget(others, entry -> entry.built.clear());
    }

    private void whileOverBudget(List<Entry> entries, Consumer<Entry> shrink) {
        for (int i = 0; i < entries.size() && bytes() > maxBytes; i++) {
            shrink.accept(entries.get(i));
        }
    }

    synchronized long bytes() {
        return entries.values().stream().mapToLong(Entry::bytes).sum();
    }
}
