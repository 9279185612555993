package org.kroutes.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.kroutes.cli.console.Terminal;
import org.kroutes.format.demand.TravelTimesFile;
import org.kroutes.format.network.NetworkFile;
import org.kroutes.format.network.reader.ReadOptions;
import org.kroutes.hopper.hierarchy.PrepareSetting;
import org.kroutes.hopper.load.LoadedMap;
import org.kroutes.hopper.load.config.ConfigFile;
import org.kroutes.hopper.load.io.Progress;
import org.kroutes.hopper.request.RequestChecks;
import org.kroutes.search.SearchOptions;
import org.kroutes.trip.Fingerprint;
import org.kroutes.trip.MapRouter;
import org.kroutes.trip.NetworkRouter;
import org.kroutes.trip.Request;
import org.kroutes.trip.RoadOptions;
import org.kroutes.trip.Router;
import org.kroutes.trip.RouterInputs;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose what is searched, a map or a network file. A mixin of {@code route} and {@code batch}. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class GraphOptions {
    static final String TRAVEL_TIMES_KEY = "kroutes.travel_times";
    private static final String TIMES_ENCODING_KEY = "kroutes.travel_times_encoding";

    /**
     * A graph that is ready to be searched, with the request that the flags make of it.
     *
     * @param map null for a network file
     * @param settings what a batch's output depends on besides the graph and the search
     */
    record Graph(
            Router router,
            Request request,
            RouterInputs inputs,
            ConfigFile config,
            @Nullable LoadedMap map,
            Map<String, String> settings)
            implements AutoCloseable {
        /** Gets it ready for so many trips, as {@code kroutes.prepare} says. */
        void prepareFor(long trips, Progress progress) {
            router.prepareFor(trips, request, PrepareSetting.of(config.graphHopper()), progress);
        }

        LoadedMap loadedMap() {
            return Objects.requireNonNull(map);
        }

        /** All that was read for a network, which no output may replace. */
        List<Path> networkFiles() {
            return router instanceof NetworkRouter network ? network.file().files() : List.of();
        }

        @Override
        public void close() {
            if (map != null) {
                map.close();
            }
        }
    }

    @Mixin
    private MapOptions mapOptions;

    @Mixin
    private RoadFlags roadFlags;

    @Option(
            names = "--network",
            paramLabel = "FILE",
            description =
                    "Instead of a map: a file or folder of GMNS, AequilibraE, OSMnx, pgRouting, MATSim, SUMO, TNTP or DIMACS,"
                            + " or a link CSV (from,to,cost).")
    private @Nullable Path network;

    @Option(
            names = "--mode",
            paramLabel = "NAME",
            description = "On a network: only the links and turns of this mode, such as car. Default: every link.")
    private @Nullable String mode;

    @Option(
            names = "--profile",
            paramLabel = "NAME",
            description = "A profile of the configuration. Default: its first.")
    private @Nullable String profile;

    @Option(
            names = "--travel-times",
            paramLabel = "FILE",
            description = "A CSV of speeds or times by time of day, for --departure-time."
                    + " Default: the configuration's kroutes.travel_times.")
    private @Nullable Path travelTimes;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of input files, such as Big5 or windows-1252. Default: told from their bytes.")
    private @Nullable String encoding;

    MapChoice map() throws IOException {
        return mapOptions.choice();
    }

    boolean onMap() {
        return network == null;
    }

    @Nullable
    Charset encoding() {
        return charset("--encoding", encoding);
    }

    RoadOptions roadOptions() {
        return roadFlags.read(profile, encoding());
    }

    private static @Nullable Charset charset(String option, @Nullable String name) {
        try {
            return name == null ? null : Charset.forName(name.strip());
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    option + " must be one such as UTF-8, UTF-16, Big5 or windows-1252, but got '" + name + "'", e);
        }
    }

    void checkForPairs(SearchOptions options) throws IOException {
        check(options, 2, true);
    }

    /** Refuses options that do not go together, or not with so many points, before anything slow is done. */
    void check(SearchOptions options, int points, boolean readsPairs) throws IOException {
        refuseIf(network != null && mapOptions.hasOsm(), "--osm and --network exclude each other; give one");
        if (network == null) {
            PrepareSetting.of(mapOptions.config().graphHopper());
        }
        refuseIf(network != null && profile != null, "--profile applies to a map, not to --network");
        refuseIf(
                network == null && mode != null,
                "--mode applies to --network; on a map, --profile chooses the vehicle");
        refuseIf(travelTimes != null && options.departureTime().isEmpty(), "--travel-times needs --departure-time");
        refuseIf(
                !roadOptions().equals(RoadOptions.NONE) && network != null,
                "--custom-model, --heading, --curbside, --pass-through and --max-snap-distance apply to a map,"
                        + " not to --network");
        RoadFlags.inTermsOfFlags(() ->
                RequestChecks.checkPointOptions(roadOptions().request(options).road(), points));
        boolean readsText = timesFile(map(), options) != null || roadFlags.readsFile() || readsPairs || network != null;
        refuseIf(encoding() != null && !readsText, "--encoding applies to --network, --pairs and --travel-times only");
    }

    /** Warnings quote from files. */
    private static Consumer<String> warn(Terminal terminal) {
        return warning -> terminal.note(Failure.oneLine(warning));
    }

    private static void refuseIf(boolean wrong, String message) {
        if (wrong) {
            throw new IllegalArgumentException(message);
        }
    }

    private @Nullable Path timesFile(MapChoice choice, SearchOptions options) {
        Optional<String> configured = choice.config().text(TRAVEL_TIMES_KEY);
        if (options.departureTime().isEmpty() || travelTimes != null) {
            return travelTimes;
        }
        return configured
                .map(Path::of)
                .orElseThrow(() -> new IllegalArgumentException("--departure-time needs travel times: give"
                        + " --travel-times FILE, or " + TRAVEL_TIMES_KEY + " in the configuration"));
    }

    /**
     * Loads the graph, and refuses options that it cannot honour.
     *
     * @param format the name of the output's format
     */
    Graph open(SearchOptions options, @Nullable String cost, String format, Terminal terminal) throws IOException {
        return open(map(), options, cost, format, terminal);
    }

    /** The same with another map or configuration than the options name. */
    Graph open(MapChoice choice, SearchOptions options, @Nullable String cost, String format, Terminal terminal)
            throws IOException {
        Path timesFile = timesFile(choice, options);
        RouterInputs inputs = new RouterInputs(
                network,
                new ReadOptions(cost, mode, encoding(), timesFile != null),
                timesFile,
                timesFile == null ? null : timesEncoding(choice));
        Request request = roadOptions().request(options);
        TravelTimesFile times = inputs.readTravelTimes();
        LoadedMap map = network == null ? choice.load(terminal) : null;
        try {
            Router router = map == null
                    ? inputs.onNetwork(times, warn(terminal))
                    : RouterInputs.onMap(map, choice.config(), times, warn(terminal));
            Map<String, String> settings = router instanceof MapRouter onMap
                    ? mapSettings(onMap, request, format, terminal)
                    : networkSettings(((NetworkRouter) router).file(), format);
            RoadFlags.inTermsOfFlags(() -> router.check(request));
            settings.put("--travel-times", timesFile == null ? "none" : Fingerprint.of(timesFile));
            return new Graph(router, request, inputs, choice.config(), map, settings);
        } catch (IOException | RuntimeException e) {
            if (map != null) {
                map.close();
            }
            throw e;
        }
    }

    private @Nullable Charset timesEncoding(MapChoice choice) {
        return encoding != null || travelTimes != null
                ? encoding()
                : charset(
                        TIMES_ENCODING_KEY,
                        choice.config().text(TIMES_ENCODING_KEY).orElse(null));
    }

    private Map<String, String> mapSettings(MapRouter router, Request request, String format, Terminal terminal) {
        if (!router.hasWayIds() && List.of("csv", "jsonl", "geojson", "parquet").contains(format)) {
            terminal.note("The links are left empty: the graph has no osm_way_id in graph.encoded_values");
        }
        // As part of a setting that every run has, a flag is also missed when it is left out on resuming.
        String profileAndFlags = router.profile(request) + roadOptions().flags();
        return new TreeMap<>(Map.of(
                "--profile", profileAndFlags, "--cost", request.search().cost().toString()));
    }

    private Map<String, String> networkSettings(NetworkFile file, String format) {
        Map<String, String> settings = new TreeMap<>(Map.of("--cost", file.costName()));
        if (List.of("geojson", "gpx").contains(format)) {
            refuseIf(
                    !file.hasCoordinates(),
                    "--format " + format + " needs coordinates, and " + network + " " + file.whyNoCoordinates());
            if (!file.hasListedCoordinates()) {
                settings.put("the network's geometry", Fingerprint.ofGeometry(file));
            }
        }
        if (file.mode() != null) {
            settings.put("--mode", file.mode());
        }
        return settings;
    }
}
