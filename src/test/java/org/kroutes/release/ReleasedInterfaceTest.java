package org.kroutes.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.kroutes.release.Release.Run;
import org.kroutes.search.Algorithm;
import org.kroutes.search.Cost;
import org.kroutes.search.Stopped;
import org.kroutes.testing.Maps;
import org.kroutes.testing.TestServer;
import org.kroutes.testing.TestServer.Reply;

/** Scripts and clients written against a release keep working. For Java programs, japicmp sees to that. */
class ReleasedInterfaceTest {
    /** A flag where the help lists it, with an equals sign if it takes a value. */
    private static final Pattern FLAG = Pattern.compile("(?m)(?<=^ {2,6}(-\\w, )?)-[-\\w]+=?");

    @TempDir
    Path folder;

    static Stream<Arguments> flags() throws IOException {
        return Release.entries("flags.txt", 2);
    }

    static Stream<Arguments> calls() throws IOException {
        return Release.entries("calls.txt", 2);
    }

    static Stream<Arguments> requests() throws IOException {
        return Release.entries("requests.txt", 3);
    }

    @ParameterizedTest
    @MethodSource("flags")
    void aCommandKeepsItsFlags(Release release, String command, String flags) {
        List<String> offered = FLAG.matcher(
                        release.run(command + " --help", folder).out())
                .results()
                .map(MatchResult::group)
                .toList();
        assertThat(offered).as(command).contains(flags.split(" "));
    }

    @ParameterizedTest
    @MethodSource("calls")
    void aCallKeepsItsOutput(Release release, String name, String call) throws IOException {
        Run run = release.run(call, folder, "--cache", Maps.CACHE);
        // Each batch has a pair that fails, and each diff one that differs.
        assertThat(run.exit()).as(run.err()).isEqualTo(call.matches("(batch|diff) .*") ? 1 : 0);
        release.assertAnswer(name, call, run.out());
        // Which pairs a seed draws is not promised.
        if (!call.contains("--count")) {
            release.assertSideOutputs(name, folder, run);
        }
    }

    @ParameterizedTest
    @MethodSource("requests")
    void aRequestKeepsItsAnswer(Release release, String name, int status, String request) throws IOException {
        String[] pathAndBody = request.split(" ", 2);
        TestServer server = TestServer.sampleTown();
        Reply reply = pathAndBody.length == 1 ? server.get(request) : server.post(pathAndBody[0], pathAndBody[1]);
        assertThat(reply.status()).as(request + ": " + reply.body()).isEqualTo(status);
        if (!name.equals("-")) {
            release.assertAnswer(name, request, reply.body());
        }
    }

    /** japicmp does not look at their order. */
    @Test
    void constantsKeepTheirOrdinalsAndSpelling() {
        assertThat(spellings(Algorithm.values()))
                .startsWith(
                        "yen",
                        "mgf",
                        "yen_classic",
                        "mgf_classic",
                        "gf",
                        "diverse",
                        "alternatives",
                        "disjoint",
                        "choice_set",
                        "link_penalty",
                        "bfs_le");
        assertThat(spellings(Cost.values())).startsWith("distance", "time", "weight");
        assertThat(spellings(Stopped.values())).startsWith("k", "exhausted", "max_stretch", "timeout", "memory");
    }

    private static List<String> spellings(Object[] constants) {
        return Stream.of(constants).map(Object::toString).toList();
    }

    @Test
    void theComparisonAllowsAdditionsOnly() throws IOException {
        String json = "{\"paths\":[{\"cost\":1.5}],\"took\":3}";
        assertThat(Differences.between("a.json", json, "{\"paths\":[{\"cost\":1.5,\"new\":1}],\"took\":4}"))
                .isEmpty();
        assertThat(Differences.between("a.json", json, "{\"paths\":[{\"price\":1.5}],\"took\":\"3\"}"))
                .containsExactly("a.json/0/paths/0/cost is gone", "a.json/0/took was 3 and is \"3\"");
        assertThat(Differences.between("a.csv", "a,b\n1,2\n", "a,b,c\n1,2,3\n")).isEmpty();
        assertThat(Differences.between("a.csv", "a,b\n1,2\n", "a,c,b\n1,3,2\n")).isNotEmpty();
        assertThat(Differences.between("a.csv", "a,b\n1,2\n", "a,b\n")).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            inexact-diverse.json    | "stretch"     | "ratio"         | ''
            inexact-diverse.json    | "rank":2      | "rank":3        | ''
            inexact-diverse.json    | "cost":3      | "cost":2        | ''
            inexact-diverse.json    | "exact":false | "exact":true    | ''
            inexact-diverse.json    | "rank"        | "rank"          | --max-stretch 1.01
            inexact-diverse.json    | "rank"        | "rank"          | --max-overlap 0.01
            inexact-disjoint.json   | "cost":3      | "cost":4        | -k 9
            inexact-choice-set.json | "probability":0 | "probability":1 | ''
            """)
    void aBrokenGuaranteeIsNoticed(String name, String right, String wrong, String call) throws IOException {
        Release release = new Release("1.1.0");
        String answer = Files.readString(release.file("answers/" + name));
        release.assertAnswer(name, "", answer);
        assertThatThrownBy(() -> release.assertAnswer(name, call, answer.replace(right, wrong)))
                .isInstanceOf(AssertionError.class);
    }
}
