package org.kroutes.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kroutes.graph.ArrayNetwork;
import org.kroutes.graph.Route;

/** Tiny made-up networks, each modelling a fault that K-shortest-path libraries have had. */
class SmallNetworksTest {
    static Stream<Named<JsonNode>> cases() throws IOException {
        return new ObjectMapper()
                .readTree(SmallNetworksTest.class.getResource("/small-networks.json"))
                .valueStream()
                .map(example -> Named.of(example.get("name").asText(), example));
    }

    static Stream<Named<JsonNode>> diverseCases() throws IOException {
        return cases().filter(example -> example.getPayload().has("max_overlap"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void exactAlgorithmsFindTheCheapestRoutes(JsonNode example) {
        for (Algorithm algorithm :
                Stream.of(Algorithm.values()).filter(Algorithm::exact).toList()) {
            SearchOptions.Builder options = SearchOptions.builder().algorithm(algorithm);
            assertThat(search(example, options, false)).isEqualTo(numbers(example.get("expected_costs")));
            if (example.has("banned_turns")) {
                assertThat(search(example, options, true)).isEqualTo(numbers(example.get("expected_costs_with_turns")));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("diverseCases")
    void diverseJudgesEveryPairByTheShorterRoute(JsonNode example) {
        SearchOptions.Builder options = SearchOptions.builder()
                .algorithm(Algorithm.DIVERSE)
                .maxOverlap(example.get("max_overlap").asDouble())
                .maxStretch(Double.POSITIVE_INFINITY);
        assertThat(search(example, options, false)).isEqualTo(numbers(example.get("expected_low_overlap_costs")));
    }

    private static List<Double> search(JsonNode example, SearchOptions.Builder options, boolean turns) {
        ArrayNetwork.Builder builder = ArrayNetwork.builder();
        example.get("edges")
                .forEach(edge -> builder.addLink(
                        edge.get(0).asInt(), edge.get(1).asInt(), edge.get(2).asDouble()));
        if (turns) {
            example.get("banned_turns")
                    .forEach(turn ->
                            builder.banTurn(turn.get(0).asInt(), turn.get(1).asInt()));
        }
        return RouteSearch.find(
                        builder.build(),
                        example.get("source").asInt(),
                        example.get("target").asInt(),
                        options.k(example.get("k").asInt()).build())
                .routes()
                .stream()
                .map(Route::cost)
                .toList();
    }

    private static List<Double> numbers(JsonNode array) {
        return array.valueStream().map(JsonNode::asDouble).toList();
    }
}
