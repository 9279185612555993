package org.kroutes.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kroutes.cli.console.Terminal;
import org.kroutes.format.network.export.Export;
import org.kroutes.format.network.export.PlainGraph;
import org.kroutes.hopper.load.LoadedMap;
import org.kroutes.hopper.load.MapInfo;
import org.kroutes.search.Cost;
import org.kroutes.search.SearchOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "export",
        description = {
            "Write a map's graph as a link CSV, GeoJSON or DIMACS, for other tools or for --network.",
            "One-ways and access are kept. No format holds turn restrictions."
        },
        footer = {
            "%nExamples:",
            "  kroutes export --osm my-city.osm.pbf --out links.csv",
            "  kroutes export --osm my-city.osm.pbf --cost time --out my-city.gr"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ExportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private MapOptions mapOptions;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            required = true,
            description = "The file to write; gzipped if it ends in .gz. DIMACS gets a .co file beside it.")
    private Path out;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "csv, geojson or dimacs. Default: as the name ends (.geojson, .gr), or else csv.")
    private Export.@Nullable Format format;

    @Option(names = "--profile", paramLabel = "NAME", description = "Default: the configuration's first profile.")
    private @Nullable String profile;

    @Option(names = "--cost", paramLabel = "COST", description = "distance (default), time or weight.")
    private String costName = Cost.DISTANCE.toString();

    @Option(names = "--overwrite", description = "Replace existing files.")
    private boolean overwrite;

    @Override
    public Integer call() throws IOException {
        Terminal terminal = Terminal.of(spec);
        Cost cost = SearchOptions.builder().set("cost", costName).build().cost();
        Export export = new Export(out, format, overwrite);
        try (LoadedMap map = mapOptions.load(terminal)) {
            String name = profile == null ? map.hopper().getProfiles().get(0).getName() : profile;
            PlainGraph graph = new PlainGraph(map.hopper(), name, cost);
            export.write(graph, source(map.info()));
            terminal.note(String.format(
                    Locale.ROOT,
                    "Wrote %,d nodes and %,d links of profile %s to %s; costs are %s",
                    graph.nodeCount(),
                    graph.linkCount(),
                    name,
                    export.files().stream().map(Path::toString).collect(Collectors.joining(" and ")),
                    export.unit(graph)));
            if (graph.lastResortCount() > 0) {
                terminal.note(String.format(
                        Locale.ROOT,
                        "Links without right of way are left out (%,d); --cost weight keeps them, at their penalty",
                        graph.lastResortCount()));
            }
            if (graph.losesTurns()) {
                terminal.note("This format holds no turn restrictions, so its routes may take turns that the map bans");
            }
            terminal.note(source(map.info()));
        }
        return Main.DONE;
    }

    private static String source(MapInfo map) {
        String date = map.date() == null ? "" : " of " + map.date();
        return "Map " + map.name() + date + ": "
                + (map.sampleTown() ? "made up" : "(c) OpenStreetMap contributors, ODbL 1.0");
    }
}
