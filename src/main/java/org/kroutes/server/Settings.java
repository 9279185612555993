package org.kroutes.server;

import static org.kroutes.hopper.load.config.OwnKeys.number;

import com.graphhopper.GraphHopperConfig;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.kroutes.format.demand.TravelTimesFile;
import org.kroutes.hopper.load.config.OwnKeys;
import org.kroutes.hopper.request.SearchLimits;
import org.kroutes.search.RouteSearch;

/**
 * The server's {@code kroutes.} keys of config.yml.
 *
 * @param workers the searches that run at once, in each of the two lanes of {@link Searches}
 * @param searchBytes the memory of one search
 * @param answerBytes the memory of all answers that are being sent
 */
record Settings(
        int maxK,
        int maxPoints,
        int maxBodyBytes,
        SearchLimits limits,
        Duration sendTimeout,
        int workers,
        int queueSize,
        int classicQueueSize,
        long searchBytes,
        long answerBytes,
        int mapsK,
        Set<String> extraHints,
        Optional<Path> travelTimes,
        Optional<Charset> travelTimesEncoding) {

    static final String PREFIX = OwnKeys.PREFIX;

    /** With those of the map loader and the comparison page, so that a misspelt key is never just ignored. */
    private static final List<String> KEYS = List.of(
            "max_k",
            "max_points",
            "max_body_kb",
            "timeout_ms",
            "max_visited_nodes",
            "send_timeout_ms",
            "workers",
            "queue_size",
            "classic_queue_size",
            "search_memory_mb",
            "maps_k",
            "extra_hints",
            "travel_times",
            "travel_times_encoding",
            "prepare",
            "overpass_url",
            "tiles.url",
            "tiles.attribution",
            "tiles.max_zoom");

    private static final long MEGABYTE = 1 << 20;
    private static final long HEAP_PER_WORKER = 256 * MEGABYTE;
    private static final int MOST_DEFAULT_WORKERS = 32;

    /** Throws an {@link IllegalArgumentException} that names a key whose value is not valid. */
    static Settings of(GraphHopperConfig config) {
        checkNames(config);
        long heap = Runtime.getRuntime().maxMemory();
        int maxK = number(config, "max_k", 1_000, 1, 100_000);
        int workers = number(config, "workers", defaultWorkers(heap), 1, 256);
        // Searches share a third of the heap and answers an eighth; the graph and GraphHopper keep the rest.
        int searchMegabytes = (int) Math.max(1, heap / 3 / (2L * workers) / MEGABYTE);
        return new Settings(
                maxK,
                number(config, "max_points", RouteSearch.MAX_POINTS, 2, RouteSearch.MAX_POINTS),
                number(config, "max_body_kb", 256, 1, 65_536) * 1024,
                new SearchLimits(OwnKeys.timeoutMillis(config, 10_000), OwnKeys.maxVisitedNodes(config)),
                Duration.ofMillis(number(config, "send_timeout_ms", 30_000, 1, Integer.MAX_VALUE)),
                workers,
                number(config, "queue_size", 32, 0, 10_000),
                number(config, "classic_queue_size", 4, 0, 10_000),
                number(config, "search_memory_mb", searchMegabytes, 1, Integer.MAX_VALUE) * MEGABYTE,
                heap / 8,
                number(config, "maps_k", Math.min(5, maxK), 1, maxK),
                names(config.asPMap().getObject(PREFIX + "extra_hints", "")),
                text(config, "travel_times").map(Path::of),
                text(config, "travel_times_encoding").map(Settings::charset));
    }

    /** Empty if none are configured. */
    Optional<TravelTimesFile> readTravelTimes() {
        return travelTimes.map(file -> TravelTimesFile.read(file, travelTimesEncoding.orElse(null)));
    }

    private static void checkNames(GraphHopperConfig config) {
        if (config.has("kroutes")) {
            throw new IllegalArgumentException(
                    "The config has a block 'kroutes:'; write its keys in full, such as 'kroutes.max_k: 100'");
        }
        for (String key : config.asPMap().toMap().keySet()) {
            if (key.startsWith(PREFIX) && !KEYS.contains(key.substring(PREFIX.length()))) {
                throw new IllegalArgumentException(
                        "The config has the unknown key " + key + "; after '" + PREFIX + "' may follow " + KEYS);
            }
        }
    }

    private static Optional<String> text(GraphHopperConfig config, String name) {
        return Optional.of(config.asPMap().<Object>getObject(PREFIX + name, "").toString())
                .filter(text -> !text.isBlank());
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("The encoding '" + name + "' of the travel times is unknown", e);
        }
    }

    private static int defaultWorkers(long heap) {
        int cores = Math.min(Runtime.getRuntime().availableProcessors(), MOST_DEFAULT_WORKERS);
        return (int) Math.max(2, Math.min(cores, heap / HEAP_PER_WORKER));
    }

    private static Set<String> names(Object value) {
        Collection<?> items = value instanceof Collection<?> list
                ? list
                : Arrays.asList(value.toString().split(","));
        return items.stream()
                .map(item -> String.valueOf(item).strip())
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toUnmodifiableSet());
    }
}
