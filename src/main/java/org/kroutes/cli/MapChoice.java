package org.kroutes.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.kroutes.cli.console.Terminal;
import org.kroutes.hopper.load.LoadedMap;
import org.kroutes.hopper.load.MapLoader;
import org.kroutes.hopper.load.config.ConfigFile;

/** A map to load. Where the map or the cache is null, the configuration names it. */
record MapChoice(
        ConfigFile config, @Nullable String map, @Nullable Path cache) {
    /** Imports the map if need be, and loads its graph. */
    LoadedMap load(Terminal terminal) throws IOException {
        return ImportGuard.watch(terminal.err(), new MapLoader(config, map, cache, terminal)::load);
    }
}
