package org.kroutes.server;

import com.codahale.metrics.Gauge;
import com.codahale.metrics.MetricRegistry;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Lets so many searches run at once, and so many more wait in order. Turns bound them, and not threads, so a search can change lanes. */
final class Lane {
    final ExecutorService threads;

    private final @Nullable Lane within;
    private final Semaphore turns;
    private final Semaphore places;
    private final int size;
    private final AtomicInteger running = new AtomicInteger();

    /** @param within a lane of whose turns each search takes one too */
    Lane(String name, int atOnce, int queueSize, @Nullable Lane within, MetricRegistry metrics) {
        AtomicInteger started = new AtomicInteger();
        threads = Executors.newCachedThreadPool(
                work -> new Thread(work, "kroutes-" + name + "-" + started.incrementAndGet()));
        this.within = within;
        turns = new Semaphore(atOnce, true);
        size = atOnce + queueSize;
        places = new Semaphore(size);
        metrics.register("kroutes." + name + ".running", (Gauge<Integer>) running::get);
        metrics.register("kroutes." + name + ".queued", (Gauge<Integer>) this::queued);
    }

    int queued() {
        return Math.max(0, size - places.availablePermits() - running.get());
    }

    /** Whether a search waits, or the next would be refused. */
    boolean isCrowded() {
        return turns.hasQueuedThreads() || places.availablePermits() == 0;
    }

    /** Throws {@link BusyException} if the queue is full. */
    Turn awaitTurn() {
        if (!places.tryAcquire()) {
            throw new BusyException("its queue of searches is full");
        }
        turns.acquireUninterruptibly();
        if (within != null) {
            within.turns.acquireUninterruptibly();
        }
        return new Turn();
    }

    /** Null unless one is free and no search waits for it. Not for a lane within another. */
    @Nullable
    Turn spareTurn() {
        if (turns.hasQueuedThreads() || !places.tryAcquire()) {
            return null;
        }
        if (!turns.tryAcquire()) {
            places.release();
            return null;
        }
        return new Turn();
    }

    void stop(int seconds) throws InterruptedException {
        threads.shutdownNow();
        threads.awaitTermination(seconds, TimeUnit.SECONDS);
    }

    final class Turn implements AutoCloseable {
        private boolean held = true;

        private Turn() {
            running.incrementAndGet();
        }

        /** Gives it up before it is closed. */
        void end() {
            if (held) {
                held = false;
                places.release();
                running.decrementAndGet();
                if (within != null) {
                    within.turns.release();
                }
                turns.release();
            }
        }

        @Override
        public void close() {
            end();
        }
    }
}
