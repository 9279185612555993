package org.kroutes.trip;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.apache.commons.io.function.IOConsumer;

/**
 * Runs tasks on several threads and hands their results on in the order of submission, on the submitting thread. At
 * most {@code window} tasks are under way or waiting their turn, which bounds memory however many there are.
 */
final class OrderedWork<T> implements AutoCloseable {
    private final ExecutorService workers;
    private final int window;
    private final IOConsumer<T> receiver;
    private final Deque<Future<T>> pending = new ArrayDeque<>();

    OrderedWork(int threads, int window, IOConsumer<T> receiver) {
        this.window = window;
        this.receiver = receiver;
        workers = Executors.newFixedThreadPool(threads, task -> {
            Thread thread = new Thread(task, "kroutes-pairs");
            thread.setDaemon(true);
            return thread;
        });
    }

    void submit(Supplier<T> task) throws IOException {
        while (pending.size() >= window
                || (!pending.isEmpty() && pending.element().isDone())) {
            handOnOldest();
        }
        pending.add(workers.submit(task::get));
    }

    void finish() throws IOException {
        while (!pending.isEmpty()) {
            handOnOldest();
        }
    }

    private void handOnOldest() throws IOException {
        try {
            receiver.accept(pending.remove().get());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("The work on the pairs was interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }

    /** Abandons what is not yet handed on. */
    @Override
    public void close() {
        workers.shutdownNow();
    }
}
