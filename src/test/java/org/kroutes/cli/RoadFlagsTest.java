package org.kroutes.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoadFlagsTest {
    private static final String TRIP = "route --from mill --to school -k 1 --format csv";
    private static final String SIDE_STREETS = """
            // Keeps off the main roads.
            {"priority": [{"if": "road_class != RESIDENTIAL", "multiply_by": "0.1"}]}
            """;

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void aCustomModelActsOnWeightAndWarnsOtherwise() throws IOException {
        Path model = Files.writeString(folder.resolve("model.json"), SIDE_STREETS.replace("\n", "\r\n"), UTF_16);
        Call byDistance = Call.of(TRIP + " --custom-model", model);
        assertThat(byDistance.out()).isEqualTo(Call.of(TRIP).out());
        assertThat(byDistance.err()).contains("priority", "Use cost weight");
        Call byWeight = Call.of(TRIP + " --cost weight --custom-model", model);
        assertThat(byWeight.column("cost"))
                .isNotEqualTo(Call.of(TRIP + " --cost weight").column("cost"));
        assertThat(byWeight.err()).doesNotContain("custom model");
    }

    /** The start snaps to a node where just two ways join, so the links of its curb repeat whole edges. */
    @Test
    void aCurbAtAJunctionLoadsAndComparesTheRoadsOfItsRoute() throws IOException {
        Path pairs = file("pairs.csv", "from,to\n\"23.489362,122.489576\",school\n");
        String curbs = " -k 1 --cost time --curbside right --curbside any --pairs";
        Path loads = folder.resolve("loads.csv");

        Call batch = Call.of("batch" + curbs, pairs, "--loads", loads);
        assertThat(batch.exit()).as(batch.err()).isZero();
        assertThat(new Call(0, Files.readString(loads), "").column("osm_way_id"))
                .hasSameElementsAs(List.of(batch.column("links").get(0).split(" ")));

        Call diff = Call.of("diff --against sample-town-edited" + curbs, pairs, "--out", folder.resolve("diff"));
        assertThat(diff.exit()).as(diff.err()).isLessThan(2);
        assertThat(new Call(0, Files.readString(folder.resolve("diff/pairs.csv")), "").column("cost_before"))
                .isEqualTo(batch.column("cost"));
    }

    @Test
    void aRuleThatClosesRoadsNeedsNoWarning() throws IOException {
        Path model = file("model.json", "{\"priority\": [{\"if\": \"road_class == TRACK\", \"multiply_by\": \"0\"}]}");
        JsonNode answer = Call.of("route --from mill --to school --format json --custom-model", model)
                .json()
                .get(0);
        assertThat(answer.at("/kroutes/warnings").toString()).isEqualTo("[]");
        assertThat(answer.at("/kroutes/snap_distances")).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"priority": [                                           | model.json: not valid JSON at line
            []                                                       | must be a JSON object
            {"priorty": []}                                          | priorty
            {"priority": [null]}                                     | null statements
            {"priority": [{"if": "colour == RED", "multiply_by": 0}]} | colour
            """)
    void aBadModelIsNamed(String json, String cause) throws IOException {
        Path pairs = file("pairs.csv", "from,to\nmill,school\n");
        Call.of("batch --pairs", pairs, "--custom-model", file("model.json", json))
                .assertRefused(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --heading 360                | --heading must be
            --heading east               | east
            --curbside up --curbside any | --curbside must be
            --max-snap-distance -1       | --max-snap-distance must be
            --custom-model nowhere.json  | nowhere.json
            """)
    void aBadFlagIsNamed(String flags, String cause) {
        Call.of(TRIP + " " + flags).assertRefused(cause);
    }

    @Test
    void aNetworkFileTakesNone() throws IOException {
        Call.of("route --from A --to B --heading 90 --network", file("links.csv", "from,to,cost\nA,B,1\n"))
                .assertRefused("--heading", "not to --network");
    }

    @Test
    void aBatchWarnsOnceAndResumesOnlyWithTheSameFlags() throws IOException {
        Path pairs = file("pairs.csv", "id,from,to\na,mill,school\nb,harbour,market\n");
        Path out = folder.resolve("routes.csv");
        Call run = Call.of("batch --pairs", pairs, "--out", out, "--custom-model", file("model.json", SIDE_STREETS));
        assertThat(run.err()).containsOnlyOnce("Use cost weight").contains("Pair a: ");
        Call.of("batch --resume --pairs", pairs, "--out", out).assertRefused("--custom-model");
    }
}
