package org.kroutes.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kroutes.testing.RealData;
import org.kroutes.testing.TestServer;

class RouteOnMapTest {
    private static final String TRIP = "route --from mill --to school";

    /** Made up: two streets between the same junctions, south of the equator and west of Greenwich. */
    private static final String TWO_STREETS = """
            <osm version="0.6">
              <node id="1" lat="-10.000" lon="-20.000"/> <node id="2" lat="-10.001" lon="-19.990"/>
              <node id="3" lat="-10.000" lon="-19.995"/> <node id="4" lat="-10.003" lon="-19.995"/>
              <way id="7"><nd ref="1"/><nd ref="3"/><nd ref="2"/>
                <tag k="highway" v="residential"/><tag k="name" v="中山路一段"/></way>
              <way id="8"><nd ref="1"/><nd ref="4"/><nd ref="2"/>
                <tag k="highway" v="residential"/><tag k="name" v="Red&#x9b;31m&#10;Lane"/></way>
            </osm>
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"yen", "mgf"})
    void thePapersPairHas110RoutesWithin38Metres(String algorithm) {
        Call call = Call.of(
                "route --from 24.92537,121.24436 --to taoyuan -k 110 --algorithm " + algorithm + " --osm",
                RealData.file("osm/zhongli-pingzhen.osm.pbf"));
        List<String> lines = call.out().lines().toList();
        assertThat(lines).hasSize(111);
        assertThat(lines.get(1)).contains("11,139.7 m", "100.0%");
        assertThat(lines.get(110)).startsWith(" 110").contains("11,177.9 m");
    }

    @Test
    void theTableLinesUpChineseNamesAndHoldsNoControlCharacter() throws IOException {
        Path map = Files.writeString(folder.resolve("two-streets.osm"), TWO_STREETS);
        Path config = Files.writeString(
                folder.resolve("config.yml"),
                Files.readString(Path.of("config.yml"))
                        .replace("graphhopper:\n", "graphhopper:\n  prepare.min_network_size: 0\n"));
        Call call = Call.of("route --from -10,-20 --to -10.001,-19.99 --osm", map, "--config", config);

        assertThat(call.exit()).as(call.err()).isZero();
        assertThat(call.out()).isEqualTo("""
                        Rank     Length     Time  Stretch  Overlap  Main streets  Off route 1
                           1  1,106.2 m  0:02:13   1.0000   100.0%  中山路一段
                           2  1,232.1 m  0:02:28   1.1138     0.0%  Red 31m Lane  1,232 m on Red 31m Lane
                        """);
        assertThat(call.err()).contains("Only 2 of 3 routes: no other loopless route exists");
    }

    @Test
    void jsonIsTheHttpAnswer() throws IOException {
        JsonNode printed =
                Call.of(TRIP + " -k 4 --cost time --format json").json().get(0);
        JsonNode served = TestServer.sampleTown()
                .get("/kroutes?point=23.494633,122.486591&point=23.507232,122.511458&profile=car&k=4&cost=time")
                .json();
        for (JsonNode answer : List.of(printed, served)) {
            ((ObjectNode) answer.get("kroutes")).remove("search_ms");
            ((ObjectNode) answer.get("info")).remove("took");
        }
        assertThat(printed.get("paths")).hasSize(4);
        assertThat(printed).isEqualTo(served);
    }

    @Test
    void csvAgreesWithJsonThroughAViaPoint() throws IOException {
        List<Map<String, String>> rows =
                Call.of(TRIP + " --via harbour --format csv").rows();
        JsonNode paths =
                Call.of(TRIP + " --via harbour --format json").json().get(0).get("paths");
        assertThat(rows).hasSize(3);
        for (int i = 0; i < rows.size(); i++) {
            assertThat(Double.parseDouble(rows.get(i).get("length")))
                    .isCloseTo(paths.get(i).get("distance").asDouble(), within(0.002));
            assertThat(Double.parseDouble(rows.get(i).get("time")))
                    .isEqualTo(paths.get(i).get("time").asLong() / 1000.0);
            assertThat(rows.get(i).get("links")).matches("\\d+( \\d+)+");
        }
        assertThat(Call.of(TRIP + " --format csv").column("length"))
                .doesNotContain(rows.get(0).get("length"));
    }

    @ParameterizedTest
    @CsvSource({"geojson, school, 5", "gpx, school, 5", "geojson, mill, 1"})
    void gdalReadsTheGeometry(String format, String to, int routes) throws IOException, InterruptedException {
        Call call = Call.of("route --from mill -k 5 --to " + to + " --format " + format);
        assertThat(Call.ogrinfo(Files.writeString(folder.resolve("routes." + format), call.out())))
                .contains("Line String\nFeature Count: " + routes + "\nExtent: (122.48");
    }

    @Test
    void theRushHourChangesTheBestRoute() throws IOException {
        String timed = TRIP + " -k 1 --format csv --travel-times osm/sample-town-rush-hour.csv --departure-time ";
        Map<String, String> night = Call.of(timed + "03:00").rows().get(0);
        Map<String, String> peak = Call.of(timed + "08:00").rows().get(0);
        assertThat(peak.get("links")).isNotEqualTo(night.get("links"));
        assertThat(Double.parseDouble(peak.get("time")))
                .isGreaterThan(Double.parseDouble(night.get("time")))
                .isCloseTo(Double.parseDouble(peak.get("cost")), within(0.05));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-k 50 --max-stretch 1.01 | would exceed --max-stretch 1.01",
                "-k 50 --algorithm diverse | within --max-overlap 0.5 and --max-stretch 1.4"
            })
    void saysWhyThereAreFewerRoutes(String options, String reason) {
        Call call = Call.of(TRIP + " " + options);
        assertThat(call.exit()).isZero();
        assertThat(call.err()).contains("of 50 routes", reason);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--via 122.486591,23.494633 | swapped",
                "--via nowhere | 'nowhere' is not lat,lon",
                "--via 1,1 | out of bounds",
                "--profile boat | 'boat'",
                "--cost toll | 'toll' (option --cost)",
                "-k 0 | at least 1",
                "-k 100001 | at most 100000",
                "--algorithm best | 'best'",
                "--max-overlap 0.3 | --max-overlap",
                "--max-stretch NaN | --max-stretch",
                "--timeout soon | --timeout",
                "--timeout 0 | --timeout",
                "--departure-time 8:00 | --travel-times FILE",
                "--travel-times speeds.csv | needs --departure-time",
                "--encoding Big5 | --encoding applies",
                "--format pdf | 'pdf'"
            })
    void aBadCallNamesItsCause(String options, String cause) {
        Call.of(TRIP + " " + options).assertRefused(cause);
    }
}
