package org.kroutes.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.kroutes.batch.Batch;
import org.kroutes.batch.Output;
import org.kroutes.batch.OutputFile;
import org.kroutes.batch.OutputFile.IfExists;
import org.kroutes.batch.Tally;
import org.kroutes.batch.Totals;
import org.kroutes.batch.bridge.Cluster;
import org.kroutes.cli.GraphOptions.Graph;
import org.kroutes.cli.console.StandardOutput;
import org.kroutes.cli.console.Terminal;
import org.kroutes.format.demand.PairsFile;
import org.kroutes.format.routes.BatchFormat;
import org.kroutes.format.routes.BatchLayout;
import org.kroutes.hopper.load.io.Progress;
import org.kroutes.hopper.load.io.WriteException;
import org.kroutes.search.SearchOptions;
import org.kroutes.trip.Fingerprint;
import org.kroutes.trip.NetworkRouter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "batch",
        description = {
            "Find K routes for each pair of a file, on all cores, and write them in the file's order.",
            "A pair that fails gets an error row, and the rest go on."
        },
        footer = {
            "%nExamples:",
            "  kroutes batch --osm my-city.osm.pbf --pairs pairs.csv -k 10 --out routes.csv",
            "  kroutes batch --osm my-city.osm.pbf --pairs pairs.csv -k 10 --out routes.csv --resume",
            "  kroutes batch --network Anaheim_net.tntp --pairs Anaheim_trips.tntp --format jsonl",
            "  kroutes batch --network net.csv --pairs od.csv --logit 0.1 --out routes.csv --loads loads.csv",
            "  kroutes batch --osm my-city.osm.pbf --pairs pairs.csv --spark 'local[*]' --out routes.parquet"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class BatchCommand implements Callable<Integer> {
    private static final String OBSERVED_ROUTES = "observed routes";
    private static final List<String> INPUT_OPTIONS =
            List.of("--pairs", "--network", "--osm", "--travel-times", "--config", "--custom-model");

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--pairs",
            paramLabel = "FILE",
            required = true,
            description = "A CSV with from_lat,from_lon,to_lat,to_lon or from,to, and optionally id;"
                    + " or a TNTP trips file. Also read: flow, and links, the route that was observed.")
    private Path pairsPath;

    @Option(names = "--out", paramLabel = "FILE", description = "The file to write. Default: standard output.")
    private @Nullable Path out;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description =
                    "csv, jsonl, geojson, or with --spark parquet. Default: as the name of --out ends, or else csv.")
    private @Nullable BatchFormat format;

    @Option(names = "--resume", description = "Continue the run that was writing --out, or start it if there is none.")
    private boolean resume;

    @Option(names = "--overwrite", description = "Replace an existing --out or --loads.")
    private boolean overwrite;

    @Mixin
    private ThreadsOption threadsOption;

    @Mixin
    private SparkOptions spark;

    @Mixin
    private LoadsOption loads;

    @Mixin
    private RouteOptions routeOptions;

    @Mixin
    private GraphOptions graphOptions;

    @Override
    public Integer call() throws IOException {
        Cluster cluster = cluster();
        if (cluster != null) {
            return ClusterBatch.run(spec, spark, cluster);
        }
        spark.refuse(format());
        Terminal terminal = Terminal.of(spec);
        SearchOptions options = readOptions();
        int threads = threads();
        checkOut();
        checkLoads();
        warnOfName(terminal);
        PairsFile pairs = loads.withFlows(readPairs(terminal), terminal);
        try (Graph graph = open(options, terminal);
                Output output = openOutput(graph, pairs, terminal)) {
            if (outFile() != null) {
                loads.deleteIfOverwritten();
            }
            long earlier = output.earlier().tally().pairs();
            if (earlier > 0) {
                terminal.note(String.format(Locale.ROOT, "Resuming after pair %,d of %,d", earlier, pairs.count()));
            }
            // By all pairs, not those that are left, so that a resumed run orders ties as the first did.
            graph.prepareFor(pairs.count(), terminal);
            long start = System.nanoTime();
            Totals totals;
            BatchLayout layout = BatchLayout.of(format(), options, pairs);
            try (Progress.Task task = progress(terminal).start("Routing", pairs.count() - earlier)) {
                totals = new Batch(graph.router(), graph.request(), layout, threads)
                        .run(pairs, output, task::advance, warning -> terminal.note(Failure.oneLine(warning)));
            }
            return report(totals, start, graph, terminal);
        }
    }

    private @Nullable Cluster cluster() {
        return ((Main) spec.root().userObject()).cluster();
    }

    GraphOptions graphOptions() {
        return graphOptions;
    }

    LoadsOption loads() {
        return loads;
    }

    int threads() {
        return threadsOption.count();
    }

    SearchOptions readOptions() throws IOException {
        SearchOptions options = routeOptions.read(graphOptions.onMap());
        graphOptions.checkForPairs(options);
        return options;
    }

    Graph open(SearchOptions options, Terminal terminal) throws IOException {
        Graph graph = graphOptions.open(options, routeOptions.cost(), format().toString(), terminal);
        for (Path input : graph.networkFiles()) {
            refuseSame("--out", outFile(), "--network", input);
            refuseSame("--loads", loads.file(), "--network", input);
        }
        return graph;
    }

    /** Sums up a run that started at this {@link System#nanoTime}, writes its loads, and returns its exit code. */
    int report(Totals totals, long start, Graph graph, Terminal terminal) throws IOException {
        terminal.note(summary(totals.tally(), graph.request().search().k(), (System.nanoTime() - start) / 1e9));
        if (totals.coverage().observed() > 0) {
            terminal.note(totals.coverage().describe());
        }
        loads.write(totals.loads(), graph.router(), graph.request(), terminal);
        return totals.tally().failed() == 0 ? Main.DONE : Main.NO_ROUTE;
    }

    PairsFile pairsFile() {
        return graphOptions.onMap()
                ? PairsFile.forMap(pairsPath, graphOptions.encoding())
                : PairsFile.forNetwork(pairsPath, graphOptions.encoding());
    }

    private PairsFile readPairs(Terminal terminal) throws IOException {
        PairsFile pairs = pairsFile();
        Path file = outFile();
        if (pairs.hasObservedRoutes() && resume && file != null && OutputFile.startedWithout(file, OBSERVED_ROUTES)) {
            terminal.note("The observed routes are left aside, as they were when " + file + " was started");
            return pairs.withoutObservedRoutes();
        }
        return pairs;
    }

    /** A bar would garble rows that go to the same terminal. */
    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22.
    private Progress progress(Terminal terminal) {
        return terminal.interactive() && !(toStandardOutput() && System.console() != null) ? terminal : Progress.SILENT;
    }

    private boolean toStandardOutput() {
        return out == null || List.of("-", "/dev/stdout").contains(out.toString());
    }

    /** Null for standard output, a pipe or a device. */
    private @Nullable Path outFile() {
        if (out == null || toStandardOutput()) {
            return null;
        }
        return Files.exists(out) && !Files.isRegularFile(out) && !Files.isDirectory(out) ? null : out;
    }

    BatchFormat format() {
        if (format != null) {
            return format;
        }
        String name = String.valueOf(out).toLowerCase(Locale.ROOT);
        if (name.endsWith(".parquet") && cluster() != null) {
            return BatchFormat.PARQUET;
        }
        if (name.endsWith(".geojson")) {
            return BatchFormat.GEOJSON;
        }
        return name.matches(".*\\.(jsonl|ndjson|json)") ? BatchFormat.JSONL : BatchFormat.CSV;
    }

    IfExists ifExists() {
        if (resume && overwrite) {
            throw new IllegalArgumentException("--resume and --overwrite exclude each other; give one");
        }
        if (resume) {
            return IfExists.RESUME;
        }
        return overwrite ? IfExists.OVERWRITE : IfExists.REFUSE;
    }

    private void checkOut() throws IOException {
        IfExists ifExists = ifExists();
        Path file = outFile();
        if (file == null) {
            if (resume || (overwrite && out == null && loads.file() == null)) {
                throw new IllegalArgumentException((resume ? "--resume" : "--overwrite") + " needs a file as --out");
            }
            return;
        }
        if (file.toString().endsWith(".gz")) {
            throw new IllegalArgumentException("--out is not compressed; leave it out and pipe the output to gzip");
        }
        refuseInput("--out", file);
        refuseInput("The .resume file of --out", OutputFile.journalOf(file));
        OutputFile.check(file, ifExists);
        OutputFile.checkJournal(file, ifExists);
    }

    /** Not refused, since scripts may rely on any name. */
    private void warnOfName(Terminal terminal) {
        String name = String.valueOf(out).toLowerCase(Locale.ROOT);
        if (format == null && name.matches(".*\\.(parquet|xlsx?|gpkg|shp|sqlite|gpx|zip)")) {
            terminal.note(out + " is written as CSV, whatever its name says"
                    + (name.endsWith(".parquet") ? "; Parquet needs --spark" : ""));
        }
    }

    private void checkLoads() throws IOException {
        Path file = loads.file();
        Path routes = outFile();
        if (file == null) {
            return;
        }
        refuseInput("--loads", file);
        if (routes != null) {
            refuseSame("--loads", file, "--out", routes);
            refuseSame("--loads", file, "the .resume file of --out", OutputFile.journalOf(routes));
        }
        loads.check(ifExists(), routes != null && OutputFile.wasStarted(routes));
    }

    void refuseInput(String output, Path file) throws IOException {
        for (String option : INPUT_OPTIONS) {
            Object value = spec.findOption(option).getValue();
            if (value != null) {
                refuseSame(output, file, option, Path.of(value.toString()));
            }
        }
    }

    private static void refuseSame(String output, @Nullable Path file, String option, Path input) throws IOException {
        if (file != null && isSameFile(input, file)) {
            throw new IllegalArgumentException(output + " names the same file as " + option + ": " + file);
        }
    }

    private static boolean isSameFile(Path one, Path other) throws IOException {
        return (Files.exists(one) && Files.exists(other))
                ? Files.isSameFile(one, other)
                : one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }

    /** Refuses loads and observed routes that the graph cannot serve, and warns of pairs that it may misread. */
    void checkAgainst(Graph graph, PairsFile pairs, Terminal terminal) throws IOException {
        if (graph.router() instanceof NetworkRouter network) {
            network.zoneWarning(pairs).map(Failure::oneLine).ifPresent(terminal::note);
        }
        loads.check(graph.router(), graph.request());
        if (pairs.hasObservedRoutes() && !graph.router().links(graph.request()).hasIds()) {
            throw new IllegalArgumentException(
                    "Observed routes are OSM way ids, and the graph has no osm_way_id in graph.encoded_values");
        }
    }

    private Output openOutput(Graph graph, PairsFile pairs, Terminal terminal) throws IOException {
        checkAgainst(graph, pairs, terminal);
        Path file = outFile();
        if (file == null) {
            return out == null || toStandardOutput()
                    ? Output.to(new StandardOutput(terminal))
                    : Output.to(WriteException.naming(out, Files.newOutputStream(out)));
        }
        return OutputFile.open(file, ifExists(), settings(graph, pairs));
    }

    /** All that the output depends on. */
    Map<String, String> settings(Graph graph, PairsFile pairs) {
        Map<String, String> settings = RouteOptions.settings(graph.request().search());
        settings.putAll(graph.settings());
        settings.put("--format", format().toString());
        settings.put("--pairs", Fingerprint.of(pairs));
        if (pairs.hasObservedRoutes()) {
            settings.put(OBSERVED_ROUTES, Fingerprint.ofObservedRoutes(pairs));
        }
        if (loads.file() != null) {
            settings.put("flows for --loads", Fingerprint.ofFlows(pairs));
        }
        settings.put(
                graphOptions.onMap() ? "the map or its configuration" : "--network",
                graph.router().fingerprint(graph.request()));
        return settings;
    }

    private static String summary(Tally tally, int k, double seconds) {
        String fewer = String.format(Locale.ROOT, "; %,d with fewer than %,d routes", tally.fewer(), k);
        String cutShort = String.format(
                Locale.ROOT, "; %,d cut short by a limit of time, memory or visited nodes", tally.cutShort());
        return String.format(
                Locale.ROOT,
                "%s: %,d routed, %,d failed%s%s. %s in %,.1f s",
                count(tally.pairs(), "pair"),
                tally.pairs() - tally.failed(),
                tally.failed(),
                tally.fewer() > 0 ? fewer : "",
                tally.cutShort() > 0 ? cutShort : "",
                count(tally.routes(), "route"),
                seconds);
    }

    private static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }
}
