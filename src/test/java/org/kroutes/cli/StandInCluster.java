package org.kroutes.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Lists;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.kroutes.batch.bridge.Application.Worker;
import org.kroutes.batch.bridge.Cluster;
import org.kroutes.batch.bridge.Storage;
import org.kroutes.hopper.load.io.Folders;

/**
 * Plays Spark's side of the bridge in this JVM. The driver's folder is out of reach while parts are routed, the parts run
 * backwards, and each has a further attempt that does not count. Paths under {@link #REMOTE} lie in a folder of their own.
 */
public final class StandInCluster implements Cluster, Storage {
    static final String REMOTE = "remote://host";

    public final List<Integer> routed = new ArrayList<>();
    final List<Map<String, Object>> tableRows = new ArrayList<>();
    int failAfterParts = Integer.MAX_VALUE;

    /** Where the last shipment was unpacked. */
    Path executor;

    private final Path driver;
    private final Path remote;

    public StandInCluster(Path driver, Path remote) {
        this.driver = driver;
        this.remote = remote;
    }

    /** As {@link Call#of}, but with no cache added. */
    static Call call(Cluster cluster, String words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = Main.run(words.split(" +"), out, err, false, cluster);
        return new Call(exit, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Runs a command line on this cluster, and returns its exit code. */
    public int execute(String[] args, OutputStream out, OutputStream err) {
        return Main.run(args, out, err, false, this);
    }

    @Override
    public Storage storage() {
        return this;
    }

    @Override
    public void connect(Optional<String> master, OptionalInt cores) {
        routed.clear();
    }

    @Override
    public void run(Path shipment, List<Integer> parts, Receiver receiver) throws IOException {
        executor = Files.createTempDirectory(driver.getParent(), "executor");
        Path copy = Files.copy(shipment, executor.resolve("shipment.zip"));
        Path hidden = Files.move(driver, driver.resolveSibling("out-of-reach"));
        try {
            Worker worker = ClusterEntry.worker(copy, 2);
            for (int part : Lists.reverse(parts)) {
                if (routed.size() == failAfterParts) {
                    throw new IOException("the cluster is gone");
                }
                worker.route(part, 2L * part + 1, this);
                int rows = tableRows.size();
                worker.route(part, 2L * part, this);
                tableRows.subList(rows, tableRows.size()).clear();
                routed.add(part);
                receiver.finished(part, 2L * part + 1);
            }
        } finally {
            Files.move(hidden, driver);
        }
    }

    private Path path(String path) {
        return Path.of(path.replace(REMOTE, remote.toString()).replaceFirst("^file:", ""));
    }

    @Override
    public String qualify(String path) {
        return path.startsWith(REMOTE)
                ? path
                : "file:" + path(path).toAbsolutePath().normalize();
    }

    @Override
    public boolean exists(String path) {
        return Files.exists(path(path));
    }

    @Override
    public boolean isFolder(String path) {
        return Files.isDirectory(path(path));
    }

    @Override
    public long size(String file) throws IOException {
        return Files.size(path(file));
    }

    @Override
    public List<String> list(String folder) throws IOException {
        return Folders.list(path(folder)).stream().map(Folders::name).toList();
    }

    @Override
    public InputStream open(String file) throws IOException {
        return Files.newInputStream(path(file));
    }

    @Override
    public OutputStream create(String file) throws IOException {
        Files.createDirectories(path(file).getParent());
        return Files.newOutputStream(path(file));
    }

    @Override
    public Table createTable(String file, List<Field> fields) throws IOException {
        create(file).close();
        return new Table() {
            @Override
            public void write(List<Object> row) {
                Map<String, Object> named = new LinkedHashMap<>();
                fields.forEach(field -> named.put(field.name(), field.type().cast(row.get(named.size()))));
                tableRows.add(named);
            }

            @Override
            public void close() {}
        };
    }

    @Override
    public void rename(String file, String target) throws IOException {
        Files.move(path(file), path(target), StandardCopyOption.REPLACE_EXISTING);
    }

    @Override
    public void delete(String path) throws IOException {
        Folders.delete(path(path));
    }
}
