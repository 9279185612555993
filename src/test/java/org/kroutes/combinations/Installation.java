package org.kroutes.combinations;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.graphhopper.GraphHopper;
import com.graphhopper.util.shapes.BBox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.kroutes.format.demand.TravelTimesFile;
import org.kroutes.hopper.KRoutes;
import org.kroutes.hopper.RoadSpeeds;
import org.kroutes.hopper.load.MapLoader;
import org.kroutes.hopper.load.config.ConfigFile;
import org.kroutes.hopper.load.io.Progress;
import org.kroutes.server.KRoutesServer;
import org.kroutes.testing.Maps;
import org.kroutes.testing.TestServer;

/** One map with four profiles and speeds by time of day: as a library, as a server, and as files for commands. */
final class Installation implements AutoCloseable {
    /** Made up. At night they are above every profile's own. {@link Definition} knows them too. */
    private static final String SPEEDS = """
            road_class,start,end,speed_kmh
            primary,07:00,09:00,8
            primary,22:00,06:00,130
            residential,22:00,06:00,110
            """;

    final Path map;
    final Path folder;
    final Path cache;
    final Path configFile;
    final GraphHopper hopper;
    final KRoutes library;
    final TestServer server;

    private final RoadSpeeds speeds;
    private final String prepare;

    /** @param prepare as {@code kroutes.prepare} */
    Installation(Path map, String prepare, Path folder, Path cache) throws IOException {
        this.map = map;
        this.prepare = prepare;
        this.folder = folder;
        this.cache = cache;
        Path speedsFile = Files.writeString(folder.resolve("speeds.csv"), SPEEDS);
        ConfigFile config = Maps.config()
                .edit(Maps.BIKE_AND_FOOT.andThen(Installation::addTruck))
                .edit(section -> section.put("kroutes.prepare", prepare)
                        .put("kroutes.timeout_ms", 100_000)
                        .put("kroutes.travel_times", speedsFile.toString()));
        configFile =
                Files.writeString(folder.resolve("config.yml"), config.tree().toPrettyString());
        MapLoader loader = new MapLoader(config, map.toString(), cache, Progress.SILENT);
        hopper = loader.load().hopper();
        speeds = TravelTimesFile.read(speedsFile, null).forMap(hopper, warning -> {});
        library = newLibrary();
        server = new TestServer(KRoutesServer.start(loader.prepare(), 0));
    }

    private static void addTruck(ObjectNode section) {
        ObjectNode truck = section.withArray("profiles").addObject().put("name", "truck");
        truck.putArray("custom_model_files").add("truck.json");
        truck.putObject("turn_costs")
                .put("u_turn_costs", 20)
                .putArray("vehicle_types")
                .add("hgv")
                .add("motor_vehicle");
        String values = section.get("graph.encoded_values").asText();
        section.put("graph.encoded_values", values + ", hgv, max_width, max_height, max_weight, max_weight_except");
    }

    KRoutes newLibrary() {
        return new KRoutes(hopper, speeds).prepare(prepare);
    }

    BBox bounds() {
        return hopper.getBaseGraph().getBounds();
    }

    @Override
    public void close() {
        server.close();
        hopper.close();
    }
}
