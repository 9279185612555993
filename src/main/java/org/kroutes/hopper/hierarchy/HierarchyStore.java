package org.kroutes.hopper.hierarchy;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.kroutes.graph.Network;
import org.kroutes.hopper.hierarchy.PrepareSetting.Target;
import org.kroutes.hopper.load.cache.FolderLock;
import org.kroutes.hopper.load.io.Folders;
import org.kroutes.hopper.load.io.Progress;
import org.kroutes.search.potential.Hierarchy;

/**
 * The hierarchies of a graph, in a folder within its own that GraphHopper takes no notice of. A file is written under
 * a scratch name and renamed when complete, so only writers need the lock, and a kill loses only the one under way.
 */
final class HierarchyStore {
    static final String FOLDER = "kroutes-hierarchies";

    private static final String LOCK = "kroutes.lock";
    private static final String SCRATCH = "unfinished";
    private static final String ENDING = ".hierarchy";

    private final Path folder;
    private final Collection<String> profiles;
    private final Progress progress;

    /** @param profiles all that the graph has */
    HierarchyStore(Path graph, Collection<String> profiles, Progress progress) {
        folder = graph.resolve(FOLDER);
        this.profiles = profiles;
        this.progress = progress;
    }

    /** Whether there is a file, fit or not. */
    boolean has(Target target) {
        return Files.exists(file(target));
    }

    Optional<Hierarchy> find(Target target, Network network) {
        return read(target, new HierarchyFile(network), progress::note);
    }

    /**
     * Builds and stores a hierarchy, unless another process has done so meanwhile.
     *
     * @throws IOException if the folder cannot be written, which shows before anything is built
     */
    Optional<Hierarchy> add(Target target, Network network, Supplier<Optional<Hierarchy>> builder) throws IOException {
        Files.createDirectories(folder);
        return FolderLock.holding(folder, LOCK, progress, () -> {
            HierarchyFile content = new HierarchyFile(network);
            Optional<Hierarchy> builtMeanwhile = read(target, content, saidAlready -> {});
            if (builtMeanwhile.isPresent()) {
                return builtMeanwhile;
            }
            removeStale(target);
            Files.delete(Files.createFile(folder.resolve(SCRATCH)));
            Optional<Hierarchy> built = builder.get();
            built.ifPresent(hierarchy -> write(target, content, hierarchy));
            return built;
        });
    }

    private Optional<Hierarchy> read(Target target, HierarchyFile content, Consumer<String> notes) {
        try {
            return Optional.of(content.read(file(target)));
        } catch (NoSuchFileException notStored) {
            return Optional.empty();
        } catch (IOException e) {
            String why = e instanceof HierarchyFile.Unfit ? e.getMessage() : "cannot be read (" + reason(e) + ")";
            notes.accept(file(target) + " " + why + ", so it is not used");
            return Optional.empty();
        }
    }

    /** A full disk must not cost the work that was done. */
    private void write(Target target, HierarchyFile content, Hierarchy hierarchy) {
        Path scratch = folder.resolve(SCRATCH);
        try {
            content.write(hierarchy, scratch);
            Files.move(scratch, file(target), ATOMIC_MOVE);
        } catch (IOException e) {
            scratch.toFile().delete();
            progress.note(cannotWrite(e) + ", so " + target + " is not kept for the next start");
        }
    }

    /** What a killed process left, the target's unfit file, and those of profiles that are gone. */
    private void removeStale(Target target) throws IOException {
        Folders.delete(folder.resolve(SCRATCH));
        Folders.delete(file(target));
        for (Path file : Folders.list(folder)) {
            String name = Folders.name(file);
            if (name.endsWith(ENDING) && !profiles.contains(name.substring(0, name.indexOf('.')))) {
                Folders.delete(file);
            }
        }
    }

    String cannotWrite(IOException e) {
        return "Cannot write to " + folder + " (" + reason(e) + ")";
    }

    private static String reason(IOException e) {
        return e instanceof FileSystemException failure ? Folders.reason(failure) : String.valueOf(e.getMessage());
    }

    /** GraphHopper allows only lower-case letters, digits, "_" and "-" in a profile's name. */
    private Path file(Target target) {
        return folder.resolve(target.profile() + "." + target.cost() + ENDING);
    }
}
