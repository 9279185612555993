package org.kroutes.trip;

import java.io.IOException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.io.function.IOConsumer;
import org.kroutes.search.SearchOptions;

/**
 * Routes many pairs, a slice at a time and on several threads. What a slice gives depends on nothing but the slice, so
 * the number of threads cannot change a result.
 */
public final class PairRunner {
    /** Enough that no thread idles behind one slow slice. */
    private static final int SLICES_A_THREAD = 3;

    private final int threads;

    /** Held by the one slice at a time that may use all the memory. */
    private final Object wholeMemory = new Object();

    /** @param threads how many slices are routed at once, by {@link #run} or by the caller's own threads */
    public PairRunner(int threads) {
        this.threads = threads;
    }

    /**
     * Does the work of each slice on one of the threads. The receiver gets the results in order, on the caller's thread.
     *
     * @param large whether a result takes so much memory that no more than one a thread should wait for its turn
     */
    public <S, R> void run(Iterator<S> slices, Function<S, R> work, boolean large, IOConsumer<R> receiver)
            throws IOException {
        try (OrderedWork<R> ordered =
                new OrderedWork<>(threads, large ? threads : SLICES_A_THREAD * threads, receiver)) {
            while (slices.hasNext()) {
                S slice = slices.next();
                ordered.submit(() -> work.apply(slice));
            }
            ordered.finish();
        }
    }

    /**
     * The outcome of each trip of a slice, in order; one that repeats is searched once. The threads divide the memory.
     * A slice that needs more runs again with all of it, as it would on one thread.
     */
    public List<Outcome> route(Router router, Request request, List<Trip> slice) {
        SearchOptions search = request.search();
        long share = Math.max(1, search.memoryLimit() / threads);
        List<Outcome> outcomes = routeOnce(
                router, request.with(search.toBuilder().memoryLimit(share).build()), slice);
        if (threads == 1 || outcomes.stream().noneMatch(Outcome::ranOutOfMemory)) {
            return outcomes;
        }
        synchronized (wholeMemory) {
            return routeOnce(router, request, slice);
        }
    }

    private static List<Outcome> routeOnce(Router router, Request request, List<Trip> slice) {
        Map<Trip, Outcome> known = new HashMap<>();
        return slice.stream()
                .map(trip ->
                        known.computeIfAbsent(trip, alone -> Outcome.of(() -> router.route(request.between(alone)))))
                .toList();
    }
}
