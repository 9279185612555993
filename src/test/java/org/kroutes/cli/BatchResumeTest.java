package org.kroutes.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BatchResumeTest {
    private static final String FOUR_PAIRS = "A,D\nD,A\nB,D\nA,nowhere\n";

    @TempDir
    Path folder;

    private Path links;
    private Path pairs;
    private Path out;
    private Path journal;

    @BeforeEach
    void writeInputs() throws IOException {
        links = Files.writeString(folder.resolve("links.csv"), RouteOnNetworkTest.LINKS);
        pairs = Files.writeString(folder.resolve("pairs.csv"), "from,to\n" + FOUR_PAIRS.repeat(10));
        out = folder.resolve("routes");
        journal = folder.resolve("routes.resume");
    }

    private Call batch(String options) {
        return Call.of("batch " + options + " --network", links, "--pairs", pairs, "--out", out);
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "geojson"})
    void aRunOnAMapResumesToTheSameFile(String format) throws IOException {
        Files.writeString(pairs, "from,to\n" + "mill,school\nmill,nowhere\nharbour,temple\n".repeat(4));
        String call = "batch --resume --format " + format + " --pairs";
        Call.of(call, pairs, "--out", out);
        byte[] whole = Files.readAllBytes(out);
        Files.write(out, Arrays.copyOf(whole, whole.length / 2));

        Call resumed = Call.of(call, pairs, "--out", out, "--threads", 1);
        assertThat(resumed.err()).contains("Resuming after", "12 pairs: 8 routed, 4 failed");
        assertThat(resumed.exit()).isEqualTo(1);
        assertThat(out).hasBinaryContent(whole);
        Call.of(call, pairs, "--out", out, "--cost", "time").assertRefused("--cost distance (now time)");
    }

    @Test
    @Timeout(120)
    @DisabledOnOs(OS.WINDOWS)
    void aKilledProcessHoldsTheOutputUntilItDiesAndIsThenContinued() throws IOException, InterruptedException {
        Files.writeString(pairs, "from,to\n" + FOUR_PAIRS.repeat(15_000));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of(Call.arguments("batch --network", links, "--pairs", pairs, "--out", out)));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            while (process.isAlive() && !(Files.exists(out) && Files.size(out) > 1000)) {
                Thread.sleep(10);
            }
            // Stopped, so that it cannot finish while the other runs try their luck.
            assertThat(new ProcessBuilder("sh", "-c", "kill -STOP " + process.pid())
                            .start()
                            .waitFor())
                    .isZero();
            batch("--resume").assertRefused("Another run is writing");
            batch("--overwrite").assertRefused("Another run is writing");
        } finally {
            process.destroyForcibly().waitFor();
        }
        long killedAt = Files.size(out);

        assertThat(batch("--resume").err()).contains("Resuming after", "60,000 pairs: 30,000 routed");
        assertThat(Files.size(out)).isGreaterThan(killedAt);
        assertThat(Files.readString(out))
                .isEqualTo(Call.of("batch --network", links, "--pairs", pairs).out());
    }

    @Test
    void anOutputIsOnlyReplacedWhenAsked() throws IOException {
        Files.writeString(out, "my notes\n".repeat(1000));
        batch("").assertRefused("exists already", "--resume", "--overwrite");
        batch("--resume").assertRefused("routes.resume is missing");
        assertThat(out).hasContent("my notes\n".repeat(1000));
        assertThat(journal).doesNotExist();

        batch("--overwrite");
        assertThat(Files.readString(out)).startsWith("pair,").doesNotContain("notes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "my notes\n", "link_id,direction,from,to,flow\nad,forward,A,D,1\n"})
    void resumingKeepsAFileThatIsNotTheLoadsOfTheRun(String content) throws IOException {
        Path loads = folder.resolve("l.csv");
        Path other = Files.writeString(folder.resolve("other.csv"), content);
        batch("--resume --loads " + other).assertRefused("other.csv exists already");
        batch("--loads " + loads);

        batch("--resume --loads " + other).assertRefused("other.csv exists already", "not hold the loads of this run");

        assertThat(Files.readString(other)).isEqualTo(content);
        assertThat(batch("--resume --loads " + loads).err()).contains("Loaded a flow of 20");
        Files.delete(other);
        batch("--resume --loads " + other);
        assertThat(other).hasSameBinaryContentAs(loads);
    }

    @Test
    void theJournalReplacesNoOtherFile() throws IOException {
        batch("--loads " + journal).assertRefused("--loads names the same file as the .resume file");

        Files.copy(pairs, journal);
        batch("").assertRefused("routes.resume exists already");
        batch("--resume").assertRefused("routes.resume exists already");
        Call.of("batch --overwrite --network", links, "--pairs", journal, "--out", out)
                .assertRefused("the same file as --pairs");
        assertThat(journal).hasSameBinaryContentAs(pairs);
    }

    @Test
    void aFinishedRunIsLeftAsItIs() throws IOException {
        batch("");
        String annotated = Files.readString(out) + "my note\n";
        Files.writeString(out, annotated);
        assertThat(batch("--resume -k 3 --algorithm yen").err()).contains("40 pairs: 20 routed, 20 failed");
        assertThat(out).hasContent(annotated);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-k 2 | -k 3 (now 2)",
                "--algorithm mgf | --algorithm yen (now mgf)",
                "--cost toll | --cost cost (now toll)",
                "--max-stretch 2 | --max-stretch none (now 2.0)",
                "--timeout 1m | --timeout none (now 60.0s)",
                "--format jsonl | --format csv (now jsonl)"
            })
    void otherOptionsAreRefused(String options, String cause) throws IOException {
        batch("");
        assertRefusedUntouched("--resume " + options, cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pairs.csv | B,D | B,C | other content in --pairs",
                "links.csv | A,D,20 | A,D,21 | other content in --network",
                "links.csv | ad, | da, | other content in --network",
                "routes | A B D | A X D | changed since",
                "routes.resume | '\"kroutes_batch\":1' | '\"kroutes_batch\":0' | another version",
                "routes.resume | { | ? | damaged"
            })
    void aChangedFileIsRefused(String name, String before, String after, String cause) throws IOException {
        batch("");
        Path file = folder.resolve(name);
        Files.writeString(file, Files.readString(file).replace(before, after));
        assertRefusedUntouched("--resume", cause);
    }

    @Test
    void theDefaultStretchOfAlternativesIsNotTheSameAsThatLimitSet() throws IOException {
        batch("--algorithm alternatives");
        String set = "--resume --algorithm alternatives --max-stretch 1.4";
        assertRefusedUntouched(set, "--max-stretch left to its default (now set)");
        batch("--overwrite --algorithm alternatives --max-stretch 1.4");
        assertRefusedUntouched("--resume --algorithm alternatives", "--max-stretch set (now left to its default)");

        // As 1.1.0 wrote it.
        Files.writeString(journal, Files.readString(journal).replace("\"the limit of --max-stretch\":\"set\",", ""));
        assertThat(batch(set).err()).contains("40 pairs");
        assertThat(batch("--resume --algorithm alternatives").err()).contains("40 pairs");

        batch("--overwrite --algorithm diverse");
        assertThat(batch("--resume --algorithm diverse --max-stretch 1.4").err())
                .contains("40 pairs");
    }

    private void assertRefusedUntouched(String options, String cause) throws IOException {
        byte[] output = Files.readAllBytes(out);
        byte[] record = Files.readAllBytes(journal);
        batch(options).assertRefused("Cannot resume", cause);
        assertThat(out).hasBinaryContent(output);
        assertThat(journal).hasBinaryContent(record);
    }
}
