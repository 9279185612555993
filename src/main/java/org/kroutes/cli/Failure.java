package org.kroutes.cli;

import com.google.common.base.Throwables;
import com.graphhopper.jackson.MultiException;
import com.graphhopper.util.exceptions.ConnectionNotFoundException;
import com.graphhopper.util.exceptions.MaximumNodesExceededException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.kroutes.search.SearchLimitException;

/** The one line and the exit code that an exception ends a command with. */
record Failure(String message, int exitCode) {
    static Failure of(Throwable thrown) {
        if (Throwables.getRootCause(thrown) instanceof OutOfMemoryError) {
            return new Failure(outOfMemory(), Main.BAD_INPUT);
        }
        if (thrown instanceof UncheckedIOException unchecked
                && unchecked.getCause() != null
                && unchecked.getCause().toString().equals(unchecked.getMessage())) {
            return of(unchecked.getCause());
        }
        if (thrown instanceof MultiException several) {
            List<Failure> parts = several.getErrors().stream().map(Failure::of).toList();
            return new Failure(
                    parts.stream().map(Failure::message).collect(Collectors.joining("; ")),
                    parts.stream().mapToInt(Failure::exitCode).max().orElse(Main.BAD_INPUT));
        }
        boolean noRoute = thrown instanceof ConnectionNotFoundException
                || thrown instanceof MaximumNodesExceededException
                || thrown instanceof SearchLimitException;
        return new Failure(oneLine(describe(thrown)), noRoute ? Main.NO_ROUTE : Main.BAD_INPUT);
    }

    /** Also drops control characters, which a message may quote from a file. */
    static String oneLine(String message) {
        return message.strip().replaceAll("\\s*\\R\\s*", " ").replaceAll("\\p{Cc}", "?");
    }

    private static String describe(Throwable thrown) {
        if (thrown instanceof NoSuchFileException e) {
            return e.getFile() + ": no such file or folder";
        }
        if (thrown instanceof AccessDeniedException e) {
            return e.getFile() + ": permission denied";
        }
        if (thrown instanceof FileAlreadyExistsException e) {
            return e.getFile() + " exists already";
        }
        boolean expected = thrown instanceof IllegalArgumentException
                || thrown instanceof IOException
                || thrown instanceof UncheckedIOException
                || thrown instanceof SearchLimitException;
        return expected
                ? Objects.requireNonNullElse(thrown.getMessage(), thrown.toString())
                : "unexpected " + thrown + ". Run with --verbose for the stack trace";
    }

    static String outOfMemory() {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return "out of memory in a Java heap of " + megabytes + " MB. Allow more, as in JAVA_OPTS=-Xmx"
                + Math.max(1, megabytes / 256) + "g, or use a smaller map or K";
    }
}
