package org.kroutes.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.graphhopper.GraphHopper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kroutes.hopper.load.config.ConfigFile;

class DiffCommandTest {
    private static final String EDITED = "diff --osm sample-town --against sample-town-edited";
    private static final String BRIDGE_PAIR = "bridge,\"23.4959,122.5012\",\"23.4956,122.4968\"\n";

    @TempDir
    Path folder;

    private Path out;

    @BeforeEach
    void nameTheOutput() {
        out = folder.resolve("changes");
    }

    private Call diff(String words, Object... further) {
        return Call.of(
                words,
                Stream.concat(Stream.of(further), Stream.of("--overwrite", "--out", out))
                        .toArray());
    }

    private Call file(String name) throws IOException {
        return new Call(0, Files.readString(out.resolve(name)), "");
    }

    private Path pairs(String rows) throws IOException {
        return Files.writeString(folder.resolve("trips.csv"), "id,from,to\n" + rows);
    }

    private Path copy(String original, String name, UnaryOperator<String> edit) throws IOException {
        return Files.writeString(folder.resolve(name), edit.apply(Files.readString(Path.of(original))));
    }

    @Test
    void findsTheEditsOfTheSampleTownAndNothingElse() throws IOException, InterruptedException {
        Call call = diff(EDITED + " --count 200");

        assertThat(call.exit()).as(call.err()).isEqualTo(1);
        assertThat(call.out()).contains("School Bridge");
        List<Map<String, String>> ways = file("ways.csv").rows();
        assertThat(ways)
                .extracting(way -> way.get("way_id") + " " + way.get("change") + " " + way.get("onto"))
                .containsExactlyInAnyOrder(
                        "1011 removed ", "1082 added ", "1025 oneway ", "1061 barrier_added ", "1044 turn_banned 1019");
        assertThat(ways).extracting(way -> -Long.parseLong(way.get("pairs"))).isSorted();
        List<String> blamed = file("pairs.csv").column("ways");
        assertThat(blamed).hasSize(200);
        for (Map<String, String> way : ways) {
            assertThat(blamed)
                    .filteredOn(ids -> ids.contains(way.get("way_id")))
                    .hasSize(Integer.parseInt(way.get("pairs")));
        }
        assertThat(Call.ogrinfo(out.resolve("ways.geojson"))).contains("Feature Count: 5", "Multi Line String");
        assertThat(Call.ogrinfo(out.resolve("routes.geojson"))).contains("Line String", "Extent: (122.48");
        try (Stream<Path> files = Files.list(out)) {
            assertThat(files).hasSize(5);
        }
    }

    @Test
    void drawnPairsDependOnTheSeedAloneAndCanBeUsedAgain() throws IOException {
        diff(EDITED + " --count 60 --threads 1");
        Call first = file("pairs.csv");
        diff(EDITED + " --count 60 --threads 3");
        assertThat(file("pairs.csv")).isEqualTo(first);
        diff(EDITED + " --count 60 --seed 2");
        assertThat(file("pairs.csv")).isNotEqualTo(first);
        diff(EDITED, "--pairs", Files.writeString(folder.resolve("again.csv"), first.out()));
        assertThat(file("pairs.csv")).isEqualTo(first);
    }

    @Test
    void costsAreThoseOfBatch() throws IOException {
        Path pairs = pairs("work,mill,school\n" + BRIDGE_PAIR);
        diff(EDITED + " -k 1 --cost time", "--pairs", pairs);

        assertThat(file("pairs.csv").column("cost_before"))
                .isEqualTo(Call.of("batch -k 1 --cost time --pairs", pairs).column("cost"));
        assertThat(file("pairs.csv").column("cost_after").get(1))
                .isEqualTo(Call.of("batch -k 1 --cost time --osm sample-town-edited --pairs", pairs(BRIDGE_PAIR))
                        .column("cost")
                        .get(0));
    }

    @Test
    void hierarchiesOnBothMapsChangeNoResult() throws IOException {
        diff(EDITED + " --count 20");
        List<String> prepared = file("pairs.csv").column("status");
        Path config = copy(
                "config.yml", "plain.yml", yaml -> yaml.replaceFirst("# kroutes.prepare:.*", "kroutes.prepare: none"));

        // A cache of its own shows that nothing was prepared.
        String[] call = Call.arguments(EDITED + " --count 20 --overwrite --out", out, "--config", config);
        call[call.length - 1] = folder.resolve("graphs").toString();
        ByteArrayOutputStream err = new ByteArrayOutputStream();

        assertThat(Main.run(call, OutputStream.nullOutputStream(), err)).isOne();
        try (Stream<Path> files = Files.walk(folder.resolve("graphs"))) {
            assertThat(files).noneMatch(file -> file.endsWith("graph.order"));
        }
        assertThat(file("pairs.csv").column("status")).isEqualTo(prepared);
    }

    @Test
    void equalMapsExitWithZero() throws IOException {
        Call call = diff("diff --against sample-town --count 20");

        assertThat(call.exit()).as(call.err()).isZero();
        assertThat(file("pairs.csv").column("status")).hasSize(20).containsOnly("same");
        assertThat(file("ways.csv").rows()).isEmpty();
        assertThat(file("routes.geojson").json().get(0).get("features")).isEmpty();
    }

    @Test
    void aToleranceIsACostOrAShare() throws IOException {
        Path pairs = pairs(BRIDGE_PAIR);
        diff(EDITED + " -k 1", "--pairs", pairs);
        Map<String, String> row = file("pairs.csv").rows().get(0);
        long metres = (long) Double.parseDouble(row.get("cost_change"));
        long percent = (long) (100 * Double.parseDouble(row.get("largest_change")));

        for (String tooSmall : List.of("0", "" + metres, percent + "%")) {
            assertThat(diff(EDITED + " -k 1 --tolerance " + tooSmall, "--pairs", pairs)
                            .exit())
                    .isEqualTo(1);
        }
        for (String enough : List.of("" + (metres + 1), (percent + 1) + "%")) {
            assertThat(diff(EDITED + " -k 1 --tolerance " + enough, "--pairs", pairs)
                            .exit())
                    .isZero();
            assertThat(file("pairs.csv").column("note")).containsExactly("changed within the tolerance");
            assertThat(file("ways.csv").rows()).isEmpty();
        }
    }

    @Test
    void comparesTwoConfigurationsOnOneMap() throws IOException {
        Path slowBypass = copy(
                "config.yml",
                "slow.yml",
                text -> text.replace(", osm_way_id", "")
                        .replace("custom_model_files: [car.json]", "custom_model_files: [car.json, slow.json]")
                        .replace("graphhopper:\n", "graphhopper:\n  custom_models.directory: " + folder + "\n"));
        Files.writeString(
                folder.resolve("slow.json"), "{\"speed\": [{\"if\": \"road_class == TRUNK\", \"limit_to\": \"20\"}]}");

        Call byDistance = diff("diff --count 40 --against-config", slowBypass);
        assertThat(byDistance.exit()).as(byDistance.err()).isZero();
        assertThat(byDistance.err()).contains("--cost weight");
        assertThat(diff("diff --count 40 --cost weight --against-config", slowBypass)
                        .exit())
                .isEqualTo(1);
        assertThat(file("ways.csv").column("way_id")).containsExactlyInAnyOrder("1065", "1066");
        assertThat(file("ways.csv").column("change")).containsOnly("dearer");
    }

    @Test
    void graphsOfGraphHopperWithoutWayIdsAreBlamedByName() throws IOException {
        Path config = copy("config.yml", "plain.yml", text -> text.replace(", osm_way_id", ""));
        String[] call = {
            "diff",
            "--config",
            "" + config,
            "--cache",
            stockGraph(config, "sample-town"),
            "--count",
            "40",
            "--out",
            "" + out,
            "--against-cache",
            stockGraph(config, "sample-town-edited")
        };
        assertThat(Main.run(call, OutputStream.nullOutputStream(), OutputStream.nullOutputStream()))
                .isEqualTo(1);
        assertThat(file("ways.csv").column("name"))
                .containsExactlyInAnyOrder("彩虹橋", "School Bridge", "Temple Street", "Station Avenue", "民生路");
        assertThat(file("ways.csv").column("way_id")).containsOnly("");

        call[8] = folder.resolve("other").toString();
        call[9] = "--against";
        call[10] = "osm/sample-town-edited.osm";
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        assertThat(Main.run(call, OutputStream.nullOutputStream(), err)).isEqualTo(2);
        assertThat(err.toString(UTF_8)).contains("cannot stand for both maps");
    }

    private String stockGraph(Path config, String map) throws IOException {
        String location = folder.resolve(map).toString();
        GraphHopper hopper = new GraphHopper()
                .init(ConfigFile.read(config)
                        .graphHopper()
                        .putObject("graph.location", location)
                        .putObject("datareader.file", "osm/" + map + ".osm"));
        hopper.importAndClose();
        return location;
    }

    @Test
    void aCustomModelActsOnBothMaps() throws IOException {
        Path model = Files.writeString(
                folder.resolve("model.json"),
                "{\"priority\": [{\"if\": \"road_environment == BRIDGE\", \"multiply_by\": \"0\"}]}");
        diff(EDITED + " --count 60 --cost weight --custom-model", model);

        assertThat(file("ways.csv").column("way_id")).containsExactlyInAnyOrder("1025", "1061", "1044");
    }

    @Test
    void anEditThatOnlyTheCustomModelSeesIsFoundWithoutPairs() throws IOException {
        Path limited = copy(
                "osm/sample-town.osm",
                "limited.osm",
                xml -> xml.replaceFirst("(彩虹橋\"/>\\s*<tag k=\"maxspeed\" v=\")40", "$1" + 10));
        Path model = Files.writeString(
                folder.resolve("model.json"), "{\"priority\": [{\"if\": \"max_speed < 15\", \"multiply_by\": \"0\"}]}");

        Call call = diff("diff --count 1 --against", limited, "--custom-model", model);
        assertThat(call.err()).contains("differ on 1 way");
        assertThat(file("ways.csv").column("way_id")).containsExactly("1011");
    }

    @Test
    void otherSpeedsByTimeOfDayChangeAlternatives() throws IOException {
        Path[] configs = new Path[2];
        for (int i = 0; i < 2; i++) {
            Path speeds = Files.writeString(
                    folder.resolve(i + ".csv"),
                    "road_class,start,end,speed_kmh\nsecondary,07:00,09:00," + (60 + i) + "\n");
            configs[i] = copy(
                    "config.yml",
                    i + ".yml",
                    yaml -> yaml.replaceFirst("# (kroutes.travel_times:).*", "$1 " + speeds.getFileName()));
        }

        Call call = diff(
                "diff --algorithm alternatives --departure-time 08:00 --pairs",
                pairs("work,mill,school\n"),
                "--config",
                configs[0],
                "--against-config",
                configs[1]);
        assertThat(call.exit()).as(call.err()).isEqualTo(1);
        assertThat(file("pairs.csv").column("status")).containsExactly("changed");
    }

    @Test
    void namesStayTextInSpreadsheets() throws IOException {
        Path map = copy("osm/sample-town.osm", "named.osm", text -> text.replace("彩虹橋", "=1+1"));
        diff("diff --against sample-town-edited -k 1 --osm", map, "--pairs", pairs("@" + BRIDGE_PAIR));

        assertThat(file("ways.csv").column("name")).containsExactly("'=1+1");
        assertThat(file("pairs.csv").column("pair")).containsExactly("'@bridge");
    }

    @Test
    void aBadRowIsAnErrorButTheOtherPairsAreCompared() throws IOException {
        Call call = diff(EDITED, "--pairs", pairs("typo,mill,shcool\nsea,\"0,0\",mill\n" + BRIDGE_PAIR));

        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.err()).contains("1 of 3 pairs could not be compared", "trips.csv", "shcool");
        assertThat(file("pairs.csv").column("status")).containsExactly("", "same", "changed");
        assertThat(file("pairs.csv").column("note").get(1)).contains("on both maps", "out of bounds");
    }

    @Test
    void aCheckThatComparedNothingDoesNotPass() throws IOException {
        diff(EDITED, "--pairs", pairs("sea,\"0,0\",\"1,1\"\n")).assertRefused("no pair lies on either map");
        diff("diff --against sample-town -k 100000 --timeout 1ms", "--pairs", pairs("far,mill,school\n"))
                .assertRefused("could not be compared");
    }

    @Test
    void earlierResultsAndThePairsAreNotLost() throws IOException {
        Path earlier = Files.writeString(Files.createDirectories(out).resolve("pairs.csv"), "from,to\nmill,school\n");

        Call.of(EDITED, "--out", out).assertRefused("pairs.csv exists already", "--overwrite");
        diff(EDITED, "--pairs", earlier).assertRefused("would replace the file of --pairs");
        diff("diff --against nowhere.osm").assertRefused("nowhere.osm");
        Call.of(EDITED, "--out", earlier.resolve("deeper")).assertRefused("needs a folder");
        assertThat(earlier).hasContent("from,to\nmill,school\n");
    }

    @Test
    void refusesBadCalls() throws IOException {
        diff("diff --osm sample-town").assertRefused("--against");
        diff(EDITED + " --tolerance 2,5%").assertRefused("--tolerance", "2,5%");
        diff(EDITED + " --tolerance -1").assertRefused("--tolerance", "-1");
        diff(EDITED + " --count 0").assertRefused("--count");
        diff(EDITED + " --count 5 --pairs", pairs(BRIDGE_PAIR)).assertRefused("--count");
        diff(EDITED + " --network links.csv").assertRefused("--network");
        diff(EDITED + " --profile boat").assertRefused("boat");
        assertThat(out).doesNotExist();
    }
}
