package org.kroutes.format.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.FluentIterable;
import com.google.common.collect.Iterables;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Serializable;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kroutes.format.demand.PairsFile;
import org.kroutes.search.SearchOptions;

/** The format and the columns of a batch. Slices are written apart from each other, and their bytes in a row make the file. */
public record BatchLayout(BatchFormat format, List<RouteColumn> columns) implements Serializable {
    public static BatchLayout of(BatchFormat format, SearchOptions options, PairsFile pairs) {
        return new BatchLayout(format, RouteColumn.of(options, true, pairs.hasObservedRoutes()));
    }

    /** Writes UTF-8 and leaves the stream open. The first slice brings the file's start, and the last one its end. */
    public void write(List<PairResult> slice, boolean first, boolean last, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
        switch (format) {
            case CSV -> RouteRow.writeCsv(rows(slice), columns, first, out);
            case GEOJSON -> RouteRow.writeGeoJson(rows(slice), first, last, out);
            case JSONL -> {
                for (PairResult pair : slice) {
                    JsonRoutes.write(pair, out);
                }
            }
            case PARQUET -> throw new IllegalStateException("Parquet is not text");
        }
        out.flush();
    }

    /** For Parquet, made one by one: for each column a value of its type, or null. */
    public Iterable<List<@Nullable Object>> typedRows(List<PairResult> slice) {
        return Iterables.transform(rows(slice), row -> row.typed(columns));
    }

    private static Iterable<RouteRow> rows(List<PairResult> slice) {
        return FluentIterable.from(slice).transformAndConcat(RouteRow::of);
    }
}
