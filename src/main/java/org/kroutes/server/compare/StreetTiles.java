package org.kroutes.server.compare;

import com.carrotsearch.hppc.IntArrayList;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import com.graphhopper.GraphHopper;
import com.graphhopper.routing.ev.EnumEncodedValue;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import com.graphhopper.util.shapes.BBox;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;

/**
 * The streets of the graph, a tile at a time, as a JSON array of {@code {level, name, line}}. A tile stays small at any
 * zoom: minor roads appear only close up, and what rounds to one position is left out.
 */
final class StreetTiles {
    /** By {@link #level}: the zoom from which a road is drawn, and from which it is named. */
    private static final int[] DRAWN_FROM = {1, 8, 12, 13, 15};

    private static final int[] NAMED_FROM = {14, 14, 15, 16, 17};
    /** A graph this small is drawn whole, or a village would show no street until the user zoomed in. */
    private static final int FEW_EDGES = 5_000;

    private static final long CACHE_BYTES = 16 << 20;
    private static final int BYTES_PER_ENTRY = 200;
    private static final JsonFactory JSON = new JsonFactory();

    private final GraphHopper hopper;
    private final EnumEncodedValue<RoadClass> roadClass;
    private final LoadingCache<Tile, byte[]> cache = Caffeine.newBuilder()
            .maximumWeight(CACHE_BYTES)
            .<Tile, byte[]>weigher((tile, json) -> json.length + BYTES_PER_ENTRY)
            .build(this::write);

    StreetTiles(GraphHopper hopper) {
        this.hopper = hopper;
        this.roadClass = hopper.getEncodingManager().getEnumEncodedValue(RoadClass.KEY, RoadClass.class);
    }

    byte[] json(Tile tile) {
        return cache.get(tile);
    }

    private byte[] write(Tile tile) throws IOException {
        BaseGraph graph = hopper.getBaseGraph();
        BBox bounds = tile.boundsWithMargin();
        IntArrayList edges = new IntArrayList();
        hopper.getLocationIndex().query(bounds, edges::add);

        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Set<IntArrayList> written = new HashSet<>();
        try (JsonGenerator json = JSON.createGenerator(bytes)) {
            json.writeStartArray();
            for (int edgeId : edges.toArray()) {
                EdgeIteratorState edge = graph.getEdgeIteratorState(edgeId, Integer.MIN_VALUE);
                int level = level(edge.get(roadClass));
                if (tile.zoom() < DRAWN_FROM[level] && graph.getEdges() > FEW_EDGES) {
                    continue;
                }
                IntArrayList line = project(edge.fetchWayGeometry(FetchMode.ALL), tile);
                if (line.size() > 2 && written.add(line)) {
                    writeStreet(json, level, tile.zoom() >= NAMED_FROM[level] ? edge.getName() : "", line);
                }
            }
            json.writeEndArray();
        }
        return bytes.toByteArray();
    }

    private static void writeStreet(JsonGenerator json, int level, String name, IntArrayList line) throws IOException {
        json.writeStartObject();
        json.writeNumberField("level", level);
        if (!name.isEmpty()) {
            json.writeStringField("name", name);
        }
        json.writeFieldName("line");
        json.writeArray(line.buffer, 0, line.size());
        json.writeEndObject();
    }

    private static IntArrayList project(PointList points, Tile tile) {
        IntArrayList line = new IntArrayList(2 * points.size());
        for (int i = 0; i < points.size(); i++) {
            int column = tile.column(points.getLon(i));
            int row = tile.row(points.getLat(i));
            if (i == 0 || column != line.get(line.size() - 2) || row != line.get(line.size() - 1)) {
                line.add(column, row);
            }
        }
        return line;
    }

    private static int level(RoadClass roadClass) {
        return switch (roadClass) {
            case MOTORWAY, TRUNK -> 0;
            case PRIMARY, SECONDARY -> 1;
            case TERTIARY -> 2;
            case RESIDENTIAL, UNCLASSIFIED, LIVING_STREET, ROAD, OTHER -> 3;
            default -> 4;
        };
    }
}
