package org.kroutes.batch.cluster;

import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.kroutes.format.routes.BatchLayout;
import org.kroutes.search.SearchOption;
import org.kroutes.search.SearchOptions;
import org.kroutes.trip.Request;
import org.kroutes.trip.RoadOptions;

/**
 * What an executor is to do, as plain data. The memory limit is not among it, since that follows the executor's heap.
 *
 * @param options those that were set, by name, so that a default stays a default
 * @param pairs the number of all, by which a graph is prepared
 */
public record Job(
        Map<String, String> options,
        @Nullable Long timeoutNanos,
        RoadOptions road,
        long pairs,
        BatchLayout layout,
        WorkFolder work) {

    public static Job of(SearchOptions search, RoadOptions road, long pairs, BatchLayout layout, WorkFolder work) {
        Map<String, String> options = new TreeMap<>();
        for (SearchOption option : SearchOption.values()) {
            option.textIn(search).ifPresent(text -> options.put(option.toString(), text));
        }
        return new Job(options, search.timeout().map(Duration::toNanos).orElse(null), road, pairs, layout, work);
    }

    Request request() {
        SearchOptions.Builder search = SearchOptions.builder();
        options.forEach(search::set);
        if (timeoutNanos != null) {
            search.timeout(Duration.ofNanos(timeoutNanos));
        }
        return road.request(search.build());
    }
}
