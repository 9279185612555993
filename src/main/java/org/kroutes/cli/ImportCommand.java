package org.kroutes.cli;

import com.graphhopper.config.Profile;
import com.graphhopper.util.shapes.BBox;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.kroutes.cli.console.Terminal;
import org.kroutes.hopper.hierarchy.Preparation;
import org.kroutes.hopper.hierarchy.PrepareSetting;
import org.kroutes.hopper.load.LoadedMap;
import org.kroutes.hopper.load.MapInfo;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "import",
        description = {
            "Import a map into the graph cache, prepare it for fast searches, and describe it.",
            "The other commands do this too when the map or the profiles have changed."
        },
        footer = {"%nExample:", "  kroutes import --osm my-city.osm.pbf"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ImportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private MapOptions mapOptions;

    @Override
    public Integer call() throws IOException {
        Terminal terminal = Terminal.of(spec);
        PrepareSetting setting = PrepareSetting.of(mapOptions.config().graphHopper());
        try (LoadedMap map = mapOptions.load(terminal)) {
            describe(map, !setting.isNone() && new Preparation(map.hopper()).toStore(terminal), terminal.out());
        }
        return Main.DONE;
    }

    private static void describe(LoadedMap map, boolean prepared, PrintStream out) {
        MapInfo info = map.info();
        BBox box = info.bounds();
        out.println("Map       " + info.name() + (info.sampleTown() ? " (made up)" : ""));
        out.println("Date      " + (info.date() == null ? "not stated in the file" : info.date()));
        out.printf(Locale.ROOT, "Bounds    %.4f,%.4f to %.4f,%.4f%n", box.minLat, box.minLon, box.maxLat, box.maxLon);
        out.printf(Locale.ROOT, "Graph     %,d nodes, %,d edges%n", info.nodes(), info.edges());
        List<String> profiles =
                map.hopper().getProfiles().stream().map(Profile::getName).toList();
        out.println("Profiles  " + String.join(", ", profiles));
        if (prepared) {
            out.println("Prepared  for every profile, cost and custom model");
        }
        if (!info.places().byName().isEmpty()) {
            out.println("Places    " + String.join(", ", info.places().byName().keySet()));
        }
        out.println("Cache     " + map.hopper().getGraphHopperLocation());
    }
}
