package org.kroutes.server;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A search on a thread of its own. The request's thread watches it, and interrupts it once the client has gone. */
final class RunningSearch<T> {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
    private static final int POLL_MILLIS = 50;

    private final BooleanSupplier clientHasGone;
    private final CompletableFuture<T> outcome;
    private final CountDownLatch ended = new CountDownLatch(1);
    private final long start = System.nanoTime();
    private boolean abandoned;

    /** Null before and after the search, when the thread may be another's. */
    private @Nullable Thread thread;

    private long processorStart;

    RunningSearch(Supplier<T> search, Executor threads, BooleanSupplier clientHasGone) {
        this.clientHasGone = clientHasGone;
        try {
            outcome = CompletableFuture.supplyAsync(() -> run(search), threads);
        } catch (RejectedExecutionException e) {
            throw new BusyException("it is shutting down");
        }
    }

    private T run(Supplier<T> search) {
        runOn(Thread.currentThread());
        try {
            return search.get();
        } finally {
            runOn(null);
            ended.countDown();
        }
    }

    private synchronized void runOn(@Nullable Thread current) {
        thread = current;
        processorStart = THREADS.getCurrentThreadCpuTime();
    }

    /** Waits a moment, and tells whether the search has ended. */
    boolean poll() {
        try {
            if (ended.await(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                return true;
            }
        } catch (InterruptedException e) {
            interrupt();
            Thread.currentThread().interrupt();
            throw new BusyException("it is shutting down");
        }
        abandoned = abandoned || clientHasGone.getAsBoolean();
        if (abandoned) {
            interrupt();
        }
        return false;
    }

    /**
     * Whether it has used that much processor time, or is that old and waits for work that searches share. The clock
     * alone would count a pause of the whole JVM against it.
     */
    synchronized boolean isSlowerThan(Duration time) {
        if (thread == null || System.nanoTime() - start <= time.toNanos()) {
            return false;
        }
        return thread.getState() != Thread.State.RUNNABLE
                || THREADS.getThreadCpuTime(thread.getId()) - processorStart > time.toNanos();
    }

    /** Waits, and returns or throws what the search did. */
    T result() {
        awaitEnd(() -> {});
        try {
            return outcome.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        }
    }

    /** Interrupts it and waits, since it first finishes any work that later searches share. */
    void discard() {
        awaitEnd(this::interrupt);
    }

    private void awaitEnd(Runnable meanwhile) {
        do {
            meanwhile.run();
        } while (!poll());
        if (abandoned) {
            throw new ClientGoneException();
        }
    }

    private synchronized void interrupt() {
        if (thread != null) {
            thread.interrupt();
        }
    }
}
