package org.kroutes.hopper.load.cache;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.kroutes.hopper.load.io.Folders;
import org.kroutes.hopper.load.io.Progress;
import org.kroutes.hopper.load.io.WholeFile;
import org.kroutes.hopper.load.io.WriteException;

/**
 * A folder of graphs, each in a sub-folder named after its map and its {@link GraphKey}. A graph is built under a
 * scratch name and renamed when complete, and its data never changes afterwards, so only writers need the lock.
 */
public final class GraphCache {
    public static final int MAX_GRAPHS = 12;
    public static final int MAX_GRAPHS_OF_A_MAP = 3;

    /** Also marks the folder as one that kroutes made. */
    private static final String LOCK = "kroutes.lock";

    private static final String SCRATCH = "unfinished";
    private static final Pattern GRAPH_NAME = Pattern.compile(".+-[0-9a-f]{16}");

    public interface Builder {
        GraphFacts build(Path folder) throws IOException;
    }

    public record Entry(Path folder, GraphFacts facts) {}

    private final Path root;
    private final Progress progress;

    public GraphCache(Path root, Progress progress) {
        this.root = root;
        this.progress = progress;
    }

    /** Where the graph with this key belongs. */
    public Path folder(String mapName, String key) {
        String plainName = mapName.replaceAll("[^A-Za-z0-9_-]", "_");
        return root.resolve(plainName.substring(0, Math.min(plainName.length(), 60)) + "-" + key);
    }

    boolean isOf(String mapName, Path graph) {
        String name = Folders.name(graph);
        return graph.equals(folder(mapName, name.substring(name.lastIndexOf('-') + 1)));
    }

    List<Path> graphs() throws IOException {
        return Folders.list(root).stream()
                .filter(folder -> GRAPH_NAME.matcher(Folders.name(folder)).matches() && Files.isDirectory(folder))
                .toList();
    }

    /** The graph in a folder, unless it is missing or damaged. */
    Optional<Entry> open(Path folder) {
        Optional<Entry> entry = GraphManifest.verify(folder).map(facts -> new Entry(folder, facts));
        entry.ifPresent(whole -> markUsed(folder));
        return entry;
    }

    /** The graph in a folder, built first if it is missing or damaged. */
    public Entry get(Path folder, Builder builder) throws IOException {
        Optional<Entry> cached = open(folder);
        if (cached.isPresent()) {
            return cached.get();
        }
        return writing(() -> {
            Optional<GraphFacts> builtMeanwhile = GraphManifest.verify(folder);
            return new Entry(folder, builtMeanwhile.isPresent() ? builtMeanwhile.get() : build(folder, builder));
        });
    }

    /** Keeps a file from the jar here, since GraphHopper reads maps from disk only. */
    public Path store(String name, byte[] content) throws IOException {
        Path file = root.resolve(name);
        if (Files.isRegularFile(file) && Arrays.equals(Files.readAllBytes(file), content)) {
            return file;
        }
        return writing(() -> {
            WholeFile.write(file, content);
            return file;
        });
    }

    private GraphFacts build(Path folder, Builder builder) throws IOException {
        if (Files.exists(folder)) {
            progress.note("The cached graph " + folder + " is damaged, so it is imported again");
            discard(folder);
        }
        Path scratch = Files.createDirectory(root.resolve(SCRATCH));
        GraphFacts facts = builder.build(scratch);
        GraphManifest.write(scratch, facts);
        Files.move(scratch, folder, ATOMIC_MOVE);
        discardLeastRecentlyUsed(folder);
        return facts;
    }

    private <T> T writing(FolderLock.Work<T> work) throws IOException {
        try {
            refuseForeignFolder();
            Files.createDirectories(root);
            return FolderLock.holding(root, LOCK, progress, () -> {
                Folders.delete(root.resolve(SCRATCH));
                try {
                    return work.run();
                } finally {
                    Folders.delete(root.resolve(SCRATCH));
                }
            });
        } catch (FileSystemException | WriteException e) {
            throw new IOException(
                    "Cannot write to the graph cache " + root + " (" + WriteException.reason(e)
                            + "). Make it writable or choose another folder with --cache",
                    e);
        }
    }

    private void refuseForeignFolder() throws IOException {
        List<String> names = Folders.list(root).stream()
                .map(Folders::name)
                .filter(name -> !name.startsWith(".") && !name.equals("lost+found"))
                .toList();
        if (!names.isEmpty() && !Files.exists(root.resolve(LOCK))) {
            throw new IllegalArgumentException("The cache folder " + root + " holds files that kroutes did not make ("
                    + names.get(0) + (names.size() > 1 ? ", ..." : "")
                    + ") and no complete GraphHopper graph. It is left as it is: give --cache a new or empty folder");
        }
    }

    /** At most once an hour. Fails quietly in a read-only cache, where nothing is discarded either. */
    private static void markUsed(Path folder) {
        long now = System.currentTimeMillis();
        if (now - lastUsed(folder) > Duration.ofHours(1).toMillis()) {
            folder.resolve(GraphManifest.FILE).toFile().setLastModified(now);
        }
    }

    private static long lastUsed(Path folder) {
        return folder.resolve(GraphManifest.FILE).toFile().lastModified();
    }

    private void discardLeastRecentlyUsed(Path newest) throws IOException {
        // Read once, since other processes mark graphs while they are sorted.
        Map<Path, Long> lastUse = new HashMap<>();
        for (Path folder : graphs()) {
            if (Files.exists(folder.resolve(GraphManifest.FILE))) {
                lastUse.put(folder, folder.equals(newest) ? Long.MAX_VALUE : lastUsed(folder));
            }
        }
        Map<String, Integer> graphsOfMap = new HashMap<>();
        int kept = 0;
        for (Map.Entry<Path, Long> graph : lastUse.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .toList()) {
            String name = Folders.name(graph.getKey());
            int ofThisMap = graphsOfMap.merge(name.substring(0, name.lastIndexOf('-')), 1, Integer::sum);
            if (ofThisMap <= MAX_GRAPHS_OF_A_MAP && kept < MAX_GRAPHS) {
                kept++;
            } else {
                discard(graph.getKey());
            }
        }
    }

    /** Renames first, so that a kill leaves no half-deleted graph. */
    private void discard(Path folder) throws IOException {
        Folders.delete(Files.move(folder, root.resolve(SCRATCH), ATOMIC_MOVE));
    }
}
