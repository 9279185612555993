package org.kroutes.hopper.load.cache;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kroutes.hopper.load.io.WholeFile;

/**
 * What a cached graph was made of. It is kept beside the manifest, not in it, since it grows as the map turns up at
 * other paths, and since a graph of 1.0.0 gets it later.
 *
 * @param map a hash of the map's bytes
 * @param settings see {@link GraphSettings}
 * @param paths where those bytes were seen last, the newest path first
 */
record GraphOrigin(String map, Map<String, String> settings, List<String> paths) {
    static final String FILE = "kroutes-origin.json";

    private static final int MOST_PATHS = 16;
    private static final ObjectMapper JSON =
            new ObjectMapper().enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES);

    /** Empty for a graph of 1.0.0. */
    static Optional<GraphOrigin> read(Path graph) {
        try {
            return Optional.ofNullable(JSON.readValue(graph.resolve(FILE).toFile(), GraphOrigin.class));
        } catch (IOException missingOrDamaged) {
            return Optional.empty();
        }
    }

    boolean givesSameGraphAs(GraphOrigin other) {
        return map.equals(other.map) && settings.equals(other.settings);
    }

    GraphOrigin withPath(String path) {
        return new GraphOrigin(
                map,
                settings,
                Stream.concat(Stream.of(path), paths.stream())
                        .distinct()
                        .limit(MOST_PATHS)
                        .toList());
    }

    GraphOrigin withoutPath(String path) {
        return new GraphOrigin(
                map,
                settings,
                paths.stream().filter(other -> !other.equals(path)).toList());
    }

    /** Other processes may be reading the file, so it is replaced in one step. */
    void write(Path graph) throws IOException {
        WholeFile.write(
                graph.resolve(FILE), JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(this));
    }
}
