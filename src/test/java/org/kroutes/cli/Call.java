package org.kroutes.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.kroutes.testing.Maps;

/** A finished call of the command line, with the graphs that the tests share. */
record Call(int exit, String out, String err) {
    /** The words are split at spaces; each further argument is taken whole. */
    static Call of(String words, Object... further) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = Main.run(arguments(words, further), out, err);
        return new Call(exit, out.toString(UTF_8), err.toString(UTF_8));
    }

    static String[] arguments(String words, Object... further) {
        return Stream.<Stream<?>>of(Stream.of(words.split(" +")), Stream.of(further), Stream.of("--cache", Maps.CACHE))
                .flatMap(part -> part.map(Object::toString))
                .toArray(String[]::new);
    }

    List<Map<String, String>> rows() throws IOException {
        CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
        List<CSVRecord> records = CSVParser.parse(out, format).getRecords();
        assertThat(records).allMatch(CSVRecord::isConsistent);
        return records.stream().map(CSVRecord::toMap).toList();
    }

    List<String> column(String name) throws IOException {
        return rows().stream().map(row -> row.get(name)).toList();
    }

    List<JsonNode> json() throws IOException {
        return new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(out)
                .readAll();
    }

    void assertRefused(String... causes) {
        assertThat(exit).as(err).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).doesNotContain("Exception");
        assertThat(err.lines().reduce("", (earlier, later) -> later)).contains(causes);
    }

    /** What GDAL, the reader behind QGIS, makes of a file. Skips the test where it is not installed. */
    static String ogrinfo(Path file) throws IOException, InterruptedException {
        Process process;
        try {
            process = new ProcessBuilder("ogrinfo", "-ro", "-al", "-so", file.toString())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException e) {
            return abort("needs ogrinfo");
        }
        String report = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(report).isZero();
        assertThat(report).doesNotContain("Warning", "ERROR");
        return report;
    }
}
