package org.kroutes.server;

import com.codahale.metrics.Gauge;
import com.codahale.metrics.MetricRegistry;
import io.dropwizard.lifecycle.Managed;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.kroutes.search.SearchLimitException;
import org.kroutes.server.Workloads.Kind;

/**
 * Runs searches on a fixed number of threads behind bounded queues. Light searches have workers of their own, so that
 * they never wait for a heavy one. The classic algorithms can take a thousand times as long as any other, so they get
 * only half of the heavy lane's workers.
 */
final class Searches implements Managed {
    private static final int STOP_SECONDS = 5;
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private final Workloads workloads = new Workloads();
    private final Lane tuned;
    private final Lane heavy;
    private final Lane classic;

    Searches(Settings settings, MetricRegistry metrics) {
        int count = settings.workers();
        tuned = new Lane("tuned", workers("tuned", count), count, settings.queueSize(), metrics);
        heavy = new Lane("heavy", workers("heavy", count), count, settings.queueSize(), metrics);
        int half = (count + 1) / 2;
        classic = new Lane("classic", heavy.workers, half, count - half + settings.classicQueueSize(), metrics);
    }

    private static ExecutorService workers(String name, int count) {
        AtomicInteger started = new AtomicInteger();
        return Executors.newFixedThreadPool(
                count, work -> new Thread(work, "kroutes-" + name + "-" + started.incrementAndGet()));
    }

    /** Waits for the search and throws what it throws; or throws {@link BusyException} if its queue is full. */
    <T> T run(Kind kind, Supplier<T> search) {
        if (kind.algorithm().classic()) {
            return classic.run(search);
        }
        // Asked again at the head of the queue, as a burst of a new kind shows only then to be heavy.
        Optional<T> light = workloads.isHeavy(kind)
                ? Optional.empty()
                : tuned.run(() -> workloads.isHeavy(kind) ? Optional.<T>empty() : Optional.of(timed(kind, search)));
        return light.orElseGet(() -> heavy.run(() -> timed(kind, search)));
    }

    /** A refused request says nothing of how long its kind takes. */
    private <T> T timed(Kind kind, Supplier<T> search) {
        long start = THREADS.getCurrentThreadCpuTime();
        Runnable record = () -> workloads.record(kind, Duration.ofNanos(THREADS.getCurrentThreadCpuTime() - start));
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
        for (ExecutorService workers : List.of(tuned.workers, heavy.workers)) {
            workers.shutdownNow().forEach(waiting -> ((Future<?>) waiting).cancel(false));
            workers.awaitTermination(STOP_SECONDS, TimeUnit.SECONDS);
        }
    }

    private static final class Lane {
        private final ExecutorService workers;
        private final Semaphore turns;
        private final int size;
        /** Counted here, as an executor's own bound refuses work while a finished worker is on its way back. */
        private final Semaphore places;

        private final AtomicInteger running = new AtomicInteger();

        Lane(String name, ExecutorService workers, int atOnce, int queueSize, MetricRegistry metrics) {
            this.workers = workers;
            turns = new Semaphore(atOnce, true);
            size = atOnce + queueSize;
            places = new Semaphore(size);
            metrics.register("kroutes." + name + ".running", (Gauge<Integer>) running::get);
            metrics.register("kroutes." + name + ".queued", (Gauge<Integer>) this::queued);
        }

        private int queued() {
            return Math.max(0, size - places.availablePermits() - running.get());
        }

        <T> T run(Supplier<T> search) {
            if (!places.tryAcquire()) {
                throw new BusyException("its queue of searches is full");
            }
            try {
                return inTurn(search);
            } catch (ExecutionException e) {
                throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new BusyException("it is shutting down");
            } catch (RejectedExecutionException | CancellationException e) {
                throw new BusyException("it is shutting down");
            } finally {
                places.release();
            }
        }

        private <T> T inTurn(Supplier<T> search) throws ExecutionException, InterruptedException {
            turns.acquire();
            try {
                return workers.submit(() -> counted(search)).get();
            } finally {
                turns.release();
            }
        }

        private <T> T counted(Supplier<T> search) {
            running.incrementAndGet();
            try {
                return search.get();
            } finally {
                running.decrementAndGet();
            }
        }
    }
}
