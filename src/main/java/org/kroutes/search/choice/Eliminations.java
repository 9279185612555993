package org.kroutes.search.choice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kroutes.graph.Network;
import org.kroutes.search.core.Query;

/**
 * Goes breadth first over sets of removed links, and finds the cheapest route without each. A child removes one more link
 * of its parent's route, where a chain of links with no junction between them counts as one.
 */
final class Eliminations {
    private static final int REMOVAL_BYTES = 32;
    private static final int TRIED_BYTES = 128;

    /** A link, and those that were removed before it. */
    private record Removal(int link, @Nullable Removal earlier) {}

    private final Query query;
    private final Network network;
    private final LocalGraph graph;
    private final RepeatedSearch search;
    private final Random random;
    private final Set<List<Integer>> tried = new HashSet<>();
    private List<Removal> level = List.of();
    private List<Removal> nextLevel = new ArrayList<>();
    private int position = -1;

    Eliminations(Query query, LocalGraph graph, RepeatedSearch search, Random random) {
        this.query = query;
        this.graph = graph;
        this.search = search;
        this.random = random;
        network = query.network();
    }

    /**
     * The route of the next set that leaves one, which may have been found before; null after the last set.
     *
     * @param wanted how many more routes are needed. A level that could give them all is shuffled
     */
    int @Nullable [] next(int wanted) {
        if (position < 0) {
            position = 0;
            return withChildren(search.cheapest(), null);
        }
        while (position < level.size() || descend(wanted)) {
            Removal removal = level.get(position++);
            List<Integer> removed = links(removal);
            int[] route = tried.add(removed) ? withChildren(cheapestWithout(removed), removal) : null;
            if (route != null) {
                return route;
            }
        }
        return null;
    }

    private boolean descend(int wanted) {
        level = nextLevel;
        nextLevel = new ArrayList<>();
        position = 0;
        if (level.size() >= wanted) {
            Collections.shuffle(level, random);
        }
        return !level.isEmpty();
    }

    private static List<Integer> links(Removal last) {
        List<Integer> links = new ArrayList<>();
        for (Removal removal = last; removal != null; removal = removal.earlier()) {
            links.add(removal.link());
        }
        Collections.sort(links);
        return links;
    }

    private int @Nullable [] cheapestWithout(List<Integer> removed) {
        query.budget().hold(TRIED_BYTES);
        removed.forEach(link -> graph.scaleCost(link, Double.POSITIVE_INFINITY));
        int[] route = search.cheapest(
                settled -> Bottlenecks.isWalledIn(query, link -> removed.contains(network.original(link)), settled));
        removed.forEach(link -> graph.scaleCost(link, 1));
        return route;
    }

    private int @Nullable [] withChildren(int @Nullable [] route, @Nullable Removal parent) {
        for (int i = 0; route != null && i < route.length; i++) {
            if (i == 0 || Turns.forks(network, route[i - 1]) || Turns.merges(network, route[i])) {
                query.budget().hold(REMOVAL_BYTES);
                nextLevel.add(new Removal(network.original(route[i]), parent));
            }
        }
        return route;
    }
}
