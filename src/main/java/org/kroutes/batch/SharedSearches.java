package org.kroutes.batch;

import java.util.function.Supplier;
import org.kroutes.graph.ArrayNetwork;
import org.kroutes.search.RouteSearch;
import org.kroutes.search.SearchOptions;
import org.kroutes.search.SearchResult;

final class SharedSearches {
    private final ArrayNetwork network;
    private final SearchOptions options;

    SharedSearches(ArrayNetwork network, SearchOptions options) {
        this.network = network;
        this.options = options;
    }

    Supplier<SearchResult> add(int source, int target) {
        return () -> RouteSearch.find(network, source, target, options);
    }
}
