package org.kroutes.batch.cluster;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import org.kroutes.batch.Batch;
import org.kroutes.format.network.reader.ReadOptions;
import org.kroutes.hopper.hierarchy.PrepareSetting;
import org.kroutes.hopper.load.LoadedMap;
import org.kroutes.hopper.load.PackedMap;
import org.kroutes.hopper.load.config.ConfigFile;
import org.kroutes.hopper.load.io.Folders;
import org.kroutes.hopper.load.io.Progress;
import org.kroutes.trip.NetworkRouter;
import org.kroutes.trip.Request;
import org.kroutes.trip.Router;
import org.kroutes.trip.RouterInputs;

/** The one file that each executor gets: a zip of the job, and of all that the driver's router was opened from. */
public final class Shipment {
    private static final String ORDER = "order.json";
    private static final String MAP = "map";
    private static final String HIERARCHY = "hierarchy";
    private static final ObjectMapper JSON = new ObjectMapper();

    /**
     * The job and the {@link RouterInputs}, whose files are named by their paths within the shipment.
     *
     * @param names for the path of a copy, on the driver or within the shipment, what the user calls the file
     */
    private record Order(
            Job job,
            @Nullable String network,
            ReadOptions reading,
            @Nullable String travelTimes,
            @Nullable Charset timesEncoding,
            Map<String, String> names) {}

    private final FileSystem zip;
    private final FileNames downloads;
    private final Map<String, String> names;

    private Shipment(FileSystem zip, FileNames downloads) {
        this.zip = zip;
        this.downloads = downloads;
        names = new TreeMap<>(downloads.originals());
    }

    public static void ofMap(
            Path file, Job job, RouterInputs inputs, LoadedMap map, ConfigFile config, FileNames downloads)
            throws IOException {
        try (FileSystem zip = create(file)) {
            PackedMap packed = new PackedMap(Files.createDirectories(zip.getPath(MAP)));
            packed.writeConfig(config);
            packed.writeGraph(map);
            new Shipment(zip, downloads).finish(job, inputs, List.of());
        }
    }

    public static void ofNetwork(Path file, Job job, RouterInputs inputs, NetworkRouter router, FileNames downloads)
            throws IOException {
        try (FileSystem zip = create(file)) {
            router.handOverHierarchy(zip.getPath(HIERARCHY));
            new Shipment(zip, downloads).finish(job, inputs, router.file().files());
        }
    }

    private static FileSystem create(Path file) throws IOException {
        return FileSystems.newFileSystem(file, Map.of("create", true, "compressionMethod", "STORED"));
    }

    private void finish(Job job, RouterInputs inputs, List<Path> networkFiles) throws IOException {
        Path network = inputs.network();
        Path times = inputs.travelTimes();
        Order order = new Order(
                job,
                network == null ? null : add("network", network, networkFiles),
                inputs.reading(),
                times == null ? null : add("travel-times", times, List.of(times)),
                inputs.timesEncoding(),
                names);
        Files.write(zip.getPath(ORDER), JSON.writeValueAsBytes(order));
    }

    /**
     * Copies the input of an option, and returns its path within the shipment.
     *
     * @param given the option's value, a file or a folder
     * @param files all that was read for it, which lies in that folder or beside that file
     */
    private String add(String option, Path given, List<Path> files) throws IOException {
        Path base = Files.isDirectory(given) ? given : given.resolveSibling("");
        String folder = option + "/";
        for (Path file : files) {
            String entry = folder + within(base, file);
            Files.createDirectories(zip.getPath(entry).getParent());
            if (!Files.exists(zip.getPath(entry))) {
                copy(option, file, zip.getPath(entry));
                names.put(entry, downloads.restore(file.toString()));
            }
        }
        String entry = zip.getPath(folder + within(base, given)).toString();
        names.put(entry, downloads.restore(given.toString()));
        return entry;
    }

    private static String within(Path base, Path file) {
        Path relative = base.toAbsolutePath()
                .normalize()
                .relativize(file.toAbsolutePath().normalize());
        return relative.startsWith("..")
                ? Folders.name(file)
                : relative.toString().replace('\\', '/');
    }

    private static void copy(String option, Path file, Path entry) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IllegalArgumentException(
                    "With --spark, --" + option + " must be a file, and not a pipe: " + file);
        }
        Files.copy(file, entry);
    }

    /** On an executor: unpacks a shipment into a new folder beside it, and loads the graph for so many tasks at once. */
    public static PartRouter open(Path file, int tasks) throws IOException {
        Path folder = Files.createTempDirectory(file.toAbsolutePath().getParent(), "kroutes");
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            PathUtils.copyDirectory(zip.getPath("/"), folder);
        }
        Order order = JSON.readValue(folder.resolve(ORDER).toFile(), Order.class);
        FileNames names = new FileNames();
        order.names().forEach((entry, name) -> names.add(folder.resolve(entry), name));
        Job job = order.job();
        Request request = job.request();
        return new PartRouter(
                new Batch(router(folder, order, request), request, job.layout(), tasks), job.work(), names);
    }

    private static Router router(Path folder, Order order, Request request) throws IOException {
        RouterInputs inputs = new RouterInputs(
                order.network() == null ? null : folder.resolve(order.network()),
                order.reading(),
                order.travelTimes() == null ? null : folder.resolve(order.travelTimes()),
                order.timesEncoding());
        Consumer<String> toldByTheDriver = warning -> {};
        if (inputs.network() != null) {
            NetworkRouter router = inputs.onNetwork(inputs.readTravelTimes(), toldByTheDriver);
            router.takeOverHierarchy(folder.resolve(HIERARCHY));
            return router;
        }
        PackedMap map = new PackedMap(folder.resolve(MAP));
        ConfigFile config = map.config();
        Router router = RouterInputs.onMap(map.load(), config, inputs.readTravelTimes(), toldByTheDriver);
        router.prepareFor(order.job().pairs(), request, PrepareSetting.of(config.graphHopper()), Progress.SILENT);
        return router;
    }
}
