package org.kroutes.diff;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kroutes.hopper.load.LoadedMap;
import org.kroutes.hopper.load.MapLoader;
import org.kroutes.hopper.load.config.ConfigFile;
import org.kroutes.hopper.load.io.Progress;
import org.kroutes.search.SearchOptions;
import org.kroutes.testing.EditableMap;
import org.kroutes.testing.Maps;
import org.kroutes.trip.MapRouter;
import org.kroutes.trip.Request;
import org.kroutes.trip.RouterInputs;

/** Imports edited maps, and compares them. */
final class Loaded {
    /** The town is larger than this, and its dead ends are smaller. */
    private static final int MIN_NETWORK_SIZE = 20;

    private Loaded() {}

    static MapRouter router(EditableMap map, Path folder) throws IOException {
        return router(map, folder, Maps.config(), MIN_NETWORK_SIZE);
    }

    static MapRouter bikeRouter(EditableMap map, Path folder) throws IOException {
        return router(
                map,
                folder,
                Maps.config()
                        .edit(Maps.BIKE_AND_FOOT.andThen(
                                section -> section.withArray("profiles").remove(0))),
                MIN_NETWORK_SIZE);
    }

    static MapRouter router(EditableMap map, Path folder, ConfigFile profiles, int minNetworkSize) throws IOException {
        ConfigFile config = profiles.edit(section -> section.put("prepare.min_network_size", minNetworkSize)
                .put("routing.snap_preventions_default", "tunnel"));
        Path own = Files.createTempDirectory(folder, "map");
        String file = map.write(own.resolve("town.osm")).toString();
        LoadedMap loaded = new MapLoader(config, file, own.resolve("graphs"), Progress.SILENT).load();
        return RouterInputs.onMap(loaded, config, null, warning -> {});
    }

    static List<PairDiff> compare(
            MapRouter before, MapRouter after, SearchOptions.Builder options, List<LocatedPair> pairs)
            throws IOException {
        return compare(new MapDiff(before, after, Request.of(options.build()), null, 2), pairs.stream());
    }

    static List<PairDiff> compare(MapDiff diff, Stream<LocatedPair> pairs) throws IOException {
        List<PairDiff> diffs = new ArrayList<>();
        diff.compare(pairs, diffs::add);
        return diffs;
    }

    /** The pairs that are not the same, in a line each. */
    static List<String> differing(List<PairDiff> diffs) {
        return diffs.stream()
                .filter(pair -> pair.status() != Status.SAME)
                .map(pair -> pair.ends() + " " + pair.status() + " " + blamed(List.of(pair)) + " " + pair.note())
                .toList();
    }

    /** Each as the way's id and its change. */
    static Set<String> blamed(List<PairDiff> diffs) {
        return diffs.stream()
                .flatMap(pair -> pair.blamed().stream())
                .map(difference -> difference.road().id() + " " + difference.change())
                .collect(Collectors.toSet());
    }
}
