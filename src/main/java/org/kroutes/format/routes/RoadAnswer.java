package org.kroutes.format.routes;

import com.fasterxml.jackson.core.JsonGenerator;
import com.graphhopper.routing.ev.IntEncodedValue;
import com.graphhopper.util.PMap;
import com.graphhopper.util.PointList;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.kroutes.format.routes.links.KnownLinks;
import org.kroutes.format.routes.links.RoadLinks;
import org.kroutes.format.text.Decimals;
import org.kroutes.format.text.TerminalText;
import org.kroutes.format.text.table.TextTable.Column;
import org.kroutes.hopper.RoadNetwork;
import org.kroutes.hopper.RoadRoutes;
import org.kroutes.hopper.streets.StreetNames;
import org.kroutes.search.Algorithm;
import org.kroutes.search.Cost;
import org.kroutes.search.SearchResult;

/** Routes on a map, in metres, seconds and OSM way ids. */
public final class RoadAnswer extends Answer {
    private static final int DECIMALS = 3;
    private static final int MAIN_STREETS = 3;
    private static final int OTHER_STREETS = 2;
    private static final int MAX_NAME_WIDTH = 28;

    private final RoadRoutes routes;
    private final RoadJson json;
    private final @Nullable IntEncodedValue wayIds;
    private final long tookNanos;

    /** Without way ids in the graph, the routes list no links. */
    public RoadAnswer(RoadRoutes routes, RoadJson json, @Nullable IntEncodedValue wayIds, long tookNanos) {
        this.routes = routes;
        this.json = json;
        this.wayIds = wayIds;
        this.tookNanos = tookNanos;
    }

    @Override
    public SearchResult result() {
        return routes.result();
    }

    @Override
    public KnownLinks knownLinks() {
        return new RoadLinks((RoadNetwork) result().network(), wayIds);
    }

    @Override
    public List<String> warnings() {
        return routes.warnings();
    }

    @Override
    double cost(int index) {
        return Decimals.round(result().routes().get(index).cost(), DECIMALS);
    }

    @Override
    double length(int index) {
        return Decimals.round(routes.distance(index), DECIMALS);
    }

    @Override
    double time(int index) {
        return routes.timeMillis(index) / 1000.0;
    }

    @Override
    List<String> links(int index) {
        return wayIds != null
                ? LongStream.of(routes.wayIds(index)).mapToObj(Long::toString).toList()
                : List.of();
    }

    @Override
    List<String> nodes(int index) {
        return List.of();
    }

    @Override
    PointList points(int index) {
        return routes.points(index);
    }

    @Override
    List<Column> measureColumns() {
        List<Column> columns = new ArrayList<>();
        if (result().options().cost() == Cost.WEIGHT) {
            columns.add(Column.number("Weight", i -> Decimals.fixed(cost(i), 1)));
        }
        columns.add(Column.number("Length", i -> String.format(Locale.ROOT, "%,.1f m", routes.distance(i))));
        columns.add(Column.number("Time", i -> clock(Math.round(time(i)))));
        return columns;
    }

    private static String clock(long seconds) {
        return String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }

    @Override
    List<Column> courseColumns() {
        RoadNetwork network = (RoadNetwork) result().network();
        StreetNames streets = new StreetNames(result().routes(), network, network::edge);
        Column main = result().options().algorithm() == Algorithm.ALTERNATIVES
                ? Column.text("Via", i -> names(streets.distinctive(i), routes.distance(i)))
                : Column.text("Main streets", i -> names(streets.main(i, MAIN_STREETS), routes.distance(i)));
        return List.of(main, Column.text("Off route 1", i -> offFirst(streets, i)));
    }

    private static String offFirst(StreetNames streets, int index) {
        double metres = streets.metresOffFirst(index);
        String names = names(streets.offFirst(index, OTHER_STREETS), metres);
        return metres == 0 ? "" : String.format(Locale.ROOT, "%,.0f m on %s", metres, names);
    }

    private static String names(List<String> names, double metres) {
        if (names.isEmpty()) {
            return metres == 0 ? "" : "unnamed roads";
        }
        return names.stream()
                .map(name -> TerminalText.shorten(name, MAX_NAME_WIDTH))
                .collect(Collectors.joining(", "));
    }

    @Override
    void writeJsonFields(JsonGenerator out) throws IOException {
        // The time that the answer waited for its turn is not part of what it took.
        json.writeFields(routes, new PMap(), System.nanoTime() - tookNanos, out);
    }

    @Override
    void writeGpx(OutputStream out) throws IOException {
        RoadGpx.write(routes, new PMap(), out);
    }
}
