package org.kroutes.diff.report;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.kroutes.hopper.load.io.WholeFile;

/** The folder of a comparison. Files get their names only when all are complete, so a failed run spoils no earlier one. */
public final class DiffFolder implements Closeable {
    public static final String PAIRS = "pairs.csv";
    public static final String REPORT = "report.html";
    static final String WAYS = "ways.csv";
    static final String ROUTE_LINES = "routes.geojson";
    static final String WAY_LINES = "ways.geojson";

    private static final List<String> FILES = List.of(PAIRS, WAYS, ROUTE_LINES, WAY_LINES, REPORT);

    private final Path folder;
    private final List<WholeFile> files = new ArrayList<>();

    DiffFolder(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
    }

    /** Refuses a folder that cannot be written, or not without loss, before anything slow is done. */
    public static void check(Path folder, boolean overwrite, @Nullable Path pairs) throws IOException {
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing)) {
            throw new IllegalArgumentException("--out needs a folder, but " + existing + " is a file");
        }
        if (!Files.isWritable(existing)) {
            throw new IllegalArgumentException("--out cannot be written: " + existing + " is read-only");
        }
        for (Path file :
                FILES.stream().map(folder::resolve).filter(Files::exists).toList()) {
            if (pairs != null && Files.exists(pairs) && Files.isSameFile(pairs, file)) {
                throw new IllegalArgumentException("--out would replace the file of --pairs: " + file);
            }
            if (Files.isDirectory(file)) {
                throw new IllegalArgumentException(file + " is a folder. Give another --out");
            }
            if (!overwrite) {
                throw new IllegalArgumentException(file + " exists already. Give --overwrite, or another --out");
            }
        }
    }

    /** Close the writer before {@link #finish}. */
    Writer write(String name) throws IOException {
        WholeFile file = new WholeFile(folder.resolve(name));
        files.add(file);
        return file.writer();
    }

    void finish() throws IOException {
        WholeFile.commit(files);
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(files.toArray(WholeFile[]::new));
    }
}
