package org.kroutes.server;

import com.codahale.metrics.Gauge;
import com.codahale.metrics.MetricRegistry;
import io.dropwizard.lifecycle.Managed;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.kroutes.search.Algorithm;

/**
 * Runs searches on a fixed number of threads behind a bounded queue. The classic algorithms can take a thousand times
 * as long as the tuned ones, so they have a lane of their own and never hold up an ordinary request.
 */
final class Searches implements Managed {
    private static final int STOP_SECONDS = 5;

    private final Lane tuned;
    private final Lane classic;

    Searches(Settings settings, MetricRegistry metrics) {
        tuned = new Lane("tuned", settings.workers(), settings.queueSize(), metrics);
        classic = new Lane("classic", settings.workers(), settings.classicQueueSize(), metrics);
    }

    /** Waits for the search and throws what it throws; or throws {@link BusyException} at once. */
    <T> T run(Algorithm algorithm, Callable<T> search) {
        Lane lane = switch (algorithm) {
            case YEN, MGF, DIVERSE -> tuned;
            case YEN_CLASSIC, MGF_CLASSIC, GF -> classic;
        };
        return lane.run(search);
    }

    /** Jetty has let the requests finish by now. What is left must end before the graph is closed under it. */
    @Override
    public void stop() throws InterruptedException {
        for (Lane lane : List.of(tuned, classic)) {
            lane.workers.shutdownNow().forEach(waiting -> ((Future<?>) waiting).cancel(false));
            lane.workers.awaitTermination(STOP_SECONDS, TimeUnit.SECONDS);
        }
    }

    private static final class Lane {
        private final ThreadPoolExecutor workers;
        /** Counted here, as an executor's own bound refuses work while a finished worker is on its way back. */
        private final Semaphore places;

        Lane(String name, int workerCount, int queueSize, MetricRegistry metrics) {
            AtomicInteger started = new AtomicInteger();
            ThreadPoolExecutor pool = new ThreadPoolExecutor(
                    workerCount,
                    workerCount,
                    0,
                    TimeUnit.SECONDS,
                    new LinkedBlockingQueue<>(),
                    work -> new Thread(work, "kroutes-" + name + "-" + started.incrementAndGet()));
            workers = pool;
            places = new Semaphore(workerCount + queueSize);
            metrics.register("kroutes." + name + ".running", (Gauge<Integer>) pool::getActiveCount);
            metrics.register("kroutes." + name + ".queued", (Gauge<Integer>) pool.getQueue()::size);
        }

        <T> T run(Callable<T> search) {
            if (!places.tryAcquire()) {
                throw new BusyException("its queue of searches is full");
            }
            try {
                return workers.submit(search).get();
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
    }
}
