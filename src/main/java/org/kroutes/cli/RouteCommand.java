package org.kroutes.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.kroutes.cli.GraphOptions.Graph;
import org.kroutes.cli.console.StandardOutput;
import org.kroutes.cli.console.Terminal;
import org.kroutes.format.routes.Answer;
import org.kroutes.format.routes.RouteFormat;
import org.kroutes.format.text.Decimals;
import org.kroutes.format.text.TerminalText;
import org.kroutes.search.SearchOption;
import org.kroutes.search.SearchOptions;
import org.kroutes.search.SearchResult;
import org.kroutes.search.Stopped;
import org.kroutes.trip.Point;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "route",
        description = "Find K routes between two points of a map, or two nodes of a network file.",
        footer = {
            "%nExamples:",
            "  kroutes route --from mill --to school -k 5",
            "  kroutes route --osm zhongli-pingzhen --from longgang --to taoyuan --algorithm diverse",
            "  kroutes route --osm sydney.osm.pbf --from -33.87,151.21 --to -33.89,151.27 --format gpx",
            "  kroutes route --network links.csv --from A --to B -k 100 --cost toll --format csv"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RouteCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--from",
            paramLabel = "POINT",
            required = true,
            description = "The start: lat,lon, a place of osm/areas.yml, or a network's node id.")
    private String from;

    @Option(names = "--to", paramLabel = "POINT", required = true, description = "The destination.")
    private String to;

    @Option(names = "--via", paramLabel = "POINT", description = "A point on the way. Up to 18, in order.")
    private List<String> via = new ArrayList<>();

    @Option(names = "--format", paramLabel = "FORMAT", description = "table (default), json, csv, geojson or gpx.")
    private RouteFormat format = RouteFormat.TABLE;

    @Mixin
    private RouteOptions routeOptions;

    @Mixin
    private GraphOptions graphOptions;

    @Override
    public Integer call() throws IOException {
        Terminal terminal = Terminal.of(spec);
        SearchOptions options = routeOptions.read(graphOptions.onMap());
        List<Point> points = Stream.of(List.of(from), via, List.of(to))
                .flatMap(List::stream)
                .map(Point::named)
                .toList();
        graphOptions.check(options, points.size(), false);
        try (Graph graph = graphOptions.open(options, routeOptions.cost(), format.toString(), terminal)) {
            graph.prepareFor(1, terminal);
            Answer answer = graph.router().route(graph.request().through(points));
            format.write(answer, new StandardOutput(terminal));
            answer.warnings().forEach(terminal::note);
            SearchResult result = answer.result();
            if (format == RouteFormat.TABLE || result.stopped() != Stopped.K) {
                terminal.note(summary(answer, options));
            }
        }
        return Main.DONE;
    }

    private static String summary(Answer answer, SearchOptions asked) {
        SearchResult result = answer.result();
        SearchOptions options = result.options();
        int found = result.routes().size();
        if (result.stopped() != Stopped.K) {
            String why = result.cut().isEmpty()
                    ? whyFewer(result, asked)
                    : TerminalText.printable(answer.cut().sentence());
            return String.format(Locale.ROOT, "Only %,d of %,d routes: %s", found, options.k(), why);
        }
        return String.format(
                Locale.ROOT,
                "%,d %s by %s in %,.1f ms%s",
                found,
                found == 1 ? "route" : "routes",
                options.algorithm(),
                result.searchMillis(),
                options.algorithm().exact() ? ", provably the cheapest" : "");
    }

    private static String whyFewer(SearchResult result, SearchOptions asked) {
        SearchOptions options = result.options();
        String stretch = "--max-stretch " + Decimals.plain(options.maxStretch());
        if (result.stopped() == Stopped.TIMEOUT) {
            return "the search was cut short by " + (asked.timeout().isPresent() ? "--timeout" : "routing.timeout_ms");
        } else if (result.stopped() == Stopped.MAX_VISITED_NODES) {
            return "the search was cut short by routing.max_visited_nodes";
        } else if (result.stopped() == Stopped.MEMORY) {
            return "the search was cut short by its memory limit, a third of the heap (JAVA_OPTS=-Xmx... sets that)";
        } else if (options.algorithm().takes(SearchOption.MAX_OVERLAP)) {
            return "no other was found within --max-overlap " + Decimals.plain(options.maxOverlap()) + " and "
                    + stretch;
        } else if (result.stopped() == Stopped.MAX_STRETCH) {
            return "any other would exceed " + stretch;
        }
        return options.algorithm().exact() || result.routes().get(0).size() == 0
                ? "no other loopless route exists"
                : options.algorithm() + " finds no more, although it can miss some";
    }
}
