package org.kroutes.hopper.load.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A file that appears whole or not at all. Its content is collected in a file without a name, of which a crash or a kill
 * leaves nothing. {@link #commit} copies that to a hidden draft and renames the draft, since Java cannot give a name to
 * an open file. The draft is locked meanwhile. If a kill hits just then, the next writer in that folder finds the lock
 * free and deletes the draft.
 */
public final class WholeFile implements Closeable {
    public static final String DRAFT_ENDING = ".kroutes-part";

    private static final int MOST_LINKS = 40;

    /** The names of this JVM's drafts. Opening and closing one of them a second time would free its lock. */
    private static final Set<String> OWN_DRAFTS = ConcurrentHashMap.newKeySet();

    public interface Text {
        void writeTo(Writer out) throws IOException;
    }

    private final Path file;
    private final Path target;
    private final Path draft;
    private final FileChannel content;
    private @Nullable FileChannel lockedDraft;

    /** Starts an empty file. If the path is a symbolic link, the file behind it is written. */
    public WholeFile(Path file) throws IOException {
        this.file = file;
        target = behindLinks(file);
        deleteAbandonedDrafts(target.resolveSibling(""));
        draft = target.resolveSibling("." + UUID.randomUUID() + DRAFT_ENDING);
        try {
            // Unix removes the name at once, and Windows when the process ends in any way.
            content = FileChannel.open(
                    target.resolveSibling("." + UUID.randomUUID() + DRAFT_ENDING),
                    CREATE_NEW,
                    READ,
                    WRITE,
                    DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw new WriteException(file, e);
        }
    }

    public static void write(Path file, Text text) throws IOException {
        try (WholeFile whole = new WholeFile(file)) {
            try (Writer out = whole.writer()) {
                text.writeTo(out);
            }
            whole.commit();
        }
    }

    public static void write(Path file, byte[] bytes) throws IOException {
        try (WholeFile whole = new WholeFile(file)) {
            whole.stream().write(bytes);
            whole.commit();
        }
    }

    /** Deletes the file that writing to this path would replace, if there is one. */
    public static void delete(Path file) throws IOException {
        Files.deleteIfExists(behindLinks(file));
    }

    /** Unlike {@link Path#toRealPath}, also where no file is yet. */
    private static Path behindLinks(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        for (int links = 0; links < MOST_LINKS && Files.isSymbolicLink(target); links++) {
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private static FileChannel createLocked(Path draft) throws IOException {
        while (true) {
            FileChannel channel = FileChannel.open(draft, CREATE_NEW, WRITE);
            try {
                channel.lock();
            } catch (IOException noLocksHere) {
                // Then no other process gets the lock either.
                return channel;
            }
            // Another process may have taken it for abandoned just before the lock.
            if (Files.exists(draft)) {
                return channel;
            }
            channel.close();
        }
    }

    private static void deleteAbandonedDrafts(Path folder) {
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, ".*" + DRAFT_ENDING)) {
            for (Path draft : drafts) {
                if (!OWN_DRAFTS.contains(Folders.name(draft))
                        && Files.isRegularFile(draft, LinkOption.NOFOLLOW_LINKS)) {
                    deleteIfAbandoned(draft);
                }
            }
        } catch (IOException | DirectoryIteratorException unlisted) {
            // A folder may be writable all the same. If it is not, writing says so.
        }
    }

    private static synchronized void deleteIfAbandoned(Path draft) {
        try (FileChannel channel = FileChannel.open(draft, WRITE);
                FileLock lock = channel.tryLock()) {
            if (lock != null) {
                Files.delete(draft);
            }
        } catch (IOException | OverlappingFileLockException notOurs) {
            // It is gone already, or another user's, or in use.
        }
    }

    /** Appends to the content, without a buffer. Closing the stream leaves the file open. */
    public OutputStream stream() {
        return WriteException.naming(file, Channels.newOutputStream(content), false);
    }

    /** As {@link #stream}, in UTF-8 and with a buffer. Close it before the commit. */
    public Writer writer() {
        return new BufferedWriter(new OutputStreamWriter(stream(), UTF_8));
    }

    /** Reads the finished content from its start. */
    public InputStream read() throws IOException {
        return new FilterInputStream(Channels.newInputStream(content.position(0))) {
            @Override
            public void close() {}
        };
    }

    /** Gives the content the file's name, in place of any file that has it. */
    public void commit() throws IOException {
        commit(List.of(this));
    }

    /** Commits files that belong together. None is renamed until all are on the disk. */
    public static void commit(List<WholeFile> files) throws IOException {
        for (WholeFile whole : files) {
            whole.writeDraft();
        }
        for (WholeFile whole : files) {
            try {
                Files.move(whole.draft, whole.target, ATOMIC_MOVE);
            } catch (IOException e) {
                throw new WriteException(whole.file, e);
            }
        }
    }

    private void writeDraft() throws IOException {
        OWN_DRAFTS.add(Folders.name(draft));
        draft.toFile().deleteOnExit();
        try (content) {
            lockedDraft = createLocked(draft);
            for (long done = 0; done < content.size(); ) {
                done += content.transferTo(done, content.size() - done, lockedDraft);
            }
            // Some file systems report a full disk only here.
            lockedDraft.force(false);
        } catch (IOException e) {
            throw new WriteException(file, e);
        }
    }

    /** Drops what is not committed. */
    @Override
    public void close() throws IOException {
        content.close();
        if (lockedDraft == null) {
            return;
        }
        try {
            lockedDraft.close();
            Files.deleteIfExists(draft);
        } finally {
            OWN_DRAFTS.remove(Folders.name(draft));
        }
    }
}
