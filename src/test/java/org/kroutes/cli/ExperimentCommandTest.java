package org.kroutes.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kroutes.testing.Maps;

class ExperimentCommandTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @TempDir
    private Path folder;

    @Test
    void withoutAMapItRunsOnTheSampleTownAndSaysSo() {
        assertThat(run(folder.resolve("new/report"), "--quick", "--only", "real"))
                .isZero();

        assertThat(out.toString(UTF_8))
                .contains("real-planning", "real-streets")
                .doesNotContain("density");
        assertThat(err.toString(UTF_8)).contains("made-up sample town", "report.html");
        assertThat(folder.resolve("new/report/report.html")).content(UTF_8).contains("mill to school");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--only speed | speed",
                "--from mill | both --from and --to",
                "--from mill --to mill | two different points",
                "--from mill --to nowhere | nowhere",
                "--from mill --to 10,10 | 10.0,10.0",
                "--seed x | --seed"
            })
    void aBadCallIsRefusedBeforeAnythingIsWritten(String arguments, String cause) {
        assertThat(run(folder.resolve("report"), arguments.split(" "))).isEqualTo(2);

        assertThat(err.toString(UTF_8)).contains(cause).doesNotContain("Measuring", "\tat ");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFileIsNoFolder() throws IOException {
        Path file = Files.writeString(folder.resolve("notes.txt"), "keep");

        assertThat(run(file)).isEqualTo(2);
        assertThat(err.toString(UTF_8)).contains("notes.txt is a file");
        assertThat(file).hasContent("keep");
    }

    private int run(Path report, String... more) {
        Stream<String> always = Stream.of("experiment", "--cache", Maps.CACHE.toString(), "--out", report.toString());
        return Main.run(Stream.concat(always, Stream.of(more)).toArray(String[]::new), out, err);
    }
}
