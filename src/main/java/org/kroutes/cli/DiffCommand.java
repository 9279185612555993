package org.kroutes.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kroutes.cli.GraphOptions.Graph;
import org.kroutes.cli.console.Terminal;
import org.kroutes.diff.Blame.BlamedWay;
import org.kroutes.diff.LocatedPair;
import org.kroutes.diff.MapDiff;
import org.kroutes.diff.RandomPairs;
import org.kroutes.diff.Tolerance;
import org.kroutes.diff.report.DiffFiles;
import org.kroutes.diff.report.DiffFolder;
import org.kroutes.diff.report.DiffPage.Caption;
import org.kroutes.diff.report.DiffSummary;
import org.kroutes.format.demand.PairsFile;
import org.kroutes.format.text.table.TextTable;
import org.kroutes.format.text.table.TextTable.Column;
import org.kroutes.hopper.load.LoadedMap;
import org.kroutes.hopper.load.io.Progress;
import org.kroutes.search.Cost;
import org.kroutes.search.SearchOptions;
import org.kroutes.trip.MapRouter;
import org.kroutes.trip.Request;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "diff",
        description = {
            "Route the same pairs on two maps, and report what changed and which ways are to blame.",
            "Writes pairs.csv, ways.csv, their GeoJSON and report.html."
        },
        modelTransformer = DiffCommand.WithoutIdleOptions.class,
        exitCodeList = {"0:all pairs are the same", "1:some differ", "2:bad call or input, or pairs not compared"},
        footer = {
            "%nExamples:",
            "  kroutes diff --osm sample-town --against sample-town-edited --out changes",
            "  kroutes diff --osm may.osm.pbf --against june.osm.pbf --pairs pairs.csv --tolerance 2%% --out changes",
            "  kroutes diff --osm my-city.osm.pbf --against-config new.yml --cost weight --out changes"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class DiffCommand implements Callable<Integer> {
    private static final int DIFFERENT = 1;
    private static final int DEFAULT_COUNT = 1000;
    private static final int WAYS_PRINTED = 10;

    /** Drops the options of the mixins that mean nothing for two maps. */
    static final class WithoutIdleOptions implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec spec) {
            Stream.of("--network", "--mode", "--logit", "--pass-through")
                    .map(spec::findOption)
                    .filter(Objects::nonNull)
                    .forEach(spec::remove);
            return spec;
        }
    }

    @Spec
    private CommandSpec spec;

    @Mixin
    private AgainstOptions against;

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder for the results.")
    private Path out;

    @Option(names = "--overwrite", description = "Replace earlier results in --out.")
    private boolean overwrite;

    @Option(
            names = "--pairs",
            paramLabel = "FILE",
            description = "A CSV with from_lat,from_lon,to_lat,to_lon or from,to, and optionally id."
                    + " Default: random pairs, half of them across what differs.")
    private @Nullable Path pairsPath;

    @Option(names = "--count", paramLabel = "N", description = "How many random pairs. Default: 1000.")
    private @Nullable Integer count;

    @Option(
            names = "--tolerance",
            paramLabel = "COST|N%",
            description = "Count a pair as the same if no route's cost changes by more. Default: any change counts.")
    private @Nullable String toleranceText;

    @Mixin
    private ThreadsOption threads;

    @Mixin
    private RouteOptions routeOptions;

    @Mixin
    private GraphOptions graphOptions;

    @Override
    public Integer call() throws IOException {
        Terminal terminal = Terminal.of(spec);
        SearchOptions options = pairsPath == null ? routeOptions.readBesideRandomPairs() : routeOptions.read(true);
        Tolerance tolerance = toleranceText == null ? null : Tolerance.parse(toleranceText);
        MapChoice first = AgainstOptions.withWayIds(graphOptions.map());
        MapChoice second = AgainstOptions.withWayIds(against.choice(first));
        check(options);
        int threadCount = threads.count();

        PairsFile pairs = pairsPath == null ? null : PairsFile.forMap(pairsPath, graphOptions.encoding());
        long total = pairs == null ? Objects.requireNonNullElse(count, DEFAULT_COUNT) : pairs.count();
        try (Graph firstGraph = graphOptions.open(first, options, null, "diff", terminal);
                Graph secondGraph = graphOptions.open(second, options, null, "diff", terminal)) {
            MapRouter before = (MapRouter) firstGraph.router();
            MapRouter after = (MapRouter) secondGraph.router();
            Request request = firstGraph.request();
            LoadedMap mapBefore = firstGraph.loadedMap();
            LoadedMap mapAfter = secondGraph.loadedMap();
            against.refuseOneGraphForTwoMaps(mapBefore, mapAfter);
            warn(before, after, options, terminal);
            // Each map has its own hierarchy, by which the other algorithms might choose other routes.
            if (options.algorithm().exact()) {
                firstGraph.prepareFor(total, terminal);
                secondGraph.prepareFor(total, terminal);
            }
            Caption caption = new Caption(
                    AgainstOptions.name(first, mapBefore, second, mapAfter),
                    AgainstOptions.name(second, mapAfter, first, mapBefore),
                    settings(before.profile(request), after.profile(request), options, tolerance),
                    options.cost(),
                    mapBefore.info().sampleTown() || mapAfter.info().sampleTown());
            return run(new MapDiff(before, after, request, tolerance, threadCount), pairs, total, caption, terminal);
        }
    }

    private void check(SearchOptions options) throws IOException {
        graphOptions.checkForPairs(options);
        if (pairsPath != null && count != null) {
            throw new IllegalArgumentException("--count applies to random pairs, not to --pairs");
        }
        if (count != null && count < 1) {
            throw new IllegalArgumentException("--count must be 1 or more, but got " + count);
        }
        DiffFolder.check(out, overwrite, pairsPath);
    }

    private void warn(MapRouter before, MapRouter after, SearchOptions options, Terminal terminal) {
        if (!before.hasWayIds() || !after.hasWayIds()) {
            terminal.note(
                    "A graph has no osm_way_id in graph.encoded_values, so its ways are told by name and position");
        }
        if (against.hasConfig() && options.cost() == Cost.DISTANCE) {
            terminal.note(
                    "Speeds and priorities do not count under the cost distance. To compare them, give --cost weight");
        }
    }

    private String settings(
            String profileBefore, String profileAfter, SearchOptions options, @Nullable Tolerance tolerance) {
        List<String> parts = new ArrayList<>();
        parts.add(
                pairsPath == null
                        ? "Random pairs, seed " + routeOptions.seed()
                        : "Pairs of " + pairsPath.getFileName());
        parts.add(options.algorithm() + ", K=" + options.k() + ", by " + options.cost());
        parts.add("profile " + profileBefore + (profileBefore.equals(profileAfter) ? "" : " → " + profileAfter));
        options.departureTime().ifPresent(time -> parts.add("leaving at " + time));
        if (tolerance != null) {
            parts.add("tolerance " + tolerance);
        }
        return String.join(" · ", parts);
    }

    private int run(MapDiff diff, @Nullable PairsFile file, long total, Caption caption, Terminal terminal)
            throws IOException {
        try (Stream<LocatedPair> pairs = file == null
                        ? draw(diff, (int) total, terminal)
                        : file.stream().map(diff::locate);
                DiffFiles files = new DiffFiles(out)) {
            try (Progress.Task task = (terminal.interactive() ? terminal : Progress.SILENT).start("Comparing", total)) {
                diff.compare(pairs, pair -> {
                    files.add(pair);
                    task.advance(1);
                });
            }
            List<BlamedWay> ways = files.finish(caption, diff.mapAfter());
            DiffSummary summary = files.summary();
            print(ways, summary, terminal);
            summary.warnings().forEach(warning -> terminal.note(Failure.oneLine(warning)));
            terminal.note(summary + ". The report is " + out.resolve(DiffFolder.REPORT));
            Optional<String> fault = summary.fault();
            if (fault.isPresent()) {
                throw new IllegalArgumentException(fault.get());
            }
            return summary.differs() ? DIFFERENT : Main.DONE;
        }
    }

    private Stream<LocatedPair> draw(MapDiff diff, int total, Terminal terminal) {
        RandomPairs pairs = diff.draw(routeOptions.seed());
        int ways = pairs.differingWays();
        String more = String.format(Locale.ROOT, ". To cross each of them, give --count %d", 2L * ways);
        terminal.note(String.format(
                Locale.ROOT,
                "The maps differ on %,d way%s%s",
                ways,
                ways == 1 ? "" : "s",
                2L * ways - 1 > total ? more : ""));
        return pairs.stream(total);
    }

    private static void print(List<BlamedWay> ways, DiffSummary summary, Terminal terminal) throws IOException {
        if (ways.isEmpty()) {
            return;
        }
        List<Column> columns = List.of(
                Column.number(
                        "Pairs",
                        i -> String.format(Locale.ROOT, "%,d", ways.get(i).pairs())),
                Column.number("Way", i -> ways.get(i).road().id()),
                Column.text("Change", i -> ways.get(i).changes()),
                Column.text("Name", i -> ways.get(i).road().name()));
        TextTable.write(columns, Math.min(WAYS_PRINTED, ways.size()), terminal.out());
        summary.losses().ifPresent(terminal.out()::println);
        terminal.out().flush();
    }
}
