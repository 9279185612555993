package org.kroutes.batch;

import java.util.List;
import java.util.function.Supplier;
import org.kroutes.format.read.Pair;
import org.kroutes.format.write.Answer;
import org.kroutes.search.SearchOptions;

/** A map or a network file, searched between points as users write them. Safe to use from many threads. */
public interface Router {
    /**
     * The routes through the points; at least one.
     *
     * @throws IllegalArgumentException for a bad point, and as GraphHopper's {@code ConnectionNotFoundException} for
     *     points that are not connected
     * @throws org.kroutes.search.SearchLimitException if the search was cut short with no route
     */
    Answer route(List<String> points, SearchOptions options);

    /** For each pair, a call that acts like {@link #route}. The calls may share work, and are for one thread. */
    default List<Supplier<Answer>> routeAll(List<Pair> pairs, SearchOptions options) {
        return pairs.stream()
                .<Supplier<Answer>>map(pair -> () -> route(List.of(pair.from(), pair.to()), options))
                .toList();
    }

    /** Refuses options that would fail for every pair. */
    void check(SearchOptions options);

    /** Whether many pairs are best routed together. If not, small slices spread the work more evenly. */
    boolean sharesWork(SearchOptions options);

    int nodeCount();

    /** Changes with anything in the graph that changes the answers. */
    String fingerprint(SearchOptions options);
}
