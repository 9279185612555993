package org.kroutes.batch;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOConsumer;
import org.kroutes.hopper.load.io.WriteException;

/**
 * A batch's output in a file, locked against other runs and with a {@link Journal} beside it. Resuming keeps the slices
 * that both files have in full, whichever of the two got further, so neither needs to be forced to disk.
 */
public final class OutputFile implements Output {
    /** What to do if the file is there already. */
    public enum IfExists {
        REFUSE,
        OVERWRITE,
        RESUME
    }

    private static final int BUFFER = 1 << 16;

    private final Path path;
    private final FileChannel channel;
    private final Journal journal;
    private final CRC32 crc = new CRC32();
    private final OutputStream stream;
    private final Totals earlier = new Totals();
    private long keptBytes;

    private OutputFile(Path path, FileChannel channel, Journal journal) {
        this.path = path;
        this.channel = channel;
        this.journal = journal;
        stream = new BufferedOutputStream(new CheckedOutputStream(Channels.newOutputStream(channel), crc), BUFFER);
    }

    /** Refuses what {@link #open} would refuse at first sight, for callers that have a map to import before. */
    public static void check(Path path, IfExists ifExists) {
        Path folder = path.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(path)) {
            throw new IllegalArgumentException("Cannot write " + path + ": it is a folder");
        }
        if (!Files.isDirectory(folder)) {
            throw new IllegalArgumentException("Cannot write " + path + ": there is no folder " + folder);
        }
        if (!Files.isWritable(Files.exists(path) ? path : folder)) {
            throw new IllegalArgumentException("Cannot write " + path + ": permission denied");
        }
        if (ifExists == IfExists.REFUSE && Files.exists(path)) {
            throw exists(path);
        }
    }

    /** The file that a run keeps beside its output. */
    public static Path journalOf(Path path) {
        return Journal.pathFor(path);
    }

    /** Refuses a file that has the name of the output's journal, and is none. */
    public static void checkJournal(Path path, IfExists ifExists) throws IOException {
        Path journal = Journal.pathFor(path);
        if (ifExists != IfExists.OVERWRITE && Files.exists(journal) && !Files.exists(path) && !Journal.isOne(journal)) {
            throw new IllegalArgumentException(
                    journal + " exists already, and is not from a batch; add --overwrite to replace it");
        }
    }

    /** Whether a run has begun to write the file, and had no such setting. */
    public static boolean startedWithout(Path path, String setting) throws IOException {
        if (!wasStarted(path)) {
            return false;
        }
        try (Journal journal = new Journal(path)) {
            JsonNode header = journal.readHeader();
            return Journal.isHeader(header) && !Journal.settings(header).containsKey(setting);
        }
    }

    public static boolean wasStarted(Path path) {
        return Files.exists(path) && Files.exists(Journal.pathFor(path));
    }

    /** Opens the file. The settings are all that the output depends on; resuming with others is refused. */
    public static OutputFile open(Path path, IfExists ifExists, Map<String, String> settings) throws IOException {
        FileChannel channel = null;
        Journal journal = null;
        try {
            boolean isNew = !Files.exists(path);
            channel = FileChannel.open(path, READ, WRITE, ifExists == IfExists.REFUSE ? CREATE_NEW : CREATE);
            lock(channel, path);
            boolean resume = ifExists == IfExists.RESUME && !(isNew && channel.size() == 0);
            if (resume && channel.size() > 0 && !Files.exists(Journal.pathFor(path))) {
                throw notResumable(path, Journal.pathFor(path) + " is missing");
            }
            journal = new Journal(path);
            OutputFile file = new OutputFile(path, channel, journal);
            if (resume) {
                file.resume(settings);
            } else {
                channel.truncate(0);
                journal.restart(settings);
            }
            return file;
        } catch (FileAlreadyExistsException e) {
            throw exists(path);
        } catch (IOException e) {
            IOUtils.closeQuietly(journal, channel);
            throw new WriteException(path, e);
        } catch (RuntimeException e) {
            IOUtils.closeQuietly(journal, channel);
            throw e;
        }
    }

    /** The lock ends with the process, however that ends. */
    private static void lock(FileChannel channel, Path path) throws IOException {
        boolean locked;
        try {
            locked = channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            locked = false;
        }
        if (!locked) {
            throw new IllegalArgumentException("Another run is writing " + path + "; let it end, or name another file");
        }
    }

    private void resume(Map<String, String> settings) throws IOException {
        JsonNode header = journal.readHeader();
        if (!Journal.isHeader(header)) {
            if (channel.size() > 0) {
                throw notResumable(path, Journal.pathFor(path) + " is damaged");
            }
            journal.restart(settings);
            return;
        }
        List<String> differences = Journal.differences(header, settings);
        if (!differences.isEmpty()) {
            throw notResumable(path, "it was started with " + String.join(", ", differences));
        }
        journal.keep();
        ByteBuffer buffer = ByteBuffer.allocate(BUFFER);
        Journal.Entry entry = journal.readEntry();
        while (entry != null && keptBytes + entry.bytes() <= channel.size()) {
            if (checksum(entry.bytes(), buffer) != entry.crc()) {
                throw notResumable(
                        path,
                        "it has been changed since, after pair "
                                + earlier.tally().pairs());
            }
            journal.keep();
            keptBytes += entry.bytes();
            earlier.add(entry.pairs());
            entry = journal.readEntry();
        }
    }

    private long checksum(long bytes, ByteBuffer buffer) throws IOException {
        crc.reset();
        for (long left = bytes; left > 0; left -= buffer.limit()) {
            IOUtils.readFully(channel, buffer.clear().limit((int) Math.min(left, BUFFER)));
            crc.update(buffer.flip());
        }
        return crc.getValue();
    }

    @Override
    public Totals earlier() {
        return earlier;
    }

    @Override
    public void append(IOConsumer<OutputStream> slice, Totals pairs) throws IOException {
        try {
            // Drops the half slice of a killed run. A finished file is never appended to, and so stays as it is.
            channel.truncate(keptBytes).position(keptBytes);
            crc.reset();
            slice.accept(stream);
            stream.flush();
            journal.write(new Journal.Entry(channel.position() - keptBytes, crc.getValue(), pairs));
            keptBytes = channel.position();
        } catch (IOException e) {
            throw new IOException(
                    "Cannot write " + path + ": " + WriteException.reason(e)
                            + "; once that is mended, --resume continues",
                    e);
        }
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(journal, channel);
    }

    /** The refusal of an output, a path or a URI, that is there already. */
    public static IllegalArgumentException exists(Object path) {
        return new IllegalArgumentException(
                path + " exists already; add --resume to continue it, or --overwrite to replace it");
    }

    public static IllegalArgumentException notResumable(Object path, String cause) {
        return new IllegalArgumentException("Cannot resume " + path + ": " + cause + "; --overwrite starts afresh");
    }
}
