package org.kroutes.batch.cluster;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kroutes.batch.Batch;
import org.kroutes.batch.PairWarnings;
import org.kroutes.batch.Totals;
import org.kroutes.batch.bridge.Application.Worker;
import org.kroutes.batch.bridge.Storage;
import org.kroutes.batch.bridge.Storage.Field;
import org.kroutes.batch.bridge.Storage.Table;
import org.kroutes.format.routes.BatchFormat;
import org.kroutes.format.routes.BatchLayout;
import org.kroutes.format.routes.PairResult;

/** The executor's side of a batch: turns the pairs of a part into a whole file of routes, a slice at a time. */
public final class PartRouter implements Worker {
    private static final int BUFFER = 1 << 16;

    private interface SliceWriter {
        void write(List<PairResult> slice, boolean first, boolean last) throws IOException;
    }

    private final Batch batch;
    private final WorkFolder work;
    private final FileNames names;

    public PartRouter(Batch batch, WorkFolder work, FileNames names) {
        this.batch = batch;
        this.work = work;
        this.names = names;
    }

    @Override
    public void route(int part, long attempt, Storage storage) throws IOException {
        if (!storage.exists(work.pairs(part))) {
            throw new IOException("An executor cannot see " + work.path()
                    + ". --out must be on a file system that all machines share, such as HDFS, S3 or NFS");
        }
        PartReport report;
        try (PartPairs pairs = new PartPairs(storage.open(work.pairs(part)))) {
            report = batch.layout().format() == BatchFormat.PARQUET
                    ? toTable(pairs, storage, work.routes(attempt))
                    : toText(pairs, storage, work.routes(attempt));
        }
        report.write(storage, work.report(attempt));
    }

    private PartReport toText(PartPairs pairs, Storage storage, String file) throws IOException {
        BatchLayout layout = batch.layout();
        try (OutputStream out = new BufferedOutputStream(storage.create(file), BUFFER)) {
            return routeAll(pairs, (slice, first, last) -> layout.write(slice, first, last, out));
        }
    }

    private PartReport toTable(PartPairs pairs, Storage storage, String file) throws IOException {
        List<Field> fields = batch.layout().columns().stream()
                .map(column -> new Field(column.toString(), column.type()))
                .toList();
        try (Table table = storage.createTable(file, fields)) {
            return routeAll(pairs, (slice, first, last) -> {
                for (List<@Nullable Object> row : batch.layout().typedRows(slice)) {
                    table.write(row);
                }
            });
        }
    }

    private PartReport routeAll(PartPairs pairs, SliceWriter writer) throws IOException {
        Totals totals = new Totals();
        Map<String, String> warnings = new LinkedHashMap<>();
        for (int slice = 0; slice < pairs.slices(); slice++) {
            List<PairResult> results =
                    batch.route(pairs.nextSlice()).stream().map(this::named).toList();
            writer.write(results, slice == 0, slice == pairs.slices() - 1);
            totals.add(Totals.of(results));
            PairWarnings.of(results).forEach((warning, pair) -> {
                if (warnings.size() <= PairWarnings.MOST) {
                    warnings.putIfAbsent(warning, pair);
                }
            });
        }
        return new PartReport(totals, warnings);
    }

    private PairResult named(PairResult result) {
        return result.answer() != null ? result : PairResult.failed(result.pair(), names.restore(result.error()));
    }
}
