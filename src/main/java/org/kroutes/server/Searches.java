package org.kroutes.server;

import com.codahale.metrics.MetricRegistry;
import io.dropwizard.lifecycle.Managed;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.kroutes.search.SearchLimitException;
import org.kroutes.server.Workloads.Kind;

/**
 * Runs searches in bounded lanes. Light searches have a lane of their own, which one that proves slow leaves, so that
 * they never wait long. The classic algorithms can take a thousand times as long as any other, so they get only half of
 * the heavy lane's turns.
 */
final class Searches implements Managed {
    private static final int STOP_SECONDS = 5;
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private final Workloads workloads = new Workloads();
    private final Duration patience;
    private final Lane tuned;
    private final Lane heavy;
    private final Lane classic;

    /** @param patience how long a search may keep a turn of the light lane from others */
    Searches(Settings settings, Duration patience, MetricRegistry metrics) {
        this.patience = patience;
        int count = settings.workers();
        tuned = new Lane("tuned", count, settings.queueSize(), null, metrics);
        heavy = new Lane("heavy", count, settings.queueSize(), null, metrics);
        int half = (count + 1) / 2;
        classic = new Lane("classic", half, count - half + settings.classicQueueSize(), heavy, metrics);
    }

    /**
     * Waits for the search and throws what it throws; or {@link BusyException} if its queue is full, or
     * {@link ClientGoneException}. The search may be interrupted and called again.
     */
    <T> T run(Kind kind, Supplier<T> search, BooleanSupplier clientHasGone) {
        if (kind.algorithm().classic()) {
            return runIn(classic, search, clientHasGone);
        }
        Supplier<T> timed = () -> timed(kind, search);
        Optional<T> found = workloads.isHeavy(kind) ? Optional.empty() : runAsLight(kind, timed, clientHasGone);
        return found.orElseGet(() -> runIn(heavy, timed, clientHasGone));
    }

    private static <T> T runIn(Lane lane, Supplier<T> search, BooleanSupplier clientHasGone) {
        Lane.Turn turn = lane.awaitTurn();
        try (turn) {
            return new RunningSearch<>(search, lane.threads, clientHasGone).result();
        }
    }

    /** Empty if the search must queue in the heavy lane after all. */
    private <T> Optional<T> runAsLight(Kind kind, Supplier<T> search, BooleanSupplier clientHasGone) {
        try (Lane.Turn turn = tuned.awaitTurn()) {
            // Asked again at the head of the queue, as a burst of a new kind shows only then to be heavy.
            if (workloads.isHeavy(kind)) {
                return Optional.empty();
            }
            RunningSearch<T> running = new RunningSearch<>(search, tuned.threads, clientHasGone);
            while (!running.poll()) {
                if (!running.isSlowerThan(patience)) {
                    continue;
                }
                try (Lane.Turn spare = heavy.spareTurn()) {
                    if (spare != null || tuned.isCrowded()) {
                        workloads.recordSlow(kind);
                        turn.end();
                        if (spare != null) {
                            return Optional.of(running.result());
                        }
                        // Without a turn it may not keep its memory, so it cannot merely pause.
                        running.discard();
                        return Optional.empty();
                    }
                }
            }
            return Optional.of(running.result());
        }
    }

    /** A search that was refused or interrupted says nothing of how long its kind takes. */
    private <T> T timed(Kind kind, Supplier<T> search) {
        // Other threads work out a new model's metric, while the search holds its turn.
        LongSupplier clock = kind.newModel() ? System::nanoTime : THREADS::getCurrentThreadCpuTime;
        long start = clock.getAsLong();
        Runnable record = () -> {
            if (!Thread.currentThread().isInterrupted()) {
                workloads.record(kind, Duration.ofNanos(clock.getAsLong() - start));
            }
        };
        try {
            T found = search.get();
            record.run();
            return found;
        } catch (SearchLimitException e) {
            record.run();
            throw e;
        }
    }

    boolean lightSearchesWait() {
        return tuned.queued() > 0;
    }

    /** Jetty has let the requests finish by now. What is left must end before the graph is closed under it. */
    @Override
    public void stop() throws InterruptedException {
        for (Lane lane : List.of(tuned, heavy, classic)) {
            lane.stop(STOP_SECONDS);
        }
    }
}
