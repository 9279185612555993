package org.kroutes.diff.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.io.Resources;
import com.graphhopper.jackson.ResponsePathSerializer;
import com.graphhopper.util.DistanceCalcEarth;
import com.graphhopper.util.PointList;
import com.graphhopper.util.RamerDouglasPeucker;
import com.graphhopper.util.shapes.BBox;
import com.graphhopper.util.shapes.GHPoint;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kroutes.diff.Blame.BlamedWay;
import org.kroutes.diff.PairDiff;
import org.kroutes.diff.PairDiff.RouteLine;
import org.kroutes.diff.PairDiff.Side;
import org.kroutes.diff.Status;
import org.kroutes.diff.roads.Road;
import org.kroutes.diff.roads.RoadMap;
import org.kroutes.search.Cost;

/** report.html: one file with its script, its styles and its data, which fetches nothing. */
public final class DiffPage {
    static final int MOST_WAYS = 100;

    private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/dist/";
    private static final String WAY_URL = "https://www.openstreetmap.org/way/";
    private static final Pattern SLOT = Pattern.compile("/\\* ([a-z]+\\.[a-z]+) \\*/");
    private static final double POLYLINE_FACTOR = 1e5;

    /** A line may stray by this share of its length, so that long routes take no more room than short ones. */
    private static final double SIMPLIFICATION = 1 / 20_000.0;

    /**
     * What was compared.
     *
     * @param settings the options, in words
     * @param madeUp whether the ways are made up, so that their ids mean nothing on openstreetmap.org
     */
    public record Caption(String before, String after, String settings, Cost cost, boolean madeUp) {}

    private final ObjectNode data = JsonNodeFactory.instance.objectNode();
    private final BBox area = BBox.createInverse(false);
    private final Map<String, Integer> placeOfWay = new HashMap<>();
    private final List<BlamedWay> ways;

    DiffPage(Caption caption, DiffSummary summary, List<BlamedWay> allWays, List<PairDiff> pairs) {
        ways = allWays.subList(0, Math.min(MOST_WAYS, allWays.size()));
        data.put("before", caption.before())
                .put("after", caption.after())
                .put("settings", caption.settings())
                .put("cost", caption.cost().toString())
                .put("madeUp", caption.madeUp())
                .put("wayCount", allWays.size())
                .put("withoutRoute", summary.withoutRoute())
                .put("fault", summary.fault().orElse(""));
        ObjectNode counts = data.putObject("counts");
        for (Status status : List.of(Status.LOST, Status.GAINED, Status.CHANGED, Status.SAME)) {
            counts.put(status.toString(), summary.count(status));
        }
        ArrayNode wayList = data.putArray("ways");
        ways.forEach(way -> describe(way, wayList.addObject()));
        ArrayNode pairList = data.putArray("pairs");
        pairs.forEach(pair -> describe(pair, pairList.addObject()));
    }

    private void describe(BlamedWay way, ObjectNode json) {
        Road road = way.road();
        placeOfWay.put(road.wayKey(), placeOfWay.size());
        json.put("id", road.id())
                .put("url", road.id().isEmpty() ? "" : WAY_URL + road.id())
                .put("name", road.name())
                .put("changes", way.changes())
                .put("onto", way.turnsOnto())
                .put("pairs", way.pairs());
        add(way.position(), json.putArray("position"));
        ArrayNode lines = json.putArray("lines");
        way.lines().forEach(line -> lines.add(encode(line)));
    }

    private void describe(PairDiff pair, ObjectNode json) {
        json.put("id", pair.id()).put("status", pair.status().toString()).put("note", pair.note());
        json.put("largestChange", pair.largestChange());
        ArrayNode ends = json.putArray("ends");
        pair.ends().forEach(end -> add(end, ends.addArray()));
        ArrayNode blamed = json.putArray("ways");
        pair.blamed().stream()
                .map(difference -> placeOfWay.get(difference.road().wayKey()))
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .forEach(blamed::add);
        describe(pair.before(), json.putObject("before"));
        describe(pair.after(), json.putObject("after"));
    }

    private void describe(Side side, ObjectNode json) {
        json.put("count", side.costs().size()).put("own", side.own());
        json.put("best", side.costs().isEmpty() ? 0 : Cells.cost(side.bestCost()));
        ArrayNode routes = json.putArray("routes");
        for (RouteLine line : side.lines()) {
            PointList points = line.points().clone(false);
            double length = DistanceCalcEarth.DIST_EARTH.calcDistance(points);
            new RamerDouglasPeucker().setMaxDistance(length * SIMPLIFICATION).simplify(points);
            points.forEach(point -> area.update(point.lat, point.lon));
            routes.addObject()
                    .put("rank", line.rank())
                    .put("cost", Cells.cost(line.cost()))
                    .put("own", line.own())
                    .put("line", encode(points));
        }
    }

    private void add(GHPoint point, ArrayNode json) {
        area.update(point.lat, point.lon);
        json.add(point.lat).add(point.lon);
    }

    private static String encode(PointList line) {
        return ResponsePathSerializer.encodePolyline(line, false, POLYLINE_FACTOR);
    }

    void write(RoadMap map, Writer out) throws IOException {
        ArrayNode main = data.putArray("mainStreets");
        ArrayNode minor = data.putArray("minorStreets");
        if (area.isValid()) {
            Basemap streets = new Basemap(
                    map.hopper(), area, ways.stream().map(BlamedWay::position).toList());
            streets.main.forEach(line -> main.add(encode(line)));
            streets.minor.forEach(line -> minor.add(encode(line)));
        }
        String template = resource("report.html");
        Matcher slot = SLOT.matcher(template);
        int written = 0;
        while (slot.find()) {
            out.append(template, written, slot.start()).append(content(slot.group(1)));
            written = slot.end();
        }
        out.append(template, written, template.length());
    }

    private String content(String name) throws IOException {
        if (name.equals("data.json")) {
            // No name from a map can then end the script element.
            return data.toString().replace("<", "\\u003c");
        }
        return name.startsWith("leaflet.")
                ? resource(LEAFLET + name).replaceFirst("//# sourceMappingURL=.*", "")
                : resource(name);
    }

    private static String resource(String name) throws IOException {
        return Resources.toString(Resources.getResource(DiffPage.class, name), UTF_8);
    }
}
