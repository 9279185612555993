package org.kroutes.format.network.export;

import com.graphhopper.util.Helper;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kroutes.format.network.export.PlainGraph.Link;
import org.kroutes.format.text.table.CsvWriter;
import org.kroutes.format.text.table.GeoJsonWriter;

/** Writes a graph with a row, or a feature, for each direction of a road. */
final class LinkTableWriter {
    private static final List<String> HEADER = List.of(
            "id", "from", "to", "cost", "length", "time", "osm_way_id", "from_lat", "from_lon", "to_lat", "to_lon");

    private static final int DEGREE_DECIMALS = 7;

    private LinkTableWriter() {}

    static String unit(PlainGraph graph) {
        return switch (graph.cost()) {
            case DISTANCE -> "metres";
            case TIME -> "seconds";
            case WEIGHT -> "the profile's weights";
        };
    }

    static void writeCsv(PlainGraph graph, Writer out) throws IOException {
        CsvWriter csv = new CsvWriter(out);
        csv.row(HEADER);
        for (int id = 1; id <= graph.linkCount(); id++) {
            for (Object cell : cells(graph, id)) {
                csv.cell(cell);
            }
            csv.endRow();
        }
    }

    static void writeGeoJson(PlainGraph graph, Writer out) throws IOException {
        GeoJsonWriter features = GeoJsonWriter.start(out);
        Map<String, Object> properties = new LinkedHashMap<>();
        for (int id = 1; id <= graph.linkCount(); id++) {
            List<Object> cells = cells(graph, id);
            for (int column = 0; column < cells.size(); column++) {
                properties.put(HEADER.get(column), cells.get(column));
            }
            features.line(properties, graph.points(id));
        }
        features.end();
    }

    private static List<Object> cells(PlainGraph graph, int id) {
        Link link = graph.link(id);
        return List.of(
                id,
                link.from(),
                link.to(),
                link.cost(),
                link.length(),
                link.time(),
                link.way() < 0 ? "" : Long.toString(link.way()),
                Helper.round(graph.lat(link.from()), DEGREE_DECIMALS),
                Helper.round(graph.lon(link.from()), DEGREE_DECIMALS),
                Helper.round(graph.lat(link.to()), DEGREE_DECIMALS),
                Helper.round(graph.lon(link.to()), DEGREE_DECIMALS));
    }
}
