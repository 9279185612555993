package org.kroutes.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.kroutes.cli.console.Terminal;
import org.kroutes.hopper.load.LoadedMap;
import org.kroutes.hopper.load.MapLoader;
import org.kroutes.hopper.load.PreparedMap;
import org.kroutes.hopper.load.config.ConfigFile;
import picocli.CommandLine.Option;

/** The options that choose a map, its configuration and its cache. A mixin of every command. */
final class MapOptions {
    @Option(
            names = "--osm",
            paramLabel = "MAP",
            description = "An .osm.pbf, .osm, .osm.gz or .osm.bz2 file, or an area of osm/areas.yml, which is"
                    + " downloaded once. Default: the configuration's datareader.file, or the made-up sample town.")
    private @Nullable String osm;

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "A GraphHopper configuration, or car-bike-foot for the shipped one with those profiles."
                    + " Default: config.yml.")
    private @Nullable Path configFile;

    @Option(
            names = "--cache",
            paramLabel = "DIR",
            description = "The folder for imported graphs, or a graph made by GraphHopper."
                    + " Default: the configuration's graph.location, or graph-cache.")
    private @Nullable Path cache;

    /** Whether {@code --osm} was given. */
    boolean hasOsm() {
        return osm != null;
    }

    ConfigFile config() throws IOException {
        return configFile == null ? ConfigFile.standard() : ConfigFile.named(configFile);
    }

    MapChoice choice() throws IOException {
        return new MapChoice(config(), osm, cache);
    }

    /** Imports the map if need be, and loads its graph. */
    LoadedMap load(Terminal terminal) throws IOException {
        return choice().load(terminal);
    }

    /** Imports the map if need be, and leaves its graph on disk for the server to load. */
    PreparedMap prepare(Terminal terminal) throws IOException {
        return ImportGuard.watch(terminal.err(), new MapLoader(config(), osm, cache, terminal)::prepare);
    }
}
