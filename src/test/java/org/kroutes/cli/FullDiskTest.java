package org.kroutes.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kroutes.hopper.load.io.Folders;
import org.kroutes.testing.JavaProcess;

/** A write that fails names its file and the cause. A limit on the size of files stands in for a full disk. */
@EnabledOnOs(OS.LINUX)
class FullDiskTest {
    @TempDir
    Path folder;

    private Path pairs;

    @BeforeEach
    void writePairs(@TempDir Path inputs) throws IOException {
        pairs = Files.writeString(inputs.resolve("pairs.csv"), "from,to\n" + "mill,school\n".repeat(3));
    }

    @Test
    void aFullDeviceIsNamed() {
        Call.of("batch --out /dev/full --pairs", pairs).assertRefused("Cannot write /dev/full: the disk is full");
    }

    @ParameterizedTest
    @CsvSource({
        "export --out kept.csv, kept.csv",
        "diff --pairs PAIRS --against sample-town --out ., report.html",
    })
    void theEarlierFileIsKept(String call, String name) throws IOException, InterruptedException {
        Path kept = Files.writeString(folder.resolve(name), "earlier");

        assertThat(withSmallFiles(call + " --overwrite")).contains("Cannot write ", name + ": File too large");

        assertThat(kept).hasContent("earlier");
        assertThat(Folders.list(folder)).containsExactly(kept);
    }

    @Test
    void halfOfTheLoadsAreNotLeft() throws IOException, InterruptedException {
        assertThat(withSmallFiles("batch --pairs PAIRS --loads loads.geojson"))
                .contains("Cannot write loads.geojson: File too large");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void sqliteSaysThatItHasNoRoomForItsLibrary() throws IOException, InterruptedException, SQLException {
        try (var database = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("net.sqlite"));
                var statement = database.createStatement()) {
            statement.executeUpdate("CREATE TABLE links (source, target, cost); INSERT INTO links VALUES (1, 2, 3)");
        }
        assertThat(withSmallFiles("route --network net.sqlite --from 1 --to 2"))
                .contains("net.sqlite", "the disk is full")
                .doesNotContain("damaged");
    }

    private String withSmallFiles(String call) throws IOException, InterruptedException {
        // The graph must be there before the limit holds.
        assertThat(Call.of("import").exit()).isZero();
        ProcessBuilder java =
                JavaProcess.of("-Xmx256m", Main.class, Call.arguments(call.replace("PAIRS", pairs.toString())));
        java.command().add(1, "-Djava.io.tmpdir=" + pairs.getParent());
        java.command().addAll(0, List.of("sh", "-c", "ulimit -f 2 && exec \"$@\"", "sh"));
        java.environment().put("LC_ALL", "C");
        Process process = java.directory(folder.toFile()).start();
        String said = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(said).isEqualTo(2);
        assertThat(said).doesNotContain("Exception", "\tat ");
        return said;
    }
}
