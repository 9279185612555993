package org.kroutes.testing;

import java.util.List;
import java.util.stream.Stream;
import org.kroutes.batch.Batch;
import org.kroutes.batch.Coverage;
import org.kroutes.batch.Totals;
import org.kroutes.format.demand.Pair;
import org.kroutes.format.demand.PairsFile;
import org.kroutes.format.network.NetworkFile;
import org.kroutes.format.routes.BatchFormat;
import org.kroutes.format.routes.BatchLayout;
import org.kroutes.search.SearchOptions;
import org.kroutes.trip.NetworkRouter;
import org.kroutes.trip.Request;
import org.kroutes.trip.Router;

/** The streets of Borlänge, with trips that drivers took. */
public record Borlange(Router router, List<Pair> trips) {
    /** Skips the test without real data. */
    public static Borlange load() {
        NetworkFile file = NetworkFile.read(RealData.file("observed/borlange/links.csv"), null, null);
        try (Stream<Pair> trips =
                PairsFile.forNetwork(RealData.file("observed/borlange/observed.csv"), null).stream()) {
            return new Borlange(new NetworkRouter(file, null), trips.toList());
        }
    }

    public Coverage coverage(SearchOptions.Builder options) {
        Batch batch = new Batch(router, Request.of(options.build()), new BatchLayout(BatchFormat.CSV, List.of()), 1);
        Coverage coverage = Totals.of(batch.route(trips)).coverage();
        if (coverage.observed() != trips.size()) {
            throw new IllegalStateException("Only " + coverage.observed() + " of the trips were routed");
        }
        return coverage;
    }

    /** The percentage of the trips of which one route holds 80% of the cost. */
    public double covered(SearchOptions.Builder options) {
        return 100.0 * coverage(options).at80() / trips.size();
    }
}
