package org.kroutes.hopper.load.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A failure to write that names the file and the cause. The system's own names only one of them. */
public final class WriteException extends IOException {
    private static final long serialVersionUID = 1;

    private static final String NO_SPACE = "No space left on device";

    private final String reason;

    /** The file is a path or a URI. */
    public WriteException(Object file, IOException cause) {
        super("Cannot write " + file + ": " + reason(cause), cause);
        reason = reason(cause);
    }

    /** Why a write failed. The message of most {@link FileSystemException}s is only the path. */
    public static String reason(IOException e) {
        if (e instanceof WriteException named) {
            return named.reason;
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof FileAlreadyExistsException taken) {
            return taken.getFile() + " is a file";
        }
        if (e instanceof NoSuchFileException) {
            return "it cannot be created";
        }
        String reason = String.valueOf(e instanceof FileSystemException onPath ? onPath.getReason() : e.getMessage());
        return reason.equals(NO_SPACE) ? "the disk is full: " + reason : reason;
    }

    /** A stream whose failures name the file. */
    public static OutputStream naming(Object file, OutputStream out) {
        return naming(file, out, true);
    }

    static OutputStream naming(Object file, OutputStream out, boolean closes) {
        return new OutputStream() {
            @Override
            public void write(int oneByte) throws IOException {
                write(new byte[] {(byte) oneByte}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                try {
                    out.write(bytes, offset, length);
                } catch (IOException e) {
                    throw new WriteException(file, e);
                }
            }

            @Override
            public void close() throws IOException {
                if (closes) {
                    out.close();
                }
            }
        };
    }
}
