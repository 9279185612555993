package org.kroutes.diff.report;

import com.google.common.collect.Maps;
import com.graphhopper.util.PointList;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.kroutes.format.text.table.GeoJsonWriter;

/** A GeoJSON file of lines, whose numbers are spelled as in the CSV files. */
final class FeatureFile {
    private final Writer out;
    private final GeoJsonWriter features;

    FeatureFile(Writer out) throws IOException {
        this.out = out;
        features = GeoJsonWriter.start(out);
    }

    void addLine(Map<String, Object> properties, PointList line) throws IOException {
        features.line(Maps.transformValues(properties, FeatureFile::plain), line);
    }

    void addLines(Map<String, Object> properties, List<PointList> lines) throws IOException {
        features.multiLine(Maps.transformValues(properties, FeatureFile::plain), lines);
    }

    private static Object plain(Object value) {
        return value instanceof Double number && Double.isFinite(number)
                ? BigDecimal.valueOf(number).stripTrailingZeros()
                : value;
    }

    /** Ends the collection. */
    void finish() throws IOException {
        features.end();
        out.close();
    }
}
