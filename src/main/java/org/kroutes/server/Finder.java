package org.kroutes.server;

import com.codahale.metrics.MetricRegistry;
import com.codahale.metrics.Timer;
import com.graphhopper.GHRequest;
import com.graphhopper.util.CustomModel;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.BooleanSupplier;
import org.kroutes.hopper.RoadRoutes;
import org.kroutes.hopper.request.SearchLimits;
import org.kroutes.search.SearchLimitException;
import org.kroutes.search.SearchOptions;
import org.kroutes.search.Stopped;
import org.kroutes.server.Workloads.Kind;
import org.kroutes.trip.MapRouter;
import org.kroutes.trip.Request;

/** Finds the routes of a request within the server's limits, and records each search in the metrics. */
final class Finder {
    private final MapRouter router;
    private final SearchLimits limits;
    private final Searches searches;
    private final MetricRegistry metrics;
    private final Timer times;
    /** Hashes of recent models. Requests with these must not queue behind a flood of new ones; a clash only picks a lane. */
    private final AtomicIntegerArray answeredModels = new AtomicIntegerArray(1 << 14);

    Finder(MapRouter router, Settings settings, Searches searches, MetricRegistry metrics) {
        this.router = router;
        this.limits = settings.limits();
        this.searches = searches;
        this.metrics = metrics;
        this.times = metrics.timer("kroutes.searches");
    }

    RoadRoutes find(Request asked, BooleanSupplier clientHasGone) {
        Request request =
                asked.with(limits.bound(asked.search(), asked.road().getHints()).build());
        GHRequest road = request.road();
        CustomModel model = road.getCustomModel();
        int key = Objects.hash(road.getProfile(), request.search().cost(), String.valueOf(model));
        int slot = Math.floorMod(key, answeredModels.length());
        Kind kind = Kind.of(road, request.search(), model != null && answeredModels.get(slot) != key);
        RoadRoutes routes = searches.run(kind, () -> measured(request), clientHasGone);
        if (model != null) {
            answeredModels.set(slot, key);
        }
        return routes;
    }

    private RoadRoutes measured(Request request) {
        SearchOptions options = request.search();
        long start = System.nanoTime();
        try {
            RoadRoutes routes = router.find(request);
            record(options, routes.result().stopped(), start);
            return routes;
        } catch (SearchLimitException e) {
            record(options, e.reason(), start);
            throw e;
        }
    }

    private void record(SearchOptions options, Stopped stopped, long start) {
        if (Thread.currentThread().isInterrupted()) {
            return; // The server stopped it, and its result is not used.
        }
        Duration time = Duration.ofNanos(System.nanoTime() - start);
        times.update(time);
        metrics.timer("kroutes.searches." + options.algorithm()).update(time);
        metrics.meter("kroutes.stopped." + stopped).mark();
    }
}
