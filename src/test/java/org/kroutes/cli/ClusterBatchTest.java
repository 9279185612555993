package org.kroutes.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kroutes.cli.StandInCluster.REMOTE;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kroutes.hopper.load.io.Folders;
import org.kroutes.testing.RealData;

/** A batch in parts gives what one machine gives. In arguments, {@code @} is the driver's folder. */
class ClusterBatchTest {
    private static final String TOWN = "--pairs @town.csv --cache @cache ";
    private static final String GRID = "--pairs @od.csv --network @grid.csv ";
    private static final int SIDE = 46;

    @TempDir
    Path root;

    private Path driver;
    private Path remote;
    private Path out;
    private StandInCluster cluster;

    @BeforeEach
    void writeMadeUpInputs() throws IOException {
        driver = Files.createDirectory(root.resolve("driver"));
        remote = Files.createDirectory(root.resolve("remote"));
        out = root.resolve("out");
        cluster = new StandInCluster(driver, remote);

        // Equal costs make many ties, and the grid is large enough for searches to be shared.
        StringBuilder links = new StringBuilder("id,from,to,cost\n");
        for (int node = 0; node < SIDE * SIDE; node++) {
            for (int step : new int[] {1, SIDE, -1, -SIDE}) {
                links.append("%d>%d,%1$d,%2$d,1\n".formatted(node, Math.floorMod(node + step, SIDE * SIDE)));
            }
        }
        Files.writeString(driver.resolve("grid.csv"), links);
        Random random = new Random(1);
        StringBuilder pairs = new StringBuilder("id;from;to;flow;links\r\n=甲;0;2;1,5;0>1 1>2\r\nx;0;nowhere;2;\r\n");
        for (int i = 0; i < 60; i++) {
            pairs.append(";%d;%d;0,%d;\r\n".formatted(i / 12, random.nextInt(300), i));
        }
        Files.writeString(driver.resolve("od.csv"), pairs + "short;1\r\n", StandardCharsets.UTF_16);

        String trips = "mill,school\nharbour,market\nmill,market\nmill,atlantis\nschool,harbour\nmill,harbour\n";
        Files.writeString(driver.resolve("town.csv"), "from,to\n" + trips.repeat(3) + "mill,\"23.52,122.50\"\n");
        Files.writeString(
                driver.resolve("slow.json"), "{\"speed\":[{\"if\":\"road_class == PRIMARY\",\"limit_to\":\"5\"}]}");
        Files.copy(Path.of("osm/sample-town-rush-hour.csv"), driver.resolve("speeds.csv"));
    }

    private Call run(StandInCluster on, String args) {
        return StandInCluster.call(on, "batch " + args.replace("@", driver + "/"));
    }

    private Call spark(String args) {
        return run(cluster, args + " --spark local --out " + out);
    }

    private List<Path> parts() throws IOException {
        return Folders.list(out).stream()
                .filter(file -> Folders.name(file).startsWith("part-"))
                .toList();
    }

    private String joinedCsv() throws IOException {
        StringBuilder joined = new StringBuilder();
        for (Path part : parts()) {
            String text = Files.readString(part);
            assertThat(text).startsWith("pair,rank,");
            joined.append(joined.isEmpty() ? text : text.substring(text.indexOf('\n') + 1));
        }
        return joined.toString();
    }

    /** Without times, and without what only the first of two runs has to do. */
    private static List<String> notes(Call call) {
        return call.err()
                .lines()
                .filter(line -> !line.matches("(\\d/\\d |Import|Prepar|Resuming).*"))
                .map(line -> line.replaceFirst(" in [\\d.,]+ s$", ""))
                .toList();
    }

    private void assertAsOnOneMachine(String args) throws IOException {
        Call one = run(null, args + " --loads " + root.resolve("loads.csv"));
        Path loads = Files.move(root.resolve("loads.csv"), root.resolve("one-loads.csv"));
        Call many = spark(args + " --part-size 7 --loads " + root.resolve("loads.csv"));

        assertThat(one.column("rank")).as(one.err()).contains("1");
        assertThat(many.exit()).as(many.err()).isEqualTo(one.exit());
        assertThat(parts()).hasSizeGreaterThan(1);
        assertThat(joinedCsv()).isEqualTo(one.out());
        assertThat(root.resolve("loads.csv")).hasSameBinaryContentAs(loads);
        assertThat(notes(one)).isEqualTo(notes(many));
        assertThat(out.resolve("_SUCCESS")).isEmptyFile();
        assertThat(Folders.list(out.resolve("_kroutes"))).allMatch(Files::isRegularFile);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                GRID + "-k 4 --logit 0.5",
                GRID + "--algorithm diverse --max-overlap 0.7 --max-stretch 1.2",
                TOWN + "--custom-model @slow.json --cost weight --heading 90 --pass-through --max-snap-distance 300",
                GRID + "--algorithm choice_set --seed 7 -k 5 --logit 0.2",
                GRID + "--algorithm link_penalty --penalty 1.5",
                TOWN + "--algorithm disjoint --free-radius 300",
                TOWN + "--config car-bike-foot --profile bike --algorithm bfs_le",
                TOWN + "--custom-model @slow.json --logit 0.01",
                TOWN + "--departure-time 08:00 --travel-times @speeds.csv",
                TOWN + "--departure-time 08:00 --travel-times @speeds.csv --encoding UTF-8 --algorithm alternatives",
            })
    void routesLoadsCoverageAndWarningsAreThoseOfOneMachine(String args) throws IOException {
        assertAsOnOneMachine(args);
    }

    @Test
    void theFilesThatAConfigurationNamesAreShipped() throws IOException {
        Files.createDirectory(driver.resolve("models"));
        Files.writeString(driver.resolve("models/own.json"), """
                {"priority": [{"if": "in_west", "multiply_by": "0.2"}]}""");
        Files.createDirectory(driver.resolve("areas"));
        Files.writeString(driver.resolve("areas/west.geojson"), """
                {"type": "FeatureCollection", "features": [{"type": "Feature", "id": "west", "properties": {},
                "geometry": {"type": "Polygon", "coordinates":
                [[[122.48, 23.5], [122.5, 23.5], [122.5, 23.52], [122.48, 23.52], [122.48, 23.5]]]}}]}""");
        Files.writeString(driver.resolve("own.yml"), """
                graphhopper:
                  import.osm.ignored_highways: footway,cycleway,path,pedestrian,steps
                  graph.encoded_values: car_access, car_average_speed, road_access, osm_way_id
                  custom_models.directory: models
                  custom_areas.directory: areas
                  kroutes.travel_times: speeds.csv
                  profiles:
                    - name: own
                      custom_model_files: [car.json, own.json]
                """);
        assertAsOnOneMachine(TOWN + "--config @own.yml --departure-time 08:00");
    }

    @Test
    void aHierarchyIsBuiltOnceAndShipped() throws IOException {
        String config = Files.readString(Path.of("config.yml"));
        Files.writeString(
                driver.resolve("own.yml"),
                config.replaceFirst("(?m)^ *kroutes.prepare:.*$", "")
                        .replaceFirst("(?m)^graphhopper:", "$0\n  kroutes.prepare: car:distance"));
        spark(TOWN + "--config @own.yml");
        try (FileSystem shipment = FileSystems.newFileSystem(cluster.executor.resolve("shipment.zip"));
                Stream<Path> files = Files.walk(shipment.getPath("/"))) {
            assertThat(files.map(Path::toString)).anyMatch(name -> name.endsWith("graph.order"));
        }
        Folders.delete(out);
        assertAsOnOneMachine(TOWN + "--config @own.yml");
    }

    @ParameterizedTest
    @CsvSource({
        "gmns-cambridge, gmns-cambridge --mode auto, 182, 2422",
        "gmns-cambridge, gmns-cambridge/link.csv --mode walk, 179, 1608",
        "aequilibrae-st-varent, aequilibrae-st-varent --mode car, 983, 257"
    })
    void networksOfSeveralFilesAreFetchedAndShipped(String folder, String network, String from, String to)
            throws IOException {
        Path source = RealData.file("modellers/" + folder);
        for (Path place : List.of(driver, remote)) {
            PathUtils.copyDirectory(source, Files.createDirectory(place.resolve(folder)));
        }
        Files.writeString(driver.resolve("od.csv"), "from,to\n" + (from + "," + to + "\n").repeat(9));
        assertAsOnOneMachine("--pairs @od.csv -k 10 --network @" + network);
        String routes = joinedCsv();
        spark("--overwrite --pairs @od.csv -k 10 --network " + REMOTE + "/" + network);
        assertThat(joinedCsv()).isEqualTo(routes);
    }

    @Test
    void eachGeoJsonPartIsAWholeCollection() throws IOException {
        JsonNode one = run(null, TOWN + "--format geojson").json().get(0);
        spark(TOWN + "--format geojson --part-size 3");
        List<JsonNode> features = new ArrayList<>();
        for (Path part : parts()) {
            new ObjectMapper().readTree(part.toFile()).get("features").forEach(features::add);
        }
        assertThat(parts()).hasSizeGreaterThan(3);
        assertThat(features).containsExactlyElementsOf(one.get("features"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--logit 1", "--algorithm disjoint -k 5"})
    void parquetHasTheColumnsAndValuesOfCsv(String args) throws IOException {
        Call one = run(null, GRID + args);
        run(cluster, GRID + args + " --part-size 1000 --out " + root.resolve("routes.parquet"));
        List<Map<String, String>> rows = one.rows();
        assertThat(root.resolve("routes.parquet/part-00000.parquet")).exists();
        assertThat(String.join(",", cluster.tableRows.get(0).keySet()))
                .isEqualTo(one.out().lines().findFirst().orElseThrow());
        assertThat(cluster.tableRows).hasSameSizeAs(rows);
        for (int i = 0; i < rows.size(); i++) {
            Map<String, String> row = rows.get(i);
            cluster.tableRows.get(i).forEach((column, value) -> {
                if (value instanceof Number number) {
                    assertThat(number.doubleValue()).isEqualTo(Double.parseDouble(row.get(column)));
                } else if (value instanceof List<?> ids) {
                    assertThat(ids.stream().map(Object::toString).collect(Collectors.joining(" ")))
                            .isEqualTo(row.get(column));
                } else {
                    assertThat(value == null ? "" : value)
                            .isEqualTo(row.get(column).replace("'=", "="));
                }
            });
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void resumingKeepsAFileThatIsNotTheLoadsOfTheRun(boolean isRemote) throws IOException {
        Path place = isRemote ? remote : driver;
        String args = GRID + "-k 1 --loads " + (isRemote ? REMOTE : driver);
        spark(args + "/l.csv");
        String edited = Files.readString(place.resolve("l.csv")) + "my note\n";
        Path other = Files.writeString(place.resolve("other.csv"), edited);

        spark(args + "/other.csv --resume").assertRefused("other.csv exists already");

        assertThat(other).hasContent(edited);
        assertThat(spark(args + "/l.csv --resume").err()).contains("Loaded a flow");
        spark(args + "/other.csv --overwrite");
        assertThat(other).hasSameBinaryContentAs(place.resolve("l.csv"));
        assertThat(Folders.list(remote)).hasSize(isRemote ? 2 : 0);
    }

    @Test
    void remoteFilesKeepTheirNamesAndTheirCompanions() throws IOException {
        Files.writeString(remote.resolve("net.gr"), "p sp 2 1\na 1 2 7\n");
        Files.writeString(remote.resolve("net.co"), "p aux sp co 2\nv 1 122500000 23500000\nv 2 122510000 23500000\n");
        Files.writeString(remote.resolve("od.csv"), "from,to\n1,2\n1,9\n");
        String args = "--network #net.gr --pairs #od.csv --out #routes.geojson --loads #routes.geojson/loads.csv";

        Call call = run(cluster, args.replace("#", REMOTE + "/"));

        assertThat(call.err()).contains("1 routed, 1 failed", "into " + REMOTE + "/routes.geojson/loads.csv");
        assertThat(remote.resolve("routes.geojson/part-00000.geojson"))
                .content()
                .contains("[122.51,23.5]", REMOTE + "/od.csv, line 3", REMOTE + "/net.gr");
        assertThat(remote.resolve("routes.geojson/loads.csv")).content().hasLineCount(2);
        run(
                        cluster,
                        "--network #net.gr --pairs #od.csv --out #more --loads #net.co --overwrite"
                                .replace("#", REMOTE + "/"))
                .assertRefused("--loads would replace --network: " + REMOTE + "/net.co");
        spark("--pairs " + REMOTE + "/none.csv").assertRefused(REMOTE + "/none.csv: no such file");
        spark("--pairs " + REMOTE + "/net.co").assertRefused(REMOTE + "/net.co");
    }

    @Test
    void resumingRoutesOnlyWhatIsMissing() throws IOException {
        String args = GRID + "--part-size 5 --loads " + root.resolve("loads.csv");
        Call one = run(null, args.replace("--part-size 5", ""));
        Path loads = Files.move(root.resolve("loads.csv"), root.resolve("one-loads.csv"));
        cluster.failAfterParts = 3;
        spark(args + " --resume").assertRefused("the cluster is gone");
        List<Integer> earlier = List.copyOf(cluster.routed);
        assertThat(parts()).hasSize(3);
        assertThat(out.resolve("_SUCCESS")).doesNotExist();

        cluster.failAfterParts = Integer.MAX_VALUE;
        spark(args + " --resume -k 2").assertRefused("Cannot resume", "-k 3 (now 2)");
        spark(args.replace("-size 5", "-size 6") + " --resume").assertRefused("--part-size 5 (now 6)");
        Call resumed = spark(args + " --resume");

        assertThat(cluster.routed).isNotEmpty().doesNotContainAnyElementsOf(earlier);
        assertThat(joinedCsv()).isEqualTo(one.out());
        assertThat(notes(resumed)).isEqualTo(notes(one));
        assertThat(root.resolve("loads.csv")).hasSameBinaryContentAs(loads);
        assertThat(notes(spark(args + " --resume"))).isEqualTo(notes(one));
        assertThat(cluster.routed).isEmpty();
    }

    @Test
    void overwritingDeletesOnlyWhatABatchWrites() throws IOException {
        Path notes = Files.writeString(Files.createDirectory(out).resolve("notes.txt"), "mine");
        spark(GRID).assertRefused(out + " exists already", "--overwrite");
        spark(GRID + "--resume").assertRefused("Cannot resume", "settings.json is missing");
        spark(GRID + "--overwrite --part-size 5 --format jsonl");
        List<Path> before = parts();

        spark(GRID + "--overwrite --cost nothing").assertRefused("nothing");
        spark("--overwrite --pairs " + before.get(0)).assertRefused("--out would replace --pairs");
        assertThat(parts()).hasSizeGreaterThan(5).isEqualTo(before);

        spark(GRID + "--overwrite --part-size 1000");
        assertThat(parts()).containsExactly(out.resolve("part-00000.csv"));
        assertThat(notes).hasContent("mine");
    }

    @Test
    void refusesWhatCannotWork() {
        run(cluster, GRID).assertRefused("--spark needs a folder as --out");
        run(cluster, GRID + "--out @grid.csv --overwrite").assertRefused("is a file");
        spark(GRID + "--part-size 0").assertRefused("--part-size must be at least 1");
        spark(GRID + "--resume --overwrite").assertRefused("exclude each other");
        spark(GRID + "--loads @od.csv --overwrite").assertRefused("--loads would replace --pairs");
        spark(GRID + "--loads " + out).assertRefused("--loads names a file of --out");
        run(null, GRID + "--spark local --out " + out).assertRefused("./kroutes", "spark-submit");
        run(null, GRID + "--format parquet").assertRefused("--format parquet needs --spark");
        run(null, GRID + "--part-size 9").assertRefused("--part-size needs --spark");
        assertThat(out).doesNotExist();
    }
}
