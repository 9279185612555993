package org.kroutes.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.hash.Hashing;
import com.graphhopper.GraphHopper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.kroutes.hopper.load.LoadedMap;
import org.kroutes.hopper.load.MapLoader;
import org.kroutes.hopper.load.config.ConfigFile;
import org.kroutes.hopper.load.io.Progress;

/**
 * Graphs for tests, with the {@code car} profile of config.yml. Each is loaded once and shared: do not close it. The
 * optional changes edit the {@code graphhopper:} section, as {@link #BIKE_AND_FOOT} does.
 */
public final class Maps {
    /** Also serves as {@code --cache}, so that a command finds the graphs that other tests imported. The property keeps those of benchmarks from {@code mvn clean}. */
    public static final Path CACHE =
            Path.of(System.getProperty("kroutes.graphs", "target/test-graphs")).toAbsolutePath();

    /** Adds the profiles {@code bike} and {@code foot}. */
    public static final Consumer<ObjectNode> BIKE_AND_FOOT = section -> {
        for (String name : List.of("bike", "foot")) {
            ObjectNode profile = ((ArrayNode) section.get("profiles")).addObject();
            profile.put("name", name).putArray("custom_model_files").add(name + ".json");
        }
        section.put("import.osm.ignored_highways", "construction");
        section.put(
                "graph.encoded_values",
                section.get("graph.encoded_values").asText()
                        + ", bike_access, bike_priority, bike_average_speed, bike_road_access, roundabout, mtb_rating,"
                        + " hike_rating, country, foot_access, foot_priority, foot_average_speed, foot_road_access");
    };

    private static final Consumer<ObjectNode> UNCHANGED = section -> {};
    private static final Map<String, LoadedMap> LOADED = new ConcurrentHashMap<>();

    private Maps() {}

    public static GraphHopper sampleTown() {
        return sampleTown(UNCHANGED);
    }

    public static GraphHopper sampleTown(Consumer<ObjectNode> changes) {
        return load("sample-town", changes, CACHE).hopper();
    }

    /** The sample town with its places. */
    public static LoadedMap sampleTownMap() {
        return load("sample-town", UNCHANGED, CACHE);
    }

    /** A map such as {@code milan.osm.pbf}. Skips the test without real data. */
    public static GraphHopper real(String name) {
        return real(name, UNCHANGED);
    }

    public static GraphHopper real(String name, Consumer<ObjectNode> changes) {
        return load(RealData.file("osm/" + name).toString(), changes, CACHE).hopper();
    }

    /** A whole OSM document. Its small unconnected parts stay routable. */
    public static GraphHopper fromXml(String osmXml) {
        return fromXml(osmXml, UNCHANGED);
    }

    public static GraphHopper fromXml(String osmXml, Consumer<ObjectNode> changes) {
        try {
            Path folder = Files.createDirectories(CACHE.resolveSibling(CACHE.getFileName() + "-xml"));
            String name = Hashing.sha256().hashString(osmXml, UTF_8).toString().substring(0, 12);
            Path file = Files.writeString(folder.resolve(name + ".osm"), osmXml.strip());
            Consumer<ObjectNode> keepIslands = section -> section.put("prepare.min_network_size", 0);
            return load(file.toString(), keepIslands.andThen(changes), folder.resolve("graphs"))
                    .hopper();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The project's config.yml. */
    public static ConfigFile config() {
        try {
            return ConfigFile.standard();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static LoadedMap load(String map, Consumer<ObjectNode> changes, Path cache) {
        ConfigFile config = config().edit(changes);
        return LOADED.computeIfAbsent(map + config.tree(), key -> {
            try {
                return new MapLoader(config, map, cache, Progress.SILENT).load();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
