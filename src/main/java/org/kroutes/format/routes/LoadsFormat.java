package org.kroutes.format.routes;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import org.kroutes.format.routes.links.KnownLinks;
import org.kroutes.format.text.table.CsvWriter;
import org.kroutes.format.text.table.GeoJsonWriter;

/** The formats of link loads: a row or a feature for each link and direction that carries flow. */
public enum LoadsFormat {
    CSV,
    GEOJSON;

    private static final String FLOW = "flow";

    public static LoadsFormat ofFileName(String name) {
        return name.toLowerCase(Locale.ROOT).matches(".*\\.(geo)?json") ? GEOJSON : CSV;
    }

    /** Takes the flows by the number of the link in the stored network. */
    public void write(SortedMap<Integer, BigDecimal> flows, KnownLinks links, Writer out) throws IOException {
        switch (this) {
            case CSV -> writeCsv(flows, links, new CsvWriter(out));
            case GEOJSON -> writeGeoJson(flows, links, out);
        }
    }

    private static void writeCsv(SortedMap<Integer, BigDecimal> flows, KnownLinks links, CsvWriter csv)
            throws IOException {
        for (String title : links.describe(0).keySet()) {
            csv.text(title);
        }
        csv.text(FLOW).endRow();
        for (Map.Entry<Integer, BigDecimal> load : flows.entrySet()) {
            for (Object cell : links.describe(load.getKey()).values()) {
                csv.cell(cell);
            }
            csv.cell(load.getValue().stripTrailingZeros()).endRow();
        }
    }

    private static void writeGeoJson(SortedMap<Integer, BigDecimal> flows, KnownLinks links, Writer out)
            throws IOException {
        GeoJsonWriter features = GeoJsonWriter.start(out);
        for (Map.Entry<Integer, BigDecimal> load : flows.entrySet()) {
            Map<String, Object> properties = new LinkedHashMap<>(links.describe(load.getKey()));
            properties.put(FLOW, load.getValue().doubleValue());
            features.line(properties, links.points(load.getKey()));
        }
        features.end();
    }
}
