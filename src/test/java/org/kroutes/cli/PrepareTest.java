package org.kroutes.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kroutes.hopper.load.MapLoader;
import org.kroutes.hopper.load.PreparedMap;
import org.kroutes.hopper.load.io.Folders;
import org.kroutes.hopper.load.io.Progress;
import org.kroutes.server.KRoutesServer;
import org.kroutes.testing.JavaProcess;
import org.kroutes.testing.Maps;
import org.kroutes.testing.TestServer;

/** What each command prepares on a made-up map that counts as large: one ring road of many short ways. */
class PrepareTest {
    private static final int JUNCTIONS = 150_000;
    private static final String ROUTE = "route --from 1,1 --to 1,1.01 -k 1";

    @TempDir
    private static Path folder;

    private static PreparedMap imported;
    private static Path hierarchies;

    @BeforeAll
    static void importTheRoad() throws IOException {
        try (Writer osm = Files.newBufferedWriter(folder.resolve("road.osm"))) {
            osm.write("<osm version='0.6'>\n");
            for (int id = 1; id <= JUNCTIONS; id++) {
                double lat = id <= JUNCTIONS / 2 ? 1 : 1.001;
                double lon = (9_999 + Math.min(id, JUNCTIONS + 1 - id)) / 1e4;
                osm.write("<node id='" + id + "' lat='" + lat + "' lon='" + lon + "'/>\n");
            }
            for (int id = 1; id <= JUNCTIONS; id++) {
                osm.write("<way id='" + id + "'><nd ref='" + id + "'/><nd ref='" + (id % JUNCTIONS + 1)
                        + "'/><tag k='highway' v='primary'/></way>\n");
            }
            osm.write("</osm>");
        }
        String map = folder.resolve("road.osm").toString();
        imported = new MapLoader(Maps.config(), map, folder.resolve("cache"), Progress.SILENT).prepare();
        hierarchies = imported.directory().resolve("kroutes-hierarchies");
    }

    @BeforeEach
    void forgetWhatWasPrepared() throws IOException {
        Folders.delete(hierarchies);
    }

    private static String[] arguments(String words, String... further) {
        Stream<String> map = Stream.of("--osm=" + folder.resolve("road.osm"), "--cache=" + folder.resolve("cache"));
        return Stream.of(Stream.of(words.split(" ")), Stream.of(further), map)
                .flatMap(part -> part)
                .toArray(String[]::new);
    }

    private static Call call(String words, String... further) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = Main.run(arguments(words, further), out, err);
        return new Call(exit, out.toString(UTF_8), err.toString(UTF_8));
    }

    private static String configWith(String line) throws IOException {
        String text = Files.readString(Path.of("config.yml")).replace("\ngraphhopper:", "\ngraphhopper:\n  " + line);
        return "--config=" + Files.writeString(folder.resolve("config.yml"), text);
    }

    private static String pairs(int count) throws IOException {
        String rows = "from_lat,from_lon,to_lat,to_lon\n" + "1,1,1,1.01\n".repeat(count);
        return "--pairs=" + Files.writeString(folder.resolve("pairs.csv"), rows);
    }

    private static List<String> stored() throws IOException {
        return Folders.list(hierarchies).stream()
                .map(Folders::name)
                .filter(name -> !name.endsWith(".lock"))
                .toList();
    }

    @Test
    void importLeavesNothingForLaterAndASingleRouteOnlyUsesWhatIsThere() throws IOException {
        Call before = call(ROUTE);
        assertThat(before.err()).contains("map is not prepared", "kroutes import");
        assertThat(hierarchies).doesNotExist();

        Call importing = call("import");
        assertThat(importing.err()).contains("Preparing the map").doesNotContain("Importing");
        assertThat(importing.out()).contains("Prepared  for every profile");

        Call after = call(ROUTE);
        assertThat(after.out()).isEqualTo(before.out());
        assertThat((after.err() + call("import").err()).toLowerCase(Locale.ROOT))
                .doesNotContain("prepar");
    }

    @Test
    void aBatchPreparesTheMapIfItIsLongEnough() throws IOException {
        assertThat(call("batch -k 1 --cost time", pairs(99)).err()).contains("map is not prepared");
        assertThat(call("batch -k 1 --cost time", pairs(100)).exit()).isZero();

        assertThat(stored()).containsExactly("graph.order");
        assertThat(call(ROUTE + " --cost weight").err()).doesNotContainIgnoringCase("prepar");
    }

    @Test
    void noneAndAListAreObeyed() throws IOException {
        assertThat(call("import", configWith("kroutes.prepare: none")).exit()).isZero();
        String weightOnly = configWith("kroutes.prepare: car:weight");
        assertThat(call("batch -k 1", pairs(200), weightOnly).exit()).isZero();
        assertThat(hierarchies).doesNotExist();

        assertThat(call(ROUTE + " --cost weight", weightOnly).exit()).isZero();
        assertThat(stored()).containsExactly("graph.order");
    }

    @Test
    void aFaultySettingStopsEachCommandAtOnce() throws IOException {
        String config = configWith("kroutes.prepare: car:fast");
        for (String command : List.of("import", "server --port 0", ROUTE, "batch " + pairs(1))) {
            call(command, config).assertRefused("kroutes.prepare has 'car:fast'");
        }
    }

    @Test
    void aServerWithTravelTimesStoresTheOneOrder() throws IOException {
        String times = Files.writeString(folder.resolve("times.csv"), "way_id,start,end,speed_kmh\n1,07:00,09:00,10\n")
                .toString();
        PreparedMap map = new PreparedMap(
                imported.directory(),
                imported.config().edit(section -> section.put("kroutes.travel_times", times)),
                imported.info());
        try (TestServer server = new TestServer(KRoutesServer.start(map, 0))) {
            assertThat(stored()).containsExactly("graph.order");
            assertThat(server.get("/kroutes?profile=car&point=1,1&point=1,1.01").status())
                    .isEqualTo(200);
        }
    }

    @Test
    void aCacheThatCannotBeWrittenWorksAndSaysSo() throws IOException {
        // Unlike permissions, this stops root too.
        Files.createFile(hierarchies);

        Call batch = call("batch -k 1", pairs(200));
        assertThat(batch.exit()).isZero();
        assertThat(batch.err()).contains("Cannot write to " + hierarchies, "the map is prepared in memory");
        assertThat(call("import").err()).contains("the map is not prepared").doesNotContain("Preparing");
    }

    @Test
    void afterAKillTwoProcessesPrepareOnceBetweenThem() throws Exception {
        Process killed = JavaProcess.start("-Xmx256m", Main.class, arguments("import"));
        assertThat(killed.inputReader().lines().anyMatch("Preparing the map"::equals))
                .isTrue();
        killed.destroyForcibly().waitFor();
        // It may have finished before the signal came.
        Files.deleteIfExists(hierarchies.resolve("graph.order"));

        Process one = JavaProcess.start("-Xmx256m", Main.class, arguments("import"));
        Process other = JavaProcess.start("-Xmx256m", Main.class, arguments("import"));
        List<String> lines = Stream.of(one, other)
                .flatMap(process -> process.inputReader().lines())
                .toList();
        assertThat(List.of(one.waitFor(), other.waitFor())).as("%s", lines).containsOnly(0);
        assertThat(lines).filteredOn(line -> line.startsWith("Preparing")).containsExactly("Preparing the map");
        assertThat(stored()).containsExactly("graph.order");
    }
}
