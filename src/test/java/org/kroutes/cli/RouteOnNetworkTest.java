package org.kroutes.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RouteOnNetworkTest {
    /** Made up. From A to D, two routes share link ab and the third shares nothing. */
    static final String LINKS = """
            id,from,to,cost,toll
            ab,A,B,6,0.1
            bd,B,D,4,0.2
            b c,B,C,3,-5
            cd,C,D,3,0
            ad,A,D,20,1
            xa,=1+1,A,1,0
            """;

    @TempDir
    Path folder;

    private Path links;

    @BeforeEach
    void writeNetwork() throws IOException {
        links = Files.writeString(folder.resolve("links.csv"), LINKS);
    }

    private Call route(String options) {
        return Call.of("route " + options + " --network", links);
    }

    @Test
    void csvHasTheFilesIdsAndThePathSize() {
        // Path sizes: (6/2 + 4) / 10, (6/2 + 3 + 3) / 12, and 1.
        assertThat(route("--from A --to D --format csv").out()).isEqualTo("""
                        rank,cost,length,time,stretch,overlap,path_size,links,nodes,stopped
                        1,10,,,1,1,0.7,ab bd,A B D,k
                        2,12,,,1.2,0.6,0.75,"ab ""b c"" cd",A B C D,k
                        3,20,,,2,0,1,ad,A D,k
                        """);
    }

    @Test
    void jsonHasNodesAndLinksInsteadOfGeometry() throws IOException {
        JsonNode answer = route("--from A --to D -k 9 --format json").json().get(0);
        assertThat(answer.at("/paths/1"))
                .hasToString("{\"rank\":2,\"cost\":12.0,\"stretch\":1.2,\"overlap\":0.6,"
                        + "\"nodes\":[\"A\",\"B\",\"C\",\"D\"],\"links\":[\"ab\",\"b c\",\"cd\"]}");
        assertThat(answer.at("/kroutes/stopped").asText()).isEqualTo("exhausted");
    }

    @Test
    void negativeCostsStayNumbersAndFormulasStayText() throws IOException {
        Call call = route("--from =1+1 --to D --cost toll --format csv");
        assertThat(call.column("cost")).containsExactly("-4.9", "0.3", "1");
        assertThat(call.column("stretch")).containsExactly("1", "", "");
        assertThat(call.column("nodes")).allMatch(cell -> cell.startsWith("'=1+1 A"));
    }

    @Test
    void aStartThatIsTheEndGivesOneEmptyRoute() {
        assertThat(route("--from B --to B --format csv").out()).endsWith("stopped\n1,0,,,1,1,1,,B,exhausted\n");
    }

    @Test
    void noRouteIsExitCode1() {
        Call call = route("--from D --to A");
        assertThat(call.exit()).isEqualTo(1);
        assertThat(call.out()).isEmpty();
        assertThat(call.err()).contains("No route from 'D' to 'A'");
    }

    @Test
    void theEncodingCanBeNamed() throws IOException {
        Files.writeString(links, "from,to,cost\nМосква,Тверь,170\n", Charset.forName("KOI8-R"));
        assertThat(route("--from Москва --to Тверь --encoding koi8-r").out()).contains("Москва Тверь");
    }

    @Test
    void aDepartureTimeMakesTimeTheCost() throws IOException {
        Files.writeString(links, "id,from,to,length,time\nshort,A,B,1,60\nlong,A,B,2,100\n");
        Path times = Files.writeString(folder.resolve("times.csv"), "link,start,end,seconds\nshort,07:00,09:00,300\n");
        Call call = Call.of(
                "route --from A --to B --format csv --departure-time 8:00 --network", links, "--travel-times", times);
        assertThat(call.column("links")).containsExactly("long", "short");
        assertThat(call.column("time")).containsExactly("100", "300");
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    @Timeout(value = 60, threadMode = ThreadMode.SEPARATE_THREAD) // A second read of the pipe would wait for ever.
    void aTimedNetworkMayComeFromAPipe() throws IOException, InterruptedException {
        Path pipe = folder.resolve("pipe");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        Files.writeString(links, "from,to,length,time\nA,B,1,60\n");
        Path times = Files.writeString(folder.resolve("times.csv"), "link,start,end,seconds\n1,07:00,09:00,300\n");
        Process writer = new ProcessBuilder("cp", links.toString(), pipe.toString()).start();
        try {
            Call call = Call.of(
                    "route --from A --to B --format csv --departure-time 12:00 --network",
                    pipe,
                    "--travel-times",
                    times);
            assertThat(call.column("cost")).containsExactly("60");
        } finally {
            writer.destroy();
        }
    }

    @Test
    void anUnknownFormatListsTheKnownOnesAsTheyAreTyped() {
        route("--from A --to B --format xml").assertRefused("[table, json, csv, geojson, gpx] but was 'xml'");
    }

    @ParameterizedTest
    @CsvSource({"geojson", "gpx"})
    void aNetworkWithCoordinatesHasGeometry(String format) throws IOException, InterruptedException {
        links = Files.writeString(folder.resolve("net.gr"), "p sp 3 3\na 1 2 5\na 2 3 5\na 1 3 20\n");
        Files.writeString(
                folder.resolve("net.co"),
                "p aux sp co 3\nv 1 -73500000 41000000\nv 2 -73400000 41200000\nv 3 -73300000 41100000\n");
        String printed = route("--from 1 --to 3 --format " + format).out();
        assertThat(Call.ogrinfo(Files.writeString(folder.resolve("routes." + format), printed)))
                .contains("Feature Count: 2\nExtent: (-73.500000, 41.000000) - (-73.300000, 41.200000)");
    }

    @Test
    void aLongTableKeepsItsColumns() throws IOException {
        StringBuilder ladder = new StringBuilder("from,to,cost\n");
        for (int i = 0; i < 12; i++) {
            ladder.append(i + "," + (i + 1) + ",0\n" + i + "," + (i + 1) + "," + (10 << i) + "\n");
        }
        Files.writeString(links, ladder);
        List<String> lines =
                route("--from 0 --to 12 -k 2500").out().lines().skip(1).toList();
        assertThat(lines)
                .hasSize(2500)
                .allMatch(line -> line.indexOf('%') == lines.get(0).indexOf('%'));
        assertThat(lines.get(2499)).startsWith("2500  24990");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--via Z | 'Z'",
                "--osm town.osm | --osm and --network",
                "--profile car | --profile",
                "--format geojson | --format geojson needs coordinates",
                "--format gpx | --format gpx needs coordinates",
                "--cost price | 'price'",
                "--cost toll --algorithm diverse | negative costs",
                "--encoding klingon | 'klingon'",
                "--config missing.yml | missing.yml"
            })
    void aBadCallNamesItsCause(String options, String cause) {
        route("--from A --to D " + options).assertRefused(cause);
    }

    @ParameterizedTest
    @CsvSource({"2, PT2S", "0.25, PT0.25S", "500ms, PT0.5S", "10s, PT10S", "2m, PT2M", "1.5MIN, PT90S", "1h, PT1H"})
    void aTimeoutIsSecondsOrHasAUnit(String text, Duration expected) {
        assertThat(RouteOptions.duration(text)).isEqualTo(expected);
    }
}
