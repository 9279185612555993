package org.kroutes.combinations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.graphhopper.util.shapes.GHPoint;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.kroutes.cli.Main;
import org.kroutes.hopper.KRoutes;
import org.kroutes.hopper.RoadRoutes;
import org.kroutes.testing.TestServer.Reply;

/** The ways to ask for routes. Each checks that it gives the expected ones, as far as its answer shows them. */
enum FrontDoor {
    LIBRARY {
        @Override
        void check(Combination asked, Installation at, Optional<RoadRoutes> expected) {
            assertThat(route(at.library, asked, at)
                            .map(routes -> routes.result().routes()))
                    .as("the routes of a fresh instance")
                    .isEqualTo(expected.map(routes -> routes.result().routes()));
        }
    },

    HTTP {
        @Override
        void check(Combination asked, Installation at, Optional<RoadRoutes> expected) throws IOException {
            ObjectNode body = JSON.createObjectNode().put("profile", asked.profile());
            asked.points()
                    .forEach(point ->
                            body.withArray("points").addArray().add(point.lon).add(point.lat));
            asked.headings().forEach(heading -> body.withArray("headings").add(heading));
            asked.curbsides().forEach(side -> body.withArray("curbsides").add(side));
            asked.options().forEach(body::put);
            if (asked.model() != Model.NONE) {
                body.set("custom_model", JSON.readTree(asked.model().json(at.bounds())));
            }
            Reply reply = at.server.post("/kroutes", body.toString());
            assertThat(reply.status()).as(reply.body()).isEqualTo(expected.isPresent() ? 200 : 400);
            if (expected.isEmpty()) {
                assertThat(reply.body()).containsPattern(NO_ROUTE);
                return;
            }
            List<JsonNode> paths = reply.json().get("paths").valueStream().toList();
            assertRoutes(
                    paths.stream().map(path -> path.get("cost").asText()).toList(),
                    paths.stream().map(path -> path.get("distance").asText()).toList(),
                    expected.get());
        }
    },

    BATCH {
        @Override
        void check(Combination asked, Installation at, Optional<RoadRoutes> expected) throws IOException {
            Path out = at.folder.resolve("routes.csv");
            Path loads = at.folder.resolve("loads.csv");
            run(asked, at, expected.isPresent() ? 0 : 1, "batch", "--out", out, "--loads", loads);
            if (expected.isEmpty()) {
                assertThat(column(out, "error")).singleElement().asString().containsPattern(NO_ROUTE);
                return;
            }
            assertRoutes(column(out, "cost"), column(out, "length"), expected.get());
            assertThat(column(loads, "osm_way_id"))
                    .as("the ways that carry the flow")
                    .hasSameElementsAs(LongStream.of(expected.get().wayIds(0))
                            .mapToObj(Long::toString)
                            .toList());
        }
    },

    /** Compares the map with a copy of it. */
    DIFF {
        @Override
        void check(Combination asked, Installation at, Optional<RoadRoutes> expected) throws IOException {
            Path copy = at.folder.resolve("copy-of-" + at.map.getFileName());
            if (!Files.exists(copy)) {
                Files.copy(at.map, copy);
            }
            Path out = at.folder.resolve("changes");
            // With a pair that is on neither map, nothing is compared, which is an error.
            run(asked, at, expected.isPresent() ? 0 : 2, "diff", "--against", copy, "--out", out);
            Path pairs = out.resolve("pairs.csv");
            assertThat(column(pairs, "status")).containsExactly("same");
            if (expected.isEmpty()) {
                assertThat(column(pairs, "cost_before")).containsExactly("");
                return;
            }
            assertThat(column(pairs, "routes_before"))
                    .containsExactly("" + expected.get().size());
            assertThat(Double.parseDouble(column(pairs, "cost_before").get(0)))
                    .isCloseTo(expected.get().result().routes().get(0).cost(), within(ROUNDING));
        }
    };

    /** The errors that a valid request may get. */
    static final Pattern NO_ROUTE = Pattern.compile(
            "Connection between locations not found|no connection was found|Impossible curbside|Cannot find point");

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final double ROUNDING = 0.01;

    /** @param expected empty if there is no route */
    abstract void check(Combination asked, Installation at, Optional<RoadRoutes> expected) throws IOException;

    boolean takesViaPoints() {
        return this == LIBRARY || this == HTTP;
    }

    static Optional<RoadRoutes> route(KRoutes library, Combination asked, Installation at) {
        try {
            return Optional.of(library.route(asked.request(at.bounds()), asked.searchOptions()));
        } catch (IllegalArgumentException e) {
            assertThat(e.getMessage()).containsPattern(NO_ROUTE);
            return Optional.empty();
        }
    }

    private static void assertRoutes(List<String> costs, List<String> lengths, RoadRoutes expected) {
        assertThat(costs).as("as many routes as a fresh instance").hasSize(expected.size());
        IntStream.range(0, expected.size()).forEach(i -> {
            assertThat(Double.parseDouble(costs.get(i)))
                    .as("cost %d of a fresh instance", i)
                    .isCloseTo(expected.result().routes().get(i).cost(), within(ROUNDING));
            assertThat(Double.parseDouble(lengths.get(i)))
                    .as("length %d of a fresh instance", i)
                    .isCloseTo(expected.distance(i), within(ROUNDING));
        });
    }

    private static void run(Combination asked, Installation at, int worstExit, Object... command) throws IOException {
        List<GHPoint> ends = asked.points();
        Path pairs = Files.writeString(
                at.folder.resolve("pairs.csv"), "from_lat,from_lon,to_lat,to_lon\n" + ends.get(0) + "," + ends.get(1));
        List<Object> words = new ArrayList<>(List.of(command));
        words.addAll(List.of("--osm", at.map, "--config", at.configFile, "--cache", at.cache, "--overwrite"));
        words.addAll(List.of("--pairs", pairs, "--profile", asked.profile()));
        for (Map.Entry<String, String> option : asked.options().entrySet()) {
            String name = option.getKey().replace('_', '-');
            words.addAll(List.of(name.length() == 1 ? "-" + name : "--" + name, option.getValue()));
        }
        asked.headings().forEach(heading -> words.addAll(List.of("--heading", heading)));
        asked.curbsides().forEach(side -> words.addAll(List.of("--curbside", side)));
        if (asked.model() != Model.NONE) {
            String json = asked.model().json(at.bounds());
            words.addAll(List.of("--custom-model", Files.writeString(at.folder.resolve("model.json"), json)));
        }
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        int exit = Main.run(words.stream().map(Object::toString).toArray(String[]::new), printed, printed);
        assertThat(exit).as(printed.toString(UTF_8)).isIn(0, worstExit);
    }

    /** Reads a column of a CSV file. */
    private static List<String> column(Path file, String name) throws IOException {
        CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
        try (Stream<CSVRecord> rows = CSVParser.parse(Files.readString(file), format).stream()) {
            return rows.map(row -> row.get(name)).toList();
        }
    }
}
