package org.kroutes.format.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.kroutes.format.text.Decimals;
import org.kroutes.format.text.table.TextTable;
import org.kroutes.format.text.table.TextTable.Column;
import org.kroutes.search.SearchResult;

/** The formats of a single answer. Each describes one route at a time, so memory does not grow with K. */
public enum RouteFormat {
    TABLE,
    JSON,
    CSV,
    GEOJSON,
    GPX;

    /** Writes UTF-8 and leaves the stream open. The answer must have a route. */
    public void write(Answer answer, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
        switch (this) {
            case TABLE -> TextTable.write(columns(answer), answer.size(), out);
            case JSON -> JsonRoutes.write(answer, out);
            case CSV ->
                RouteRow.writeCsv(
                        RouteRow.of(answer), RouteColumn.of(answer.result().options(), false, false), true, out);
            case GEOJSON -> RouteRow.writeGeoJson(RouteRow.of(answer), true, true, out);
            case GPX -> answer.writeGpx(stream);
        }
        out.flush();
    }

    private static List<Column> columns(Answer answer) {
        SearchResult result = answer.result();
        List<Column> columns = new ArrayList<>();
        columns.add(Column.number("Rank", i -> Integer.toString(i + 1)));
        columns.addAll(answer.measureColumns());
        columns.add(Column.number("Stretch", i -> Decimals.fixed(result.stretch(i), 4)));
        columns.add(Column.number("Overlap", i -> percent(result.overlap(i))));
        if (result.options().logit().isPresent()) {
            columns.add(Column.number("Probability", i -> Decimals.fixed(result.probability(i), 4)));
        }
        columns.addAll(answer.courseColumns());
        return columns;
    }

    /** A route that differs at all is not shown as 100%. */
    private static String percent(double share) {
        return Decimals.fixed(share < 1 ? Math.min(99.9, 100 * share) : 100, 1) + "%";
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
