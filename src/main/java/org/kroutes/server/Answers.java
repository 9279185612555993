package org.kroutes.server;

import com.codahale.metrics.Gauge;
import com.codahale.metrics.MetricRegistry;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.concurrent.Semaphore;
import org.kroutes.graph.Route;

/**
 * Bounds the memory and the processor time of answers on their way out. Describing 1,000 routes takes far longer than
 * finding them, and a client may read slowly, so this happens after the search has given up its worker.
 */
final class Answers {
    private static final int CHUNK_BYTES = 64 * 1024;
    /** Up to here an answer is no larger than one of /route, and is never refused. */
    private static final int LINKS_OF_A_SMALL_ANSWER = 10_000;
    /** Each large answer also holds a thread of Jetty's, so their number is bounded whatever the heap. */
    private static final int MOST_LARGE_ANSWERS = 64;

    private static final int SHARES = 1024;
    private static final int BYTES_PER_HELD_LINK = 8;
    private static final int BYTES_PER_DESCRIBED_LINK = 1024;

    private final long bytesPerShare;
    private final long sendNanos;
    private final Semaphore memory = new Semaphore(SHARES);
    private final Semaphore turns;

    Answers(Settings settings, MetricRegistry metrics) {
        bytesPerShare = Math.max(1, settings.answerBytes() / SHARES);
        sendNanos = settings.sendTimeout().toNanos();
        turns = new Semaphore(settings.workers(), true);
        metrics.register(
                "kroutes.answers.memory_share", (Gauge<Double>) () -> 1 - memory.availablePermits() / (double) SHARES);
    }

    /** Sets memory aside for these routes until the result is closed, or throws {@link BusyException}. */
    Closeable reserve(List<Route> routes) {
        LongSummaryStatistics links = routes.stream().mapToLong(Route::size).summaryStatistics();
        if (links.getSum() <= LINKS_OF_A_SMALL_ANSWER) {
            return () -> {};
        }
        long bytes = links.getSum() * BYTES_PER_HELD_LINK + links.getMax() * BYTES_PER_DESCRIBED_LINK;
        int shares = (int) Math.min(SHARES, Math.max(SHARES / MOST_LARGE_ANSWERS, bytes / bytesPerShare));
        if (!memory.tryAcquire(shares)) {
            throw new BusyException("it is sending too many large answers");
        }
        return () -> memory.release(shares);
    }

    /** Runs the writer in turns with those of other answers, a chunk at a time. */
    void send(StreamingOutput writer, OutputStream client) throws IOException {
        turns.acquireUninterruptibly();
        try {
            OutputStream chunks = new BufferedOutputStream(new ClientStream(client), CHUNK_BYTES);
            writer.write(chunks);
            chunks.flush();
        } finally {
            turns.release();
        }
    }

    /** Gives up the turn while it waits for the client, and gives up on a client that keeps it waiting. */
    private final class ClientStream extends FilterOutputStream {
        private long waitedNanos;

        ClientStream(OutputStream client) {
            super(client);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            if (waitedNanos > sendNanos) {
                throw new IOException("the client reads too slowly (kroutes.send_timeout_ms)");
            }
            turns.release();
            long start = System.nanoTime();
            try {
                out.write(bytes, offset, length);
            } finally {
                waitedNanos += System.nanoTime() - start;
                turns.acquireUninterruptibly();
            }
        }

        /** Jersey sends the rest when the answer is complete, outside any turn. */
        @Override
        public void flush() {}
    }
}
