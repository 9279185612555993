package org.kroutes.hopper.load;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.graphhopper.GraphHopper;
import com.graphhopper.util.shapes.GHPoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import org.kroutes.hopper.load.cache.GraphFacts;
import org.kroutes.hopper.load.config.ConfigFile;
import org.kroutes.hopper.load.io.Folders;
import org.kroutes.hopper.load.source.MapSource;
import org.kroutes.hopper.load.source.Places;

/** A folder with all that another machine needs to load a map as this one did. The OSM file is not among it. */
public record PackedMap(Path folder) {
    private static final String CONFIG = "config.yml";
    private static final String DESCRIPTION = "map.json";
    private static final String MODELS = "models";
    private static final String AREAS = "areas";
    private static final String MODELS_KEY = "custom_models.directory";
    private static final String OLD_MODELS_KEY = "custom_model_folder";
    private static final ObjectMapper JSON = new ObjectMapper();

    private record Description(String name, String graph, boolean sampleTown, Map<String, List<Double>> places) {}

    /** Copies the graph's folder, with all that was prepared in it. */
    public void writeGraph(LoadedMap map) throws IOException {
        Path graph = Path.of(map.hopper().getGraphHopperLocation()).toRealPath();
        Map<String, List<Double>> places = new LinkedHashMap<>();
        map.info().places().byName().forEach((name, point) -> places.put(name, List.of(point.lat, point.lon)));
        Description description = new Description(
                map.info().name(), Folders.name(graph), map.info().sampleTown(), places);
        PathUtils.copyDirectory(graph, Files.createDirectories(graph(description)));
        Files.write(folder.resolve(DESCRIPTION), JSON.writeValueAsBytes(description));
    }

    /** Copies the configuration, and the custom models and areas that it names. */
    public void writeConfig(ConfigFile config) throws IOException {
        ObjectNode section = config.section();
        Files.write(folder.resolve(CONFIG), JSON.writeValueAsBytes(Map.of("graphhopper", section)));
        Path models = Path.of(
                config.text(MODELS_KEY).or(() -> config.text(OLD_MODELS_KEY)).orElse(""));
        for (JsonNode names : section.findValues("custom_model_files")) {
            for (JsonNode name : names) {
                copyIfFile(models.resolve(name.asText()), MODELS);
            }
        }
        Files.createDirectories(folder.resolve(AREAS));
        for (String areas : config.text(ConfigFile.AREAS_KEY).stream().toList()) {
            for (Path file : Folders.list(Path.of(areas))) {
                if (Folders.name(file).matches(".*\\.(geo)?json")) {
                    copyIfFile(file, AREAS);
                }
            }
        }
    }

    /** A model that is no file is one of GraphHopper's own. */
    private void copyIfFile(Path file, String kind) throws IOException {
        Path copy = Files.createDirectories(folder.resolve(kind)).resolve(Folders.name(file));
        if (Files.isRegularFile(file) && !Files.exists(copy)) {
            Files.copy(file, copy);
        }
    }

    private Path graph(Description description) {
        return folder.resolve("graph").resolve(description.graph());
    }

    public ConfigFile config() throws IOException {
        return ConfigFile.read(folder.resolve(CONFIG)).edit(section -> {
            section.put(MODELS_KEY, folder.resolve(MODELS).toString());
            if (section.has(ConfigFile.AREAS_KEY)) {
                section.put(ConfigFile.AREAS_KEY, folder.resolve(AREAS).toString());
            }
        });
    }

    public LoadedMap load() throws IOException {
        Description description = JSON.readValue(folder.resolve(DESCRIPTION).toFile(), Description.class);
        Map<String, GHPoint> places = new LinkedHashMap<>();
        description.places().forEach((name, point) -> places.put(name, new GHPoint(point.get(0), point.get(1))));
        GraphHopper hopper = Hoppers.init(new GraphHopper(), config());
        Hoppers.load(hopper, graph(description));
        MapSource source = new MapSource(description.name(), folder, new Places(places), description.sampleTown());
        return new LoadedMap(hopper, MapInfo.of(source, GraphFacts.of(hopper)));
    }
}
