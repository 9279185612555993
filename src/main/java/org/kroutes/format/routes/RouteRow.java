package org.kroutes.format.routes;

import com.graphhopper.util.PointList;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kroutes.format.text.table.CsvWriter;
import org.kroutes.format.text.table.GeoJsonWriter;

/**
 * One route, or a pair that failed, as each format writes its {@link RouteColumn}s.
 *
 * @param pair null outside a batch
 * @param answer null if the pair failed
 */
record RouteRow(
        @Nullable String pair,
        @Nullable Answer answer,
        int index,
        @Nullable Match match,
        String error) {
    private static final List<RouteColumn> ALL = List.of(RouteColumn.values());

    static List<RouteRow> of(Answer answer) {
        return of(null, answer, null);
    }

    static List<RouteRow> of(PairResult pair) {
        Answer answer = pair.answer();
        return answer == null
                ? List.of(new RouteRow(pair.id(), null, 0, null, pair.error()))
                : of(pair.id(), answer, pair.match());
    }

    private static List<RouteRow> of(@Nullable String pair, Answer answer, @Nullable Match match) {
        return IntStream.range(0, answer.size())
                .mapToObj(index -> new RouteRow(pair, answer, index, match, ""))
                .toList();
    }

    /** The first rows of a file come with its header. */
    static void writeCsv(Iterable<RouteRow> rows, List<RouteColumn> columns, boolean first, Writer out)
            throws IOException {
        CsvWriter csv = new CsvWriter(out);
        if (first) {
            csv.row(columns.stream().map(RouteColumn::toString).toList());
        }
        for (RouteRow row : rows) {
            for (RouteColumn column : columns) {
                Object value = column.of(row);
                csv.cell(value instanceof List<?> ids ? IdLists.cell(ids) : value);
            }
            csv.endRow();
        }
    }

    /** The first rows of a file open its collection, and the last ones close it. */
    static void writeGeoJson(Iterable<RouteRow> rows, boolean first, boolean last, Writer out) throws IOException {
        GeoJsonWriter features = first ? GeoJsonWriter.start(out) : GeoJsonWriter.resume(out);
        for (RouteRow row : rows) {
            features.line(row.fields(ALL), row.answer == null ? PointList.EMPTY : row.answer.points(row.index));
        }
        if (last) {
            features.end();
        }
    }

    /** For JSON, which leaves out what is empty. Only the links are there even for a route that has none. */
    Map<String, Object> fields(List<RouteColumn> columns) {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (RouteColumn column : columns) {
            Object value = column.of(this);
            if (value != null && (column == RouteColumn.LINKS || !value.equals(List.of()))) {
                fields.put(column.toString(), value);
            }
        }
        return fields;
    }

    /** Each of its column's type, or null. */
    List<@Nullable Object> typed(List<RouteColumn> columns) {
        List<@Nullable Object> values = new ArrayList<>();
        for (RouteColumn column : columns) {
            Object value = column.of(this);
            values.add(column.type() == Double.class && value instanceof Integer whole ? Double.valueOf(whole) : value);
        }
        return values;
    }
}
