package org.kroutes.batch;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOConsumer;
import org.kroutes.format.demand.Pair;
import org.kroutes.format.demand.PairsFile;
import org.kroutes.format.routes.BatchLayout;
import org.kroutes.format.routes.PairResult;
import org.kroutes.search.SearchLimitException;
import org.kroutes.trip.Outcome;
import org.kroutes.trip.PairRunner;
import org.kroutes.trip.Request;
import org.kroutes.trip.Router;
import org.kroutes.trip.Trip;

/**
 * Cuts a file of pairs into slices, routes them on several threads and writes them in order. Where a slice ends depends
 * on neither the threads nor an earlier run, so these cannot change the output.
 */
public final class Batch {
    /** What a slice's text may take. One pair that needs more is written straight to the output, by one thread. */
    private static final long SLICE_BYTES = 8 << 20;

    /** A route has about twice the root of the node count in links, and each takes some 16 bytes to write. */
    private static final int ROUTE_BYTES_PER_ROOT_OF_NODES = 32;

    private static final int MOST_PAIRS_A_SLICE = 16;

    /** A slice holds up to this share of the pairs before it: output starts at once, and short files use all threads. */
    private static final int GROWTH = 4;

    private record Slice(List<Pair> pairs, boolean first, boolean last) {}

    private record Finished(IOConsumer<OutputStream> text, Totals pairs, Map<String, String> warnings) {}

    private final Router router;
    private final Request request;
    private final BatchLayout layout;
    private final PairRunner runner;
    private final long pairBytes;

    public Batch(Router router, Request request, BatchLayout layout, int threads) {
        this.router = router;
        this.request = request;
        this.layout = layout;
        runner = new PairRunner(threads);
        pairBytes = (long) request.search().k() * ROUTE_BYTES_PER_ROOT_OF_NODES * (long) Math.sqrt(router.nodeCount());
    }

    /**
     * Routes the pairs that the output does not have yet, and sums up all of them.
     *
     * @param progress is told the number of pairs in each slice that is written
     */
    public Totals run(PairsFile file, Output output, LongConsumer progress, Consumer<String> warn) throws IOException {
        PairWarnings warnings = new PairWarnings(warn);
        Totals total = new Totals().add(output.earlier());
        long start = output.earlier().tally().pairs();
        try (Stream<Pair> all = file.stream()) {
            Iterator<Slice> slices = slices(all.skip(start).iterator(), start, file.count());
            runner.run(slices, this::finish, pairBytes > SLICE_BYTES, slice -> {
                output.append(slice.text(), slice.pairs());
                total.add(slice.pairs());
                warnings.tell(slice.warnings());
                progress.accept(slice.pairs().tally().pairs());
            });
        }
        return total;
    }

    private Iterator<Slice> slices(Iterator<Pair> pairs, long first, long count) {
        return LongStream.iterate(first, start -> start < count, start -> start + sliceSize(start))
                .mapToObj(start -> {
                    long size = Math.min(sliceSize(start), count - start);
                    return new Slice(take(pairs, size), start == 0, start + size == count);
                })
                .iterator();
    }

    public BatchLayout layout() {
        return layout;
    }

    /** The pairs in the slice that starts after so many, unless the file ends sooner. */
    public long sliceSize(long start) {
        long most = Math.min(SLICE_BYTES / pairBytes, MOST_PAIRS_A_SLICE);
        return Math.max(1, Math.min(most, start / GROWTH));
    }

    public static List<Pair> take(Iterator<Pair> pairs, long count) {
        List<Pair> slice = new ArrayList<>();
        while (slice.size() < count) {
            if (!pairs.hasNext()) {
                throw new IllegalArgumentException("The file of pairs was cut short while the batch ran");
            }
            slice.add(pairs.next());
        }
        return slice;
    }

    /** One result for each pair, in order. A pair that fails gets its error. The search never sees an observed route. */
    public List<PairResult> route(List<Pair> slice) {
        List<Trip> trips = slice.stream()
                .filter(pair -> pair.error() == null)
                .map(Trip::of)
                .toList();
        Iterator<Outcome> outcomes = runner.route(router, request, trips).iterator();
        List<PairResult> results = new ArrayList<>(slice.size());
        for (Pair pair : slice) {
            results.add(pair.error() == null ? result(pair, outcomes.next()) : PairResult.failed(pair, pair.error()));
        }
        return results;
    }

    private static PairResult result(Pair pair, Outcome outcome) {
        try {
            return PairResult.of(pair, outcome.orElseThrow());
        } catch (IllegalArgumentException | SearchLimitException e) {
            return PairResult.failed(pair, pair.where() + ": " + e.getMessage());
        }
    }

    private Finished finish(Slice slice) {
        List<PairResult> results = route(slice.pairs());
        Totals totals = Totals.of(results);
        IOConsumer<OutputStream> text = out -> layout.write(results, slice.first(), slice.last(), out);
        if (pairBytes > SLICE_BYTES) {
            return new Finished(text, totals, PairWarnings.of(results));
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        text.asConsumer().accept(bytes);
        return new Finished(bytes::writeTo, totals, PairWarnings.of(results));
    }
}
