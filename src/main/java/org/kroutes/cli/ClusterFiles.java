package org.kroutes.cli;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kroutes.batch.OutputFile.IfExists;
import org.kroutes.batch.bridge.Storage;
import org.kroutes.batch.cluster.Downloads;
import org.kroutes.batch.cluster.FileNames;
import org.kroutes.batch.cluster.PartFolder;
import org.kroutes.hopper.load.io.Folders;
import org.kroutes.hopper.load.io.WholeFile;
import org.kroutes.hopper.load.io.WriteException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Lets the file options of {@code batch} name Hadoop's files, by pointing them at local stand-ins. An option counts as
 * an input if its type is Path, so a new one is fetched without a word here.
 */
final class ClusterFiles implements Closeable {
    private static final String OSM = "--osm";
    private static final String NETWORK = "--network";
    private static final String LOADS = "--loads";
    private static final List<String> NO_INPUTS = List.of("--out", LOADS, "--cache");

    private final CommandSpec spec;
    private final Storage storage;
    private final Path scratch = Files.createTempDirectory("kroutes-batch");
    private final FileNames names = new FileNames();
    private @Nullable String loadsTarget;

    ClusterFiles(CommandSpec spec, Storage storage) throws IOException {
        this.spec = spec;
        this.storage = storage;
    }

    /** An option's value as it was typed: a Path would drop a slash of a URI. Null if it was not given. */
    @Nullable
    String typed(String option) {
        List<String> values = spec.findOption(option).originalStringValues();
        return values.isEmpty() ? null : values.get(0);
    }

    FileNames names() {
        return names;
    }

    Path scratch() {
        return scratch;
    }

    private List<String> inputs() {
        return spec.options().stream()
                .filter(option ->
                        option.type() == Path.class || option.longestName().equals(OSM))
                .filter(option -> !option.originalStringValues().isEmpty())
                .map(OptionSpec::longestName)
                .filter(option -> !NO_INPUTS.contains(option))
                .toList();
    }

    void fetchInputs(PartFolder out) throws IOException {
        Downloads downloads = new Downloads(storage, scratch, names);
        String loads = typed(LOADS);
        for (String option : inputs()) {
            String path = String.valueOf(typed(option));
            String source = downloads.locate(path);
            if (out.owns(source) || (loads != null && storage.qualify(loads).equals(source))) {
                throw new IllegalArgumentException(
                        (out.owns(source) ? "--out" : LOADS) + " would replace " + option + ": " + path);
            }
            Path local = downloads.fetch(path, option.equals(NETWORK));
            spec.findOption(option).setValue(option.equals(OSM) ? local.toString() : local);
        }
    }

    /** Loads that go anywhere but to a local folder of their own are written here first, and compared here. */
    void placeLoads(PartFolder out, IfExists ifExists) throws IOException {
        String loads = typed(LOADS);
        if (loads == null || loads.equals("-")) {
            return;
        }
        String target = storage.qualify(loads);
        if (out.owns(target)) {
            throw new IllegalArgumentException(LOADS + " names a file of --out: " + loads);
        }
        Path local = Downloads.local(target);
        if (local == null || out.holds(target)) {
            if (storage.isFolder(target)) {
                throw new IllegalArgumentException("Cannot write " + loads + ": it is a folder");
            }
            loadsTarget = target;
            local = Files.createTempDirectory(scratch, "loads").resolve(target.substring(target.lastIndexOf('/') + 1));
            names.add(local, loads);
            if (ifExists != IfExists.OVERWRITE && storage.exists(target)) {
                try (InputStream in = storage.open(target)) {
                    Files.copy(in, local);
                }
            }
        }
        spec.findOption(LOADS).setValue(local);
    }

    /** Which tables a network has is known only once it is read. */
    void refuseLoadsOver(List<Path> networkFiles) throws IOException {
        for (Path file : networkFiles) {
            if (loadsTarget != null
                    && storage.qualify(names.restore(file.toString())).equals(loadsTarget)) {
                throw new IllegalArgumentException(LOADS + " would replace " + NETWORK + ": " + file);
            }
        }
    }

    void deleteRemoteLoads() throws IOException {
        if (loadsTarget != null) {
            storage.delete(loadsTarget);
        }
    }

    /** Hadoop has no locks. So the draft has a fixed name, and the next run replaces one that a kill has left. */
    void uploadLoads() throws IOException {
        if (loadsTarget != null) {
            Path local = spec.findOption(LOADS).getValue();
            String draft = loadsTarget + WholeFile.DRAFT_ENDING;
            try {
                try (OutputStream out = storage.create(draft)) {
                    Files.copy(local, out);
                }
                storage.rename(draft, loadsTarget);
            } catch (IOException e) {
                throw new WriteException(loadsTarget, e);
            } finally {
                storage.delete(draft);
            }
        }
    }

    @Override
    public void close() throws IOException {
        Folders.delete(scratch);
    }
}
