package org.kroutes.hopper.request;

import com.graphhopper.routing.RouterConfig;
import com.graphhopper.util.PMap;
import com.graphhopper.util.Parameters;
import java.time.Duration;
import org.kroutes.search.SearchOptions;

/**
 * The limits of a search whose options set none.
 *
 * @param millis {@link Long#MAX_VALUE} for no limit
 * @param visitedNodes likewise
 */
public record SearchLimits(long millis, long visitedNodes) {
    /** GraphHopper's {@code routing.timeout_ms} and {@code routing.max_visited_nodes}. */
    public static SearchLimits of(RouterConfig router) {
        int nodes = router.getMaxVisitedNodes();
        return new SearchLimits(
                Math.max(1, router.getTimeoutMillis()),
                nodes == Integer.MAX_VALUE ? Long.MAX_VALUE : Math.max(1, nodes));
    }

    /** A limit that the options set takes precedence. A request's {@code timeout_ms} can only shorten the time. */
    public SearchOptions.Builder bound(SearchOptions options, PMap hints) {
        SearchOptions.Builder builder = options.toBuilder();
        long asked = Math.min(millis, hints.getLong(Parameters.Routing.TIMEOUT_MS, millis));
        if (options.timeout().isEmpty() && asked < Long.MAX_VALUE) {
            builder.timeout(Duration.ofMillis(asked));
        }
        return options.maxVisitedNodes() == Long.MAX_VALUE ? builder.maxVisitedNodes(visitedNodes) : builder;
    }
}
