package org.kroutes.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;

/**
 * Ends the process if a background thread runs out of memory during an import. GraphHopper would otherwise wait for
 * ever for the PBF block that the thread was decoding.
 */
final class ImportGuard {
    interface Import<T> {
        T run() throws IOException;
    }

    private ImportGuard() {}

    static <T> T watch(PrintStream err, Import<T> work) throws IOException {
        // Made now, while there is memory.
        byte[] message = ("kroutes: " + Failure.outOfMemory() + System.lineSeparator()).getBytes(UTF_8);
        Thread.UncaughtExceptionHandler previous = Thread.getDefaultUncaughtExceptionHandler();
        Thread.setDefaultUncaughtExceptionHandler((thread, thrown) -> {
            if (thrown instanceof OutOfMemoryError) {
                // Holding the stream keeps a second failing thread from repeating the message.
                synchronized (err) {
                    err.write(message, 0, message.length);
                    Runtime.getRuntime().halt(Main.BAD_INPUT);
                }
            }
            thrown.printStackTrace(err);
        });
        try {
            return work.run();
        } finally {
            Thread.setDefaultUncaughtExceptionHandler(previous);
        }
    }
}
