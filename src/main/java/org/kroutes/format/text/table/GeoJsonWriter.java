package org.kroutes.format.text.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.graphhopper.util.PointList;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/**
 * Writes rows as a GeoJSON feature collection, one feature a line. A property is a text, a number or a list of texts,
 * and a number that is not finite is left out. It neither flushes nor closes.
 */
public final class GeoJsonWriter {
    private static final int MICRODEGREES = 1_000_000;
    private static final JsonFactory JSON = new JsonFactory().setRootValueSeparator(null);

    private final Writer out;
    private final JsonGenerator json;
    private final StringBuilder positions = new StringBuilder();
    private String separator;

    private GeoJsonWriter(Writer out, String separator) throws IOException {
        this.out = out;
        this.separator = separator;
        json = JSON.createGenerator(out).disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM);
    }

    public static GeoJsonWriter start(Writer out) throws IOException {
        out.write("{\"type\":\"FeatureCollection\",\"features\":[\n");
        return new GeoJsonWriter(out, "");
    }

    /** Goes on after the features that another writer has written. */
    public static GeoJsonWriter resume(Writer out) throws IOException {
        return new GeoJsonWriter(out, ",\n");
    }

    /** A line without points is no geometry. */
    public void line(Map<String, ?> properties, PointList line) throws IOException {
        startFeature(properties);
        if (line.isEmpty()) {
            json.writeNullField("geometry");
        } else {
            startGeometry("LineString");
            write(line);
            json.writeEndObject();
        }
        endFeature();
    }

    public void multiLine(Map<String, ?> properties, List<PointList> lines) throws IOException {
        startFeature(properties);
        startGeometry("MultiLineString");
        json.writeStartArray();
        for (PointList line : lines) {
            write(line);
        }
        json.writeEndArray();
        json.writeEndObject();
        endFeature();
    }

    public void end() throws IOException {
        out.write("\n]}\n");
    }

    private void startFeature(Map<String, ?> properties) throws IOException {
        out.write(separator);
        separator = ",\n";
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeObjectFieldStart("properties");
        for (Map.Entry<String, ?> property : properties.entrySet()) {
            if (!(property.getValue() instanceof Double number) || Double.isFinite(number)) {
                json.writeFieldName(property.getKey());
                write(property.getValue());
            }
        }
        json.writeEndObject();
    }

    private void write(Object value) throws IOException {
        if (value instanceof List<?> list) {
            json.writeStartArray();
            for (Object item : list) {
                write(item);
            }
            json.writeEndArray();
        } else if (value instanceof BigDecimal exact) {
            json.writeNumber(exact.toPlainString());
        } else {
            json.writeObject(value);
        }
    }

    private void startGeometry(String type) throws IOException {
        json.writeObjectFieldStart("geometry");
        json.writeStringField("type", type);
        json.writeFieldName("coordinates");
    }

    private void endFeature() throws IOException {
        json.writeEndObject();
        json.flush();
    }

    private void write(PointList line) throws IOException {
        positions.setLength(0);
        // A line needs two positions, also that of an empty route.
        for (int i = 0; i < Math.max(2, line.size()); i++) {
            int point = Math.min(i, line.size() - 1);
            positions.append(i == 0 ? "[[" : "],[");
            appendDegrees(line.getLon(point));
            positions.append(',');
            appendDegrees(line.getLat(point));
        }
        json.writeRawValue(positions.append("]]").toString());
    }

    /** To at most six decimals. Printing them as doubles would take longer than finding the routes. */
    private void appendDegrees(double degrees) {
        long micro = Math.round(degrees * MICRODEGREES);
        positions.append(micro < 0 ? "-" : "").append(Math.abs(micro) / MICRODEGREES);
        int point = positions.length();
        // The leading 1 keeps the zeros, and then makes way for the point.
        positions.append(MICRODEGREES + Math.abs(micro) % MICRODEGREES).setCharAt(point, '.');
        while (positions.length() > point + 2 && positions.charAt(positions.length() - 1) == '0') {
            positions.setLength(positions.length() - 1);
        }
    }
}
