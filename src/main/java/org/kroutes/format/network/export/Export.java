package org.kroutes.format.network.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Closer;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.kroutes.format.network.reader.DimacsFiles;
import org.kroutes.hopper.load.io.WholeFile;
import org.kroutes.hopper.load.io.WholeFile.Text;

/** The files of an export. They appear whole or not at all, and are gzipped if their names end in {@code .gz}. */
public final class Export {
    public enum Format {
        CSV,
        GEOJSON,
        DIMACS
    }

    private final Format format;
    private final boolean overwrite;
    private final List<Path> files;

    /**
     * Checks the files at once, so that a refusal need not wait for an import.
     *
     * @param format null to go by the name
     */
    public Export(Path out, @Nullable Format format, boolean overwrite) {
        if (out.toString().equals("-")) {
            throw new IllegalArgumentException("--out must name a file: an export does not go to standard output");
        }
        this.format = format == null ? formatOf(out) : format;
        this.overwrite = overwrite;
        files = this.format == Format.DIMACS ? List.of(out, DimacsFiles.coordinatesOf(out)) : List.of(out);
        files.forEach(this::check);
    }

    private static Format formatOf(Path file) {
        String name = lowerCase(file).replaceFirst("\\.gz$", "");
        if (name.endsWith(".gr") || name.endsWith(".dimacs")) {
            return Format.DIMACS;
        }
        return name.endsWith(".geojson") || name.endsWith(".json") ? Format.GEOJSON : Format.CSV;
    }

    private void check(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new IllegalArgumentException("Cannot write " + file + ": it is a folder or a device, not a file");
        }
        if (Files.exists(file) && !overwrite) {
            throw new IllegalArgumentException(file + " exists already; add --overwrite to replace it");
        }
        if (folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw new IllegalArgumentException("Cannot write " + file + ": its folder is missing or not writable");
        }
    }

    public List<Path> files() {
        return files;
    }

    /** What the written costs are, such as "metres". */
    public String unit(PlainGraph graph) {
        return format == Format.DIMACS ? DimacsWriter.unit(graph) : LinkTableWriter.unit(graph);
    }

    /** Writes the graph. The source says where the data is from, in a format that has comments. */
    public void write(PlainGraph graph, String source) throws IOException {
        List<Text> contents = switch (format) {
            case CSV -> List.of(out -> LinkTableWriter.writeCsv(graph, out));
            case GEOJSON -> List.of(out -> LinkTableWriter.writeGeoJson(graph, out));
            case DIMACS ->
                List.of(
                        out -> DimacsWriter.writeArcs(graph, source, out),
                        out -> DimacsWriter.writeCoordinates(graph, source, out));
        };
        List<WholeFile> drafts = new ArrayList<>();
        try (Closer open = Closer.create()) {
            for (int i = 0; i < files.size(); i++) {
                drafts.add(open.register(new WholeFile(files.get(i))));
                OutputStream bytes = drafts.get(i).stream();
                try (OutputStream packed =
                                lowerCase(files.get(i)).endsWith(".gz") ? new GZIPOutputStream(bytes) : bytes;
                        Writer out = new BufferedWriter(new OutputStreamWriter(packed, UTF_8))) {
                    contents.get(i).writeTo(out);
                }
            }
            files.forEach(this::check);
            WholeFile.commit(drafts);
        }
    }

    private static String lowerCase(Path file) {
        return file.toString().toLowerCase(Locale.ROOT);
    }
}
