package org.kroutes.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.kroutes.cli.Main;
import org.kroutes.cli.StandInCluster;
import org.kroutes.hopper.load.MapLoader;
import org.kroutes.hopper.load.config.ConfigFile;
import org.kroutes.hopper.load.io.Folders;
import org.kroutes.hopper.load.io.Progress;
import org.kroutes.release.Release.Run;
import org.kroutes.server.KRoutesServer;
import org.kroutes.testing.JavaProcess;
import org.kroutes.testing.Maps;
import org.kroutes.testing.TestServer;

/** The graph caches, configurations, half-written batches and comparisons of the releases still open. */
class ReleasedFilesTest {
    private static final Release WITH_HIERARCHIES = new Release("1.1.0");
    private static final String TRIP = "route --from mill --to school";

    @TempDir
    Path folder;

    static Stream<Arguments> batches() throws IOException {
        return Release.entries("batches.txt", 2);
    }

    static Stream<Arguments> batchesOnMaps() throws IOException {
        return batches().filter(entry -> !entry.get()[2].toString().contains("--network"));
    }

    static Stream<Arguments> sparkBatches() throws IOException {
        return Release.entries("spark-batches.txt", 2);
    }

    static List<Object[]> preparedCalls() throws IOException {
        return Release.entries("calls.txt", 2)
                .map(Arguments::get)
                .filter(entry ->
                        entry[0].equals(WITH_HIERARCHIES) && entry[2].toString().contains("prepared.yml"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"1.0.0, config.yml", "1.0.0, tuned.yml", "1.1.0, config.yml"})
    void aCachedGraphIsUsedWithoutAnImport(Release release, String config) throws IOException {
        Run run = release.run(TRIP + " --config @/" + config, folder, "--cache", release.unpackCache(folder));
        assertThat(run.err()).doesNotContain("Import", "damaged");
        assertThat(run.out()).as(run.err()).contains("3,504.1 m");
    }

    @Test
    void theOriginOfAGraphStandsInForItsMap() throws IOException {
        Path cache = WITH_HIERARCHIES.unpackCache(folder);
        Run run = WITH_HIERARCHIES.run(
                "route --from 23.494633,122.486591 --to 23.507232,122.511458 --osm %/gone/sample-town.osm",
                folder, "--cache", cache);
        // Without its origin, the graph would pass for one of 1.0.0.
        assertThat(run.err()).contains("is missing, so its cached graph").doesNotContain("1.0.0");
        assertThat(run.out()).as(run.err()).contains("3,504.1 m");
    }

    @Test
    void aCacheWithHierarchiesGivesTheSameAnswersAndStillSuitsItsRelease() throws IOException {
        Path cache = WITH_HIERARCHIES.unpackCache(folder.resolve("cache"));
        Run prepared = WITH_HIERARCHIES.run("import --config @/prepared.yml", folder, "--cache", cache);
        assertThat(prepared.exit()).as(prepared.err()).isZero();
        assertThat(prepared.err()).doesNotContain("Import", "damaged");
        assertThat(preparedCalls()).isNotEmpty();
        for (Object[] entry : preparedCalls()) {
            Run run = WITH_HIERARCHIES.run((String) entry[2], folder, "--cache", cache);
            assertThat(run.err()).doesNotContain("Import", "damaged");
            WITH_HIERARCHIES.assertAnswer((String) entry[1], (String) entry[2], run.out());
        }

        Path released = WITH_HIERARCHIES.unpackCache(folder.resolve("released"));
        assertThat(tree(released))
                .filteredOn(file -> file.toString().endsWith(".hierarchy"))
                .hasSize(3);
        for (Path file : tree(released)) {
            Path now = cache.resolve(released.relativize(file));
            if (file.endsWith("kroutes-origin.json")) {
                assertOnlyPathsAreAdded(file, now);
            } else if (Files.isRegularFile(file)) {
                assertThat(Files.mismatch(file, now)).as(now.toString()).isEqualTo(-1);
            }
        }
    }

    /** 1.1.0 takes an origin with a field that it does not know for damaged. */
    private static void assertOnlyPathsAreAdded(Path releasedOrigin, Path origin) throws IOException {
        JsonNode released = new ObjectMapper().readTree(releasedOrigin.toFile());
        JsonNode now = new ObjectMapper().readTree(origin.toFile());
        assertThat(now.fieldNames()).toIterable().containsExactlyInAnyOrder("map", "settings", "paths");
        assertThat(now.get("map")).isEqualTo(released.get("map"));
        assertThat(now.get("settings")).isEqualTo(released.get("settings"));
        assertThat(now.get("paths")).containsAll(released.get("paths"));
    }

    @Test
    void aCacheWithHierarchiesOpensReadOnly() throws IOException, InterruptedException {
        Path cache = WITH_HIERARCHIES.unpackCache(folder.resolve("cache"));
        List<Path> entries = tree(cache);
        String name = (String) preparedCalls().get(0)[1];
        String call = (String) preparedCalls().get(0)[2];
        Path out = folder.resolve(name);
        ProcessBuilder batch = JavaProcess.of(
                "-Xmx256m", Main.class, WITH_HIERARCHIES.arguments(call, folder, "--cache", cache, "--out", out));
        entries.forEach(entry -> entry.toFile().setReadOnly());
        try {
            if (Files.isWritable(cache)) {
                // Root may write anywhere, unless it gives up that capability.
                batch.command()
                        .addAll(0, List.of("setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override"));
            }
            Process process = batch.start();
            String notes = new String(process.getInputStream().readAllBytes(), UTF_8);
            assertThat(process.waitFor()).as(notes).isEqualTo(1);
            assertThat(notes).doesNotContain("Import", "damaged", "Exception");
        } finally {
            entries.forEach(entry -> entry.toFile().setWritable(true));
        }
        WITH_HIERARCHIES.assertAnswer(name, call, Files.readString(out));
        assertThat(tree(cache)).isEqualTo(entries);
    }

    private static List<Path> tree(Path root) throws IOException {
        try (Stream<Path> entries = Files.walk(root)) {
            return entries.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("org.kroutes.release.Release#all")
    void theServerStartsOnTheConfigurationAndTheCache(Release release) throws IOException {
        ConfigFile config = ConfigFile.read(release.file("config.yml"));
        MapLoader loader = new MapLoader(config, null, release.unpackCache(folder), Progress.SILENT);
        KRoutesServer.check(config, 0);
        try (TestServer server = new TestServer(KRoutesServer.start(loader.prepare(), 0))) {
            String trip = "/kroutes?profile=car&point=23.494633,122.486591&point=23.507232,122.511458";
            assertThat(server.get(trip).json().get("paths")).hasSize(3);
        }
    }

    @ParameterizedTest
    @MethodSource("batches")
    void aHalfWrittenBatchIsFinished(Release release, String name, String call) throws IOException {
        assertResumes(release, name, call, release.unpackCache(folder.resolve("cache")));
    }

    @ParameterizedTest
    @MethodSource("batchesOnMaps")
    void aHalfWrittenBatchIsFinishedOnAGraphImportedAnew(Release release, String name, String call) throws IOException {
        assertResumes(release, name, call, Maps.CACHE);
    }

    private void assertResumes(Release release, String name, String call, Path cache) throws IOException {
        for (String file : List.of(name, name + ".resume")) {
            Files.copy(release.file("half-written/" + file), folder.resolve(file));
        }
        Path out = folder.resolve(name);
        Run run = release.run(call + " --resume", folder, "--out", out, "--cache", cache);
        assertThat(run.err()).contains("Resuming after pair");
        release.assertAnswer(name, call, Files.readString(out));
        release.assertSideOutputs(name, folder, run);

        Run again = release.run(call + " --resume", folder, "--out", out, "--cache", cache);
        assertThat(again.exit()).as(again.err()).isEqualTo(run.exit());
    }

    @ParameterizedTest
    @MethodSource("sparkBatches")
    void aHalfWrittenBatchOnSparkIsFinished(Release release, String name, String call) throws IOException {
        Path out = folder.resolve(name);
        PathUtils.copyDirectory(release.file("half-written/" + name), out);
        StandInCluster cluster = new StandInCluster(Files.createDirectory(folder.resolve("driver")), folder);
        Path cache = release.unpackCache(folder.resolve("cache"));
        Run run = release.runOn(cluster, call + " --spark local --resume", folder, "--out", out, "--cache", cache);
        assertThat(cluster.routed).as(run.err()).containsExactly(1);
        assertThat(out.resolve("_SUCCESS")).exists();

        StringBuilder joined = new StringBuilder();
        for (Path part : Folders.list(out)) {
            if (Folders.name(part).startsWith("part-")) {
                String text = Files.readString(part);
                joined.append(joined.isEmpty() ? text : text.substring(text.indexOf('\n') + 1));
            }
        }
        release.assertAnswer(name + ".csv", call, joined.toString());
        release.assertSideOutputs(name + ".csv", folder, run);
    }

    @Test
    void thePairsOfAComparisonServeAsInput() throws IOException {
        Release release = new Release("1.1.0");
        String pairs = "answers/drawn.txt.files/pairs.csv";
        Run run = release.run(
                "diff --osm sample-town --against sample-town-edited -k 1 --out %/ --pairs @/" + pairs,
                folder,
                "--cache",
                Maps.CACHE);
        assertThat(run.exit()).as(run.err()).isEqualTo(1);
        assertThat(trips(folder.resolve("pairs.csv"))).hasSize(12).isEqualTo(trips(release.file(pairs)));
    }

    private static List<List<String>> trips(Path pairs) throws IOException {
        return CSVParser.parse(
                        Files.readString(pairs),
                        CSVFormat.RFC4180.builder().setHeader().get())
                .stream()
                .map(row -> Stream.of("pair", "from_lat", "from_lon", "to_lat", "to_lon", "cost_before")
                        .map(row::get)
                        .toList())
                .toList();
    }
}
