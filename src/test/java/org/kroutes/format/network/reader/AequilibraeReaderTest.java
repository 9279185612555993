package org.kroutes.format.network.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.kroutes.testing.Samples.links;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kroutes.format.network.NetworkFile;
import org.kroutes.testing.Samples;

class AequilibraeReaderTest extends ReaderTestBase {
    private static final String PROJECT = """
            CREATE TABLE modes (mode_name, mode_id);
            INSERT INTO modes VALUES ('car', 'c'), ('Truck', 'T'), ('transit', 't');
            CREATE TABLE nodes (node_id, is_centroid);
            INSERT INTO nodes VALUES (1, 0), (2, 0), (3, 1), (4, 0);
            CREATE TABLE links (link_id, a_node, b_node, direction, distance, modes, speed_ab, speed_ba, travel_time_ab, travel_time_ba, toll_ab, toll_ba);
            INSERT INTO links VALUES
                (10, 1, 2, 0, 100.0, 'ct', 36, 18, NULL, NULL, 1, 2),
                (11, 2, 3, 1, 1.234, 'cT', 36, NULL, NULL, NULL, 3, NULL),
                (12, 1, 3, -1, 300, 'c', NULL, 36, NULL, NULL, NULL, 4);
            """;

    @Test
    void readsDirectionsZonesAndNodesWithoutLinks() throws SQLException {
        database("project_database.sqlite", PROJECT);
        database("public_transport.sqlite", "CREATE TABLE stops (id)");
        NetworkFile file = read();

        assertThat(links(file)).containsExactly("10: 1>2 100", "10: 2>1 100", "11: 2>3 1.234", "12: 3>1 300");
        assertThat(file.isReversed(3)).isTrue();
        assertThat(bans(file)).containsExactly("11>12");
        assertThat(file.summary()).contains("AequilibraE (SQLite)", "4 nodes", "'distance' in metres");
    }

    @ParameterizedTest
    @CsvSource({"car,4", "c,4", "T,1", "truck,1", "t,2"})
    void aModeIsItsNameOrItsLetter(String mode, int links) throws SQLException {
        database("model", PROJECT);

        assertThat(links(read(mode, null))).hasSize(links);
    }

    @Test
    void eachDirectionHasItsOwnColumn() throws SQLException {
        database("model", PROJECT);

        assertThat(links(read(null, "toll"))).containsExactly("10: 1>2 1", "10: 2>1 2", "11: 2>3 3", "12: 3>1 4");
        assertThat(read("t", "time").network().cost(1)).isCloseTo(20, within(1e-9));
        database("model", "UPDATE links SET travel_time_ab = 7, travel_time_ba = 8");
        assertThat(links(read("t", "time"))).containsExactly("10: 1>2 7", "10: 2>1 8");
    }

    @Test
    void anExportOfTheLinksKnowsTheUsualModes() {
        write("links.csv", "link_id,a_node,b_node,direction,distance,modes\n1,1,2,-1,5,cw\n2,2,3,0,6,b\n");

        assertThat(links(read("walk", null))).containsExactly("1: 2>1 5");
        write("links.csv", "a_node,b_node,direction,distance\n1,2,2,5\n");
        assertRefused(this::read, "line 2", "direction must be", "'2'");
    }

    @Test
    void aDatabaseIsLeftAsItWasAndMayBeGzipped() throws SQLException, IOException {
        Path path = database("a model #1%.sqlite", "PRAGMA journal_mode = WAL;" + PROJECT);
        byte[] before = Files.readAllBytes(path);
        List<String> links = links(read());

        assertThat(path).hasBinaryContent(before);
        assertThat(folder.toFile().list()).hasSize(1);
        Samples.write(path, Samples.gzip(before));
        assertThat(links(read())).hasSize(4).isEqualTo(links);
    }

    @Test
    void changesThatAnOpenProgramHasSavedCount() throws SQLException {
        Path path = database("project_database.sqlite", "PRAGMA journal_mode = WAL;" + PROJECT);
        try (Connection editor = DriverManager.getConnection("jdbc:sqlite:" + path);
                Statement statement = editor.createStatement()) {
            statement.executeUpdate("DELETE FROM links WHERE link_id = 10");

            assertThat(links(read())).hasSize(2);
        }
    }

    @Test
    void faultsNameTheirTableAndRow() throws SQLException, IOException {
        Path path = database(
                "model", PROJECT + "CREATE TABLE turn_restrictions (a); INSERT INTO turn_restrictions VALUES (1)");
        assertWarns(read(), "'turn_restrictions' is not read");

        database("model", "UPDATE links SET distance = NULL WHERE link_id = 11");
        assertRefused(this::read, "table links, row 2", "distance");
        byte[] bytes = Files.readAllBytes(path);
        Arrays.fill(bytes, 100, 200, (byte) 0xff);
        Samples.write(path, bytes);
        assertRefused(this::read, "model: the database is damaged");
    }

    @Test
    void aTruncatedDatabaseIsNamedWhereverItEnds() throws SQLException, IOException {
        Path path = database("model.sqlite", PROJECT);
        byte[] whole = Files.readAllBytes(path);
        for (int length : new int[] {16, 99, 100, 4096, 5000, whole.length - 4096, whole.length - 1}) {
            Samples.write(path, Arrays.copyOf(whole, length));
            assertRefused(this::read, "model.sqlite: the database is truncated");
        }
    }
}
