package org.kroutes.format.routes;

import java.util.Locale;

/** The formats of a batch. */
public enum BatchFormat {
    CSV,
    JSONL,
    GEOJSON,
    /** Only on Spark, which brings the writer; see {@link BatchLayout#typedRows}. */
    PARQUET;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
