package org.kroutes.server;

import jakarta.ws.rs.core.StreamingOutput;
import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.Semaphore;

/**
 * Bounds the processor time of answers on their way out. Describing 1,000 routes takes far longer than finding them,
 * and a client may read slowly, so this happens after the search has given up its worker.
 */
final class Sender {
    private static final int CHUNK_BYTES = 64 * 1024;

    private final long sendNanos;
    private final Semaphore turns;

    Sender(Settings settings) {
        sendNanos = settings.sendTimeout().toNanos();
        turns = new Semaphore(settings.workers(), true);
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
