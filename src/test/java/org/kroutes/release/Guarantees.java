package org.kroutes.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What docs/algorithms.md promises of the algorithms that are free to choose other routes than a release did. */
final class Guarantees {
    /** Answers are rounded. */
    private static final double SLACK = 1e-3;

    private Guarantees() {}

    /** Both texts are JSON answers to the call or request, one for each pair. */
    static void assertKept(String call, String released, String now) throws IOException {
        List<JsonNode> before = Differences.documents(released);
        List<JsonNode> after = Differences.documents(now);
        assertThat(after).hasSameSizeAs(before);
        for (int pair = 0; pair < before.size(); pair++) {
            assertThat(after.get(pair).path("id")).isEqualTo(before.get(pair).path("id"));
            if (before.get(pair).has("paths")) {
                assertKept(call, before.get(pair), after.get(pair));
            }
        }
    }

    private static void assertKept(String call, JsonNode released, JsonNode now) {
        for (String field : List.of("/kroutes/algorithm", "/kroutes/cost", "/kroutes/exact")) {
            assertThat(now.at(field)).as(field).isEqualTo(released.at(field));
        }
        List<JsonNode> before = Lists.newArrayList(released.get("paths"));
        List<JsonNode> paths = Lists.newArrayList(now.get("paths"));
        assertThat(numbers(paths, "cost")).isSorted();
        assertThat(paths.stream().map(path -> path.path("points") + " " + path.path("links")))
                .doesNotHaveDuplicates();
        for (JsonNode path : paths) {
            assertThat(path.get("rank").asInt()).isEqualTo(paths.indexOf(path) + 1);
            // Only a network file's answer has nodes, and the recorded one has no turn restrictions.
            assertThat(path.path("nodes")).doesNotHaveDuplicates();
        }
        if (before.get(0).has("probability")) {
            assertThat(sum(paths, "probability")).isCloseTo(1, within(SLACK));
        }
        String algorithm = released.at("/kroutes/algorithm").asText();
        if (algorithm.equals("disjoint")) {
            assertThat(paths).hasSameSizeAs(before);
            assertThat(now.at("/kroutes/cut")).hasSameSizeAs(released.at("/kroutes/cut"));
            assertThat(sum(paths, "cost")).isLessThanOrEqualTo(sum(before, "cost") + SLACK * paths.size());
            assertThat(paths.stream().flatMap(Guarantees::roads)).doesNotHaveDuplicates();
            return;
        }
        assertThat(paths.get(0).get("cost")).isEqualTo(before.get(0).get("cost"));
        assertThat(paths).hasSizeBetween(Math.min(2, before.size()), (int) option(call, "\\bk", 3));
        boolean limited = algorithm.equals("diverse") || algorithm.equals("alternatives");
        double stretch = option(call, "max.stretch", limited ? 1.4 : Double.POSITIVE_INFINITY);
        assertThat(numbers(paths, "stretch")).allMatch(ratio -> ratio <= stretch + SLACK);
        if (algorithm.equals("diverse")) {
            double overlap = option(call, "max.overlap", 0.5);
            assertThat(numbers(paths, "overlap").subList(1, paths.size())).allMatch(share -> share <= overlap + SLACK);
        }
    }

    /** The roads of a route on a network file, each as its two ends. */
    private static Stream<Set<JsonNode>> roads(JsonNode path) {
        List<JsonNode> nodes = Lists.newArrayList(path.path("nodes"));
        return Stream.iterate(1, i -> i < nodes.size(), i -> i + 1)
                .map(i -> new HashSet<>(nodes.subList(i - 1, i + 1)));
    }

    /** As a flag, in a query or in a body. */
    private static double option(String call, String name, double otherwise) {
        Matcher option = Pattern.compile(name + "(?: |=|\":)([\\d.]+)").matcher(call);
        return option.find() ? Double.parseDouble(option.group(1)) : otherwise;
    }

    private static List<Double> numbers(List<JsonNode> paths, String field) {
        return paths.stream().map(path -> path.get(field).asDouble()).toList();
    }

    private static double sum(List<JsonNode> paths, String field) {
        return numbers(paths, field).stream().mapToDouble(Double::doubleValue).sum();
    }
}
