package org.kroutes.hopper.hierarchy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.kroutes.hopper.load.cache.FolderLock;
import org.kroutes.hopper.load.io.Folders;
import org.kroutes.hopper.load.io.Progress;
import org.kroutes.hopper.load.io.WholeFile;
import org.kroutes.hopper.load.io.WriteException;
import org.kroutes.search.hierarchy.Hierarchy;
import org.kroutes.search.hierarchy.Shape;

/**
 * The order of a graph, in a folder within its own that GraphHopper takes no notice of. The file appears whole, so
 * only writers need the lock. Version 1.1.0 keeps its own files in the same folder, under the same lock; they are left
 * alone.
 */
final class OrderStore {
    static final String FOLDER = "kroutes-hierarchies";
    static final String FILE = "graph.order";
    private static final String LOCK = "kroutes.lock";

    private final Path folder;
    private final Shape shape;
    private final Progress progress;

    OrderStore(Path graph, Shape shape, Progress progress) {
        folder = graph.resolve(FOLDER);
        this.shape = shape;
        this.progress = progress;
    }

    /** Whether there is a file, fit or not. */
    boolean hasFile() {
        return Files.exists(folder.resolve(FILE));
    }

    Optional<Hierarchy> find() {
        return read(progress::note);
    }

    /**
     * Builds a hierarchy and stores its order, unless another process has done so meanwhile.
     *
     * @throws IOException if the folder cannot be written, which shows before anything is built
     */
    Optional<Hierarchy> add(Supplier<Optional<Hierarchy>> builder) throws IOException {
        Files.createDirectories(folder);
        return FolderLock.holding(folder, LOCK, progress, () -> {
            Optional<Hierarchy> builtMeanwhile = read(saidAlready -> {});
            if (builtMeanwhile.isPresent()) {
                return builtMeanwhile;
            }
            Folders.delete(folder.resolve(FILE));
            new WholeFile(folder.resolve(FILE)).close();
            Optional<Hierarchy> built = builder.get();
            built.ifPresent(this::write);
            return built;
        });
    }

    private Optional<Hierarchy> read(Consumer<String> notes) {
        Path file = folder.resolve(FILE);
        try {
            return hasFile()
                    ? Optional.of(Hierarchy.of(shape, new BitSet(), OrderFile.read(file, shape)))
                    : Optional.empty();
        } catch (IOException e) {
            String why =
                    e instanceof OrderFile.Unfit ? e.getMessage() : "cannot be read (" + WriteException.reason(e) + ")";
            notes.accept(file + " " + why + ", so it is not used");
            return Optional.empty();
        }
    }

    /** A full disk must not cost the work that was done. */
    private void write(Hierarchy hierarchy) {
        try {
            OrderFile.write(hierarchy.order(), shape, folder.resolve(FILE));
        } catch (IOException e) {
            progress.note(cannotWrite(e) + ", so the preparation is not kept for the next start");
        }
    }

    String cannotWrite(IOException e) {
        return "Cannot write to " + folder + " (" + WriteException.reason(e) + ")";
    }
}
