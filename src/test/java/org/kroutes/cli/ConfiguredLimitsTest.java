package org.kroutes.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.graphhopper.GHRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.kroutes.hopper.KRoutes;
import org.kroutes.search.SearchLimitException;
import org.kroutes.search.SearchOptions;
import org.kroutes.search.Stopped;
import org.kroutes.testing.Maps;
import org.kroutes.testing.TestServer;

/** GraphHopper's limits on a search bound ours too, in the library, the server and the command line. */
@Timeout(120)
class ConfiguredLimitsTest {
    private static final String QUERY = "/kroutes?profile=car&point=23.494633,122.486591&point=23.507232,122.511458";

    /** Takes minutes unless it is stopped. */
    private static final String ENDLESS = "-k 100000 --algorithm yen_classic";

    @TempDir
    private Path folder;

    private static GHRequest trip() {
        return new GHRequest(23.494633, 122.486591, 23.507232, 122.511458).setProfile("car");
    }

    private Call route(String options, String... settings) throws IOException {
        String config = Files.readString(Path.of("config.yml"))
                .replace("\ngraphhopper:\n", "\ngraphhopper:\n  " + String.join("\n  ", settings) + "\n");
        Path file = Files.writeString(folder.resolve("config.yml"), config);
        return Call.of("route --from mill --to school " + options + " --config", file);
    }

    @Test
    void theLibraryTakesTheRoutersTimeoutUnlessItsOptionsHaveOne() {
        KRoutes kroutes = new KRoutes(Maps.sampleTown(section -> section.put("routing.timeout_ms", 60_000)));
        SearchOptions plain = SearchOptions.builder().build();
        SearchOptions own = plain.toBuilder().timeout(Duration.ofHours(1)).build();
        assertThat(List.of(
                        kroutes.route(trip(), plain),
                        kroutes.route(trip().putHint("timeout_ms", 90_000), plain),
                        kroutes.route(trip().putHint("timeout_ms", 30_000), plain),
                        kroutes.route(trip(), own)))
                .map(routes -> routes.result().options().timeout().orElseThrow().toSeconds())
                .containsExactly(60L, 60L, 30L, 3_600L);
    }

    @Test
    void theLibraryTakesTheRoutersLimitOnNodesUnlessItsOptionsHaveOne() {
        KRoutes kroutes = new KRoutes(Maps.sampleTown(section -> section.put("routing.max_visited_nodes", 5)));
        assertThatThrownBy(() -> kroutes.route(trip(), SearchOptions.builder().build()))
                .isInstanceOf(SearchLimitException.class)
                .hasMessageContaining("max_visited_nodes of 5");
        SearchOptions own = SearchOptions.builder().maxVisitedNodes(100_000).build();
        assertThat(kroutes.route(trip(), own).result().routes()).hasSize(3);
    }

    @Test
    void theCommandLineIsBounded() throws IOException {
        assertThat(route(ENDLESS, "routing.timeout_ms: 300").err()).containsPattern("routing.timeout_ms|300 ms");
        assertThat(route("-k 100000", "routing.max_visited_nodes: 3000").err()).contains("routing.max_visited_nodes");
        assertThat(route("", "routing.max_visited_nodes: 5").err()).contains("max_visited_nodes of 5");
    }

    @Test
    void theLimitOfNodesIsToldFromATimeoutThatIsSetToo() throws IOException {
        SearchOptions.Builder patient = SearchOptions.builder().k(100_000).timeout(Duration.ofHours(1));
        KRoutes kroutes = new KRoutes(Maps.sampleTown(section -> section.put("routing.max_visited_nodes", 5)));
        assertThatThrownBy(() -> kroutes.route(trip(), patient.build()))
                .isInstanceOfSatisfying(
                        SearchLimitException.class, e -> assertThat(e.reason()).isEqualTo(Stopped.MAX_VISITED_NODES));
        assertThat(kroutes.route(trip(), patient.maxVisitedNodes(3000).build())
                        .result()
                        .stopped())
                .isEqualTo(Stopped.MAX_VISITED_NODES);

        Call call = route("-k 100000 --timeout 1h --format csv", "routing.max_visited_nodes: 3000");
        assertThat(call.out()).contains(",max_visited_nodes").doesNotContain("timeout");
        assertThat(call.err()).contains("routing.max_visited_nodes").doesNotContain("timeout");

        try (TestServer server =
                TestServer.start("sample-town", section -> section.put("kroutes.max_visited_nodes", 3000))) {
            assertThat(server.get(QUERY + "&k=1000&algorithm=yen_classic")
                            .json()
                            .at("/kroutes/stopped")
                            .asText())
                    .isEqualTo("max_visited_nodes");
        }
    }

    @Test
    void aKeyOfOursOrAFlagCountsForMore() throws IOException {
        assertThat(List.of(
                        route("-k 300", "routing.max_visited_nodes: 5", "kroutes.max_visited_nodes: 9000000"),
                        route("-k 300 --algorithm yen_classic", "routing.timeout_ms: 1", "kroutes.timeout_ms: 90000"),
                        route("-k 300 --algorithm yen_classic --timeout 90", "routing.timeout_ms: 1"),
                        route("-k 300 --algorithm yen_classic", "kroutes.timeout_ms: 1")))
                .allSatisfy(call -> assertThat(call.err()).contains("300 routes"));
        route("", "kroutes.max_visited_nodes: many").assertRefused("kroutes.max_visited_nodes", "'many'");
    }

    @Test
    void theServerIsBounded() {
        Consumer<ObjectNode> limits = section -> section.put("routing.timeout_ms", 300)
                .put("kroutes.max_k", 100_000)
                .put("routing.max_visited_nodes", 5)
                .put("kroutes.max_visited_nodes", 2_000_000_000);
        try (TestServer server = TestServer.start("sample-town", limits)) {
            server.get(QUERY);
            JsonNode search = server.get(QUERY + "&k=100000&algorithm=yen_classic&timeout_ms=60000"
                            + "&instructions=false&calc_points=false")
                    .json()
                    .path("kroutes");
            assertThat(search.path("stopped").asText()).isEqualTo("timeout");
            assertThat(search.path("search_ms").asDouble()).isBetween(290.0, 9_000.0);
        }
    }
}
