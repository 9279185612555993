package org.kroutes.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kroutes.testing.RealData;

class BatchCommandTest {
    @TempDir
    Path folder;

    private Path pairs;

    @BeforeEach
    void writePairs() throws IOException {
        pairs = Files.writeString(folder.resolve("pairs.csv"), """
                id,from_lat,from_lon,to_lat,to_lon
                swapped,122.486591,23.494633,122.511458,23.507232
                =1+1,23.494633,122.486591,23.507232,122.511458
                nan,NaN,122.486591,23.507232,122.511458
                far,1,1,23.507232,122.511458
                -5,23.494633,122.486591,23.494633,122.486591
                """);
    }

    private Call batch(String options) {
        return Call.of("batch -k 2 " + options + " --pairs", pairs);
    }

    @Test
    void badPairsGetErrorRowsAndTheRestGoOn() throws IOException {
        Call call = batch("");
        assertThat(call.column("pair")).containsExactly("swapped", "'=1+1", "'=1+1", "nan", "far", "-5");
        assertThat(call.column("rank")).containsExactly("", "1", "2", "", "", "1");
        List<String> errors = call.column("error");
        assertThat(errors.get(0)).contains("line 2", "swapped");
        assertThat(errors.get(1)).isEmpty();
        assertThat(errors.get(3)).contains("pairs.csv", "line 4", "NaN");
        assertThat(errors.get(4)).contains("line 5", "out of bounds");
        assertThat(call.err()).contains("5 pairs: 2 routed, 3 failed; 1 with fewer than 2 routes. 3 routes");
        assertThat(call.exit()).isEqualTo(1);
    }

    @Test
    void aJsonLineIsTheRouteAnswerWithIdPathSizeAndWays() throws IOException {
        Call call = batch("--format jsonl");
        assertThat(call.out()).hasLineCount(5);
        List<JsonNode> lines = call.json();
        assertThat(lines.get(0).fieldNames()).toIterable().containsExactly("id", "message");
        assertThat(lines.get(1).get("id").asText()).isEqualTo("=1+1");

        JsonNode paths = lines.get(1).get("paths");
        List<Map<String, String>> rows = batch("").rows().subList(1, 3);
        for (int i = 0; i < 2; i++) {
            ObjectNode path = (ObjectNode) paths.get(i);
            assertThat(path.remove("path_size").asText()).isEqualTo(rows.get(i).get("path_size"));
            assertThat(path.remove("links"))
                    .map(JsonNode::asText)
                    .containsExactly(rows.get(i).get("links").split(" "));
        }
        Call single = Call.of("route --from mill --to school -k 2 --format json");
        assertThat(paths).isEqualTo(single.json().get(0).get("paths"));
    }

    @Test
    void gdalReadsTheGeoJsonWithItsErrorFeatures() throws IOException, InterruptedException {
        Path out = folder.resolve("routes.geojson");
        assertThat(Call.of("batch -k 2 --pairs", pairs, "--out", out).out()).isEmpty();
        assertThat(Call.ogrinfo(out))
                .contains("Geometry: Line String", "Feature Count: 6", "Extent: (122.48")
                .contains("pair: String", "rank: Integer", "path_size: Real", "links: StringList", "error: String");
    }

    @Test
    void zhongliHasTheReferenceCostsOnAnyThreadCount() throws IOException {
        List<JsonNode> queries = RealData.expected("zhongli-pingzhen");
        StringBuilder text = new StringBuilder("from_lat,from_lon,to_lat,to_lon\n");
        queries.forEach(query -> text.append((query.get("from") + "," + query.get("to")).replaceAll("[\\[\\]\"]", ""))
                .append('\n'));
        Files.writeString(pairs, text);
        Path map = RealData.file("osm/zhongli-pingzhen.osm.pbf");

        Call call = Call.of("batch -k 5 --threads 5 --osm", map, "--pairs", pairs);
        assertThat(call.exit()).isZero();
        assertThat(call.rows()).hasSize(5 * queries.size()).allSatisfy(row -> {
            JsonNode costs = queries.get(Integer.parseInt(row.get("pair")) - 1).get("costs");
            assertThat(Double.parseDouble(row.get("cost")))
                    .isCloseTo(costs.get(Integer.parseInt(row.get("rank")) - 1).asDouble(), within(0.05));
        });
        assertThat(Call.of("batch -k 5 --threads 1 --osm", map, "--pairs", pairs)
                        .out())
                .isEqualTo(call.out());
    }

    @Test
    void tntpTripsAreRoutedInTheirOrder() throws IOException {
        Call call = Call.of(
                "batch -k 1 --network",
                RealData.file("networks/SiouxFalls_net.tntp"),
                "--pairs",
                RealData.file("networks/SiouxFalls_trips.tntp"));
        assertThat(call.exit()).isZero();
        assertThat(call.column("pair")).hasSize(528).startsWith("1_2", "1_3").endsWith("24_23");
    }

    @Test
    void aClosedOutputEndsTheRunAtOnce() throws IOException {
        Files.writeString(pairs, "from,to\n" + "mill,school\n".repeat(1000));
        AtomicInteger writes = new AtomicInteger();
        OutputStream closed = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                writes.incrementAndGet();
                throw new IOException("Broken pipe");
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        assertThat(Main.run(Call.arguments("batch --pairs", pairs), closed, err))
                .isEqualTo(2);
        assertThat(err.toString(StandardCharsets.UTF_8)).containsOnlyOnce("cannot write to standard output");
        assertThat(writes).hasValue(1);
    }

    @Test
    void anInputIsNeverTheOutput() throws IOException {
        String before = Files.readString(pairs);
        Call.of("batch --overwrite --pairs", pairs, "--out", folder.resolve("./pairs.csv"))
                .assertRefused("same file as --pairs");
        assertThat(pairs).hasContent(before);
    }

    @Test
    void aRefusedRunLeavesNoOutput() {
        Path out = folder.resolve("routes.csv");
        Call.of("batch --profile boat --pairs", pairs, "--out", out).assertRefused("'boat'");
        assertThat(folder).isDirectoryNotContaining("glob:**routes*");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--threads 0 | --threads",
                "--resume | --resume needs a file",
                "--resume --overwrite --out x.csv | exclude each other",
                "--out no/such/folder.csv | no folder",
                "--out target | a folder",
                "--out x.csv.gz | not compressed",
                "--format gpx | 'gpx'",
                "--via mill | --via"
            })
    void aBadCallNamesItsCause(String options, String cause) {
        batch(options).assertRefused(cause);
    }
}
