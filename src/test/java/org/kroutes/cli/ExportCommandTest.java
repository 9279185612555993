package org.kroutes.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.graphhopper.GHRequest;
import com.graphhopper.GraphHopper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kroutes.format.network.NetworkFile;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.hopper.KRoutes;
import org.kroutes.search.RouteSearch;
import org.kroutes.search.SearchOptions;
import org.kroutes.testing.Maps;

class ExportCommandTest {
    private static final String ONE_WAY = "1025";

    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    private int export(String file, String... options) {
        Stream<String> call = Stream.of(
                "export",
                "--cache",
                Maps.CACHE.toString(),
                "--out",
                folder.resolve(file).toString());
        return Main.run(
                Stream.concat(call, Stream.of(options)).toArray(String[]::new), OutputStream.nullOutputStream(), err);
    }

    private static GraphHopper townWithoutTurnRestrictions() {
        return Maps.sampleTown(section -> ((ObjectNode) section.get("profiles").get(0)).remove("turn_costs"));
    }

    @ParameterizedTest
    @CsvSource({
        "town.csv, distance, 1, metres",
        "town.csv.gz, weight, 1, weights",
        "town.geojson, distance, 1, metres",
        "town.geojson.gz, time, 1, seconds",
        "town.gr, distance, 1000, millimetres",
        "town.gr.gz, time, 1000, milliseconds"
    })
    void theExportHasTheRoutesOfTheMapWithoutItsTurnRestrictions(String name, String cost, int scale, String unit) {
        assertThat(export(name, "--cost", cost)).isZero();
        assertThat(err.toString(UTF_8)).contains(unit, "no turn restrictions", "made up");

        NetworkFile file = NetworkFile.read(folder.resolve(name), null, null);
        KRoutes map = new KRoutes(townWithoutTurnRestrictions());
        SearchOptions options = SearchOptions.builder().k(25).set("cost", cost).build();
        for (int from = 0; from < 40; from += 8) {
            int to = file.network().nodeCount() - 1 - from;
            GHRequest request =
                    new GHRequest(file.lat(from), file.lon(from), file.lat(to), file.lon(to)).setProfile("car");
            double[] onMap = map.route(request, options).result().routes().stream()
                    .mapToDouble(Route::cost)
                    .toArray();

            assertThat(RouteSearch.find(file.network(), from, to, options).routes().stream()
                            .mapToDouble(route -> route.cost() / scale)
                            .toArray())
                    .containsExactly(onMap, within(0.01));
        }
    }

    @Test
    void geoJsonHasTheRowsOfTheCsvAlongTheRoads() throws IOException, InterruptedException {
        export("town.csv");
        export("town.geojson");
        List<Map<String, String>> rows = new Call(0, Files.readString(folder.resolve("town.csv")), "").rows();
        JsonNode features = new ObjectMapper()
                .readTree(folder.resolve("town.geojson").toFile())
                .get("features");

        assertThat(features)
                .hasSameSizeAs(rows)
                .anyMatch(link -> link.at("/geometry/coordinates").size() > 2);
        for (int i = 0; i < rows.size(); i++) {
            JsonNode properties = features.get(i).get("properties");
            JsonNode start = features.get(i).at("/geometry/coordinates/0");
            rows.get(i)
                    .forEach((column, cell) ->
                            assertThat(properties.get(column).asDouble()).isEqualTo(Double.parseDouble(cell)));
            assertThat(start.get(0).asDouble())
                    .isCloseTo(properties.get("from_lon").asDouble(), within(1e-6));
            assertThat(start.get(1).asDouble())
                    .isCloseTo(properties.get("from_lat").asDouble(), within(1e-6));
        }
        assertThat(Call.ogrinfo(folder.resolve("town.geojson")))
                .contains("Line String", "Feature Count: " + rows.size());
    }

    @Test
    void csvAndDimacsHaveTheSameIds() {
        export("a", "--format", "csv");
        export("b", "--format", "dimacs");
        NetworkFile csv = NetworkFile.read(folder.resolve("a"), null, null);
        NetworkFile dimacs = NetworkFile.read(folder.resolve("b"), null, null);

        Network links = csv.network();
        assertThat(links.linkCount()).isEqualTo(dimacs.network().linkCount());
        assertThat(links.nodeCount()).isEqualTo(dimacs.network().nodeCount());
        for (int link = 0; link < links.linkCount(); link++) {
            int tail = dimacs.network().tail(link);
            assertThat(csv.linkId(link)).isEqualTo(dimacs.linkId(link));
            assertThat(csv.nodeId(links.tail(link))).isEqualTo(dimacs.nodeId(tail));
            assertThat(csv.lat(links.tail(link))).isCloseTo(dimacs.lat(tail), within(1e-6));
        }
    }

    @Test
    void onlyAWeightLetsABikeAgainstAOneWay() throws IOException {
        for (String cost : List.of("distance", "time", "weight")) {
            assertThat(export(cost, "--config", "car-bike-foot", "--profile", "bike", "--cost", cost))
                    .isZero();
            List<String> ways = new Call(0, Files.readString(folder.resolve(cost)), "").column("osm_way_id");
            assertThat(export("foot", "--config", "car-bike-foot", "--profile", "foot", "--overwrite"))
                    .isZero();
            int bothWays = Collections.frequency(
                    new Call(0, Files.readString(folder.resolve("foot")), "").column("osm_way_id"), ONE_WAY);

            assertThat(Collections.frequency(ways, ONE_WAY))
                    .isPositive()
                    .isEqualTo(cost.equals("weight") ? bothWays : bothWays / 2);
        }
        assertThat(err.toString(UTF_8)).contains("without right of way are left out");
    }

    @Test
    void aDashIsNotTakenForAFileName() {
        Call.of("export --out -").assertRefused("--out must name a file");
    }

    @Test
    void nothingIsOverwrittenUnasked() throws IOException {
        Path coordinates = Files.writeString(folder.resolve("town.co"), "mine");

        assertThat(export("town.gr")).isEqualTo(2);
        assertThat(err.toString(UTF_8)).contains("town.co exists", "--overwrite");
        assertThat(folder.toFile().list()).containsExactly("town.co");
        assertThat(coordinates).hasContent("mine");

        assertThat(export("town.gr", "--overwrite")).isZero();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("town.gr", "town.co");
        assertThat(coordinates).content(UTF_8).contains("p aux sp co");
    }

    @ParameterizedTest
    @CsvSource({
        "a.csv, --profile=boat, boat",
        "a.csv, --cost=toll, toll",
        "gone/a.csv, --overwrite, folder",
        "., --overwrite, folder"
    })
    void aBadCallWritesNothing(String file, String option, String cause) {
        assertThat(export(file, option)).isEqualTo(2);
        assertThat(err.toString(UTF_8)).contains(cause);
        assertThat(folder).isEmptyDirectory();
    }
}
