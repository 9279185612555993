package org.kroutes.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kroutes.trip.Fingerprint;

/**
 * The file beside a batch's output that lets it be resumed. Its first line is JSON with the layout's version and the
 * run's settings. Each further line stands for one slice that was written in full. Lines are only appended, and one
 * without its line break does not count, so a run may be killed at any byte.
 */
public final class Journal implements Closeable {
    /** To be raised when this file, the output's layout or the slicing changes. */
    /** A setting that runs before 1.2.0 lack. Such a run is continued either way. */
    public static final String STRETCH_IS_SET = "the limit of --max-stretch";

    private static final int VERSION = 1;

    private static final String VERSION_FIELD = "kroutes_batch";
    private static final int MAX_HEADER_BYTES = 1 << 16;

    /** An entry holds its slice's loads. */
    private static final int MAX_ENTRY_BYTES = 1 << 28;

    private static final Pattern ENTRY = Pattern.compile("(\\d{1,18}) (\\d{1,18}) (.*)");
    private static final String ABSENT = "none";
    private static final ObjectMapper JSON = new ObjectMapper();

    /** A slice: its size and checksum in the output, and its pairs. */
    record Entry(long bytes, long crc, Totals pairs) {}

    private final RandomAccessFile file;
    private final InputStream lines;
    private long readBytes;
    private long keptBytes;

    Journal(Path output) throws IOException {
        file = new RandomAccessFile(pathFor(output).toFile(), "rw");
        lines = new BufferedInputStream(Channels.newInputStream(file.getChannel()));
    }

    static Path pathFor(Path output) {
        return output.resolveSibling(output.getFileName() + ".resume");
    }

    /** Whether a file starts as a journal does, as far as it goes. */
    static boolean isOne(Path file) throws IOException {
        String start = "{\"" + VERSION_FIELD + "\"";
        try (InputStream in = Files.newInputStream(file)) {
            return start.startsWith(new String(in.readNBytes(start.length()), UTF_8));
        }
    }

    /** The first line; a missing node if there is none. */
    JsonNode readHeader() throws IOException {
        String line = readLine(MAX_HEADER_BYTES);
        try {
            return line == null ? MissingNode.getInstance() : JSON.readTree(line);
        } catch (JacksonException e) {
            return MissingNode.getInstance();
        }
    }

    static boolean isHeader(JsonNode header) {
        return header.has(VERSION_FIELD);
    }

    /** What keeps a run with these settings from continuing the one of the header. */
    public static List<String> differences(JsonNode header, Map<String, String> settings) {
        if (header.path(VERSION_FIELD).asInt() != VERSION) {
            return List.of("another version of kroutes");
        }
        Map<String, String> before = settings(header);
        return Stream.concat(settings.keySet().stream(), before.keySet().stream())
                .distinct()
                .filter(name ->
                        !name.equals(STRETCH_IS_SET) || (before.containsKey(name) && settings.containsKey(name)))
                .filter(name -> !Objects.equals(before.get(name), settings.get(name)))
                .map(name -> difference(name, before.getOrDefault(name, ABSENT), settings.getOrDefault(name, ABSENT)))
                .toList();
    }

    private static String difference(String name, String before, String now) {
        if (before.equals(ABSENT) && now.startsWith(Fingerprint.PREFIX)) {
            return "no " + name;
        }
        if (before.startsWith(Fingerprint.PREFIX)) {
            return now.equals(ABSENT) ? name + " (now none)" : "other content in " + name;
        }
        return name + " " + before + " (now " + now + ")";
    }

    static Map<String, String> settings(JsonNode header) {
        Map<String, String> settings = new LinkedHashMap<>();
        header.path("settings").forEachEntry((name, value) -> settings.put(name, value.asText()));
        return settings;
    }

    /** Null after the last whole entry. */
    @Nullable
    Entry readEntry() throws IOException {
        Matcher parts = ENTRY.matcher(Objects.requireNonNullElse(readLine(MAX_ENTRY_BYTES), ""));
        Totals totals = parts.matches() ? Totals.parse(parts.group(3)) : null;
        return totals == null
                ? null
                : new Entry(Long.parseLong(parts.group(1)), Long.parseLong(parts.group(2)), totals);
    }

    /** Marks what has been read so far as true; the next line that is written replaces the rest. */
    void keep() {
        keptBytes = readBytes;
    }

    void restart(Map<String, String> settings) throws IOException {
        keptBytes = 0;
        writeLine(header(settings).toString());
    }

    public static JsonNode header(Map<String, String> settings) {
        return JSON.createObjectNode().put(VERSION_FIELD, VERSION).set("settings", JSON.valueToTree(settings));
    }

    void write(Entry entry) throws IOException {
        writeLine(entry.bytes() + " " + entry.crc() + " " + entry.pairs().toText());
    }

    private @Nullable String readLine(int mostBytes) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int next = lines.read(); next >= 0 && line.size() < mostBytes; next = lines.read()) {
            if (next == '\n') {
                readBytes += line.size() + 1;
                return line.toString(UTF_8);
            }
            line.write(next);
        }
        return null;
    }

    private void writeLine(String line) throws IOException {
        byte[] bytes = (line + "\n").getBytes(UTF_8);
        file.setLength(keptBytes);
        file.seek(keptBytes);
        file.write(bytes);
        keptBytes += bytes.length;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
