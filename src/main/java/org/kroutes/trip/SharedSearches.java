package org.kroutes.trip;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.kroutes.graph.ArrayNetwork;
import org.kroutes.search.Algorithm;
import org.kroutes.search.RouteSearch;
import org.kroutes.search.SearchLimitException;
import org.kroutes.search.SearchOptions;
import org.kroutes.search.SearchResult;
import org.kroutes.search.potential.FinishedTree;
import org.kroutes.search.potential.Potentials;

/**
 * Runs the searches on a plain network that have an end in common. Those to one destination grow one tree between them;
 * those from one origin are steered by one search from there. The costs found are those of a lone search, but ties
 * may fall otherwise.
 */
final class SharedSearches {
    /** On New York's streets, sharing loses for two random trips, gains a little for three, and a fifth for four. */
    static final int LEAST_GROUP = 4;

    record Ends(int source, int target) {}

    private final ArrayNetwork network;
    private final SearchOptions options;
    private final Map<Ends, SearchResult> results = new HashMap<>();

    /** Searches at once for those of the distinct trips where sharing pays. */
    SharedSearches(ArrayNetwork network, SearchOptions options, Collection<Ends> trips) {
        this.network = network;
        this.options = options;
        Map<Integer, List<Ends>> byTarget = group(trips, Ends::target);
        Map<Integer, List<Ends>> bySource = group(trips, Ends::source);
        // A trip joins the larger of its two groups.
        List<Ends> inward = new ArrayList<>();
        List<Ends> outward = new ArrayList<>();
        for (Ends trip : trips) {
            int arriving = byTarget.getOrDefault(trip.target(), List.of()).size();
            int leaving = bySource.getOrDefault(trip.source(), List.of()).size();
            (arriving >= leaving ? inward : outward).add(trip);
        }
        try {
            group(inward, Ends::target).forEach(this::searchTo);
            group(outward, Ends::source).forEach(this::searchFrom);
        } catch (SearchLimitException e) {
            // The trips without a result are searched alone, which tells the one that fails from the others.
            return;
        }
    }

    /** Only the tuned searches by fixed costs can use a shared tree or a shared bound. */
    static boolean suit(SearchOptions options) {
        return (options.algorithm() == Algorithm.YEN || options.algorithm() == Algorithm.MGF)
                && options.departureTime().isEmpty();
    }

    /** Null for a trip that is better searched alone. */
    @Nullable
    SearchResult result(Ends trip) {
        return results.get(trip);
    }

    private static Map<Integer, List<Ends>> group(Collection<Ends> trips, ToIntFunction<Ends> end) {
        Map<Integer, List<Ends>> groups = new LinkedHashMap<>();
        trips.forEach(trip -> groups.computeIfAbsent(end.applyAsInt(trip), node -> new ArrayList<>())
                .add(trip));
        groups.values().removeIf(group -> group.size() < LEAST_GROUP);
        return groups;
    }

    private void searchTo(int target, List<Ends> trips) {
        search(trips, FinishedTree.to(network.withoutNegativeCosts(), target));
    }

    private void searchFrom(int source, List<Ends> trips) {
        int[] targets = trips.stream().mapToInt(Ends::target).toArray();
        search(trips, FinishedTree.from(network.withoutNegativeCosts(), source, targets));
    }

    private void search(List<Ends> trips, FinishedTree tree) {
        try (tree) {
            Potentials potentials = Potentials.UNPREPARED.with(tree);
            for (Ends trip : trips) {
                int[] points = {trip.source(), trip.target()};
                results.put(trip, RouteSearch.find(network, points, options, null, potentials));
            }
        }
    }
}
