package org.kroutes.testing;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/** The real maps and networks in the folder that the property {@code kroutes.data} names. */
public final class RealData {
    private RealData() {}

    /** A file such as {@code osm/milan.osm.pbf}. Skips the test if no folder is named. */
    public static Path file(String name) {
        String folder = System.getProperty("kroutes.data", "");
        assumeFalse(folder.isBlank(), "needs -Dkroutes.data=FOLDER");
        return Path.of(folder).toAbsolutePath().resolve(name).normalize();
    }

    /** The costs of a reference query. */
    public static double[] costs(JsonNode query) {
        return query.get("costs").valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }

    /** The reference queries for a data file: from, to, k and costs. */
    public static List<JsonNode> expected(String name) {
        try {
            return new ObjectMapper()
                    .readerFor(JsonNode.class)
                    .<JsonNode>readValues(file("../expected/" + name + ".jsonl").toFile())
                    .readAll();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
