package org.kroutes.search.alternatives;

import static org.kroutes.graph.Network.NO_LINK;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.kroutes.search.core.ForwardSearch;
import org.kroutes.search.core.Potential;
import org.kroutes.search.core.Query;

/** Makes a route locally optimal on the whole network: each part that costs up to a window becomes a cheapest path. */
final class LocalOptimality extends ForwardSearch {
    /** A route that needs more mostly ends as one that is selected already. Tuned on Taiwan. */
    private static final int MOST_SHORTCUTS = 4;

    private final Query query;
    private final ShortestPathTrees trees;
    private final IntArrayList shortcut = new IntArrayList();
    private Potential potential = Potential.NONE;
    private double costToBeat;
    private int[] links = new int[0];
    private double[] spent = new double[0];
    private double window;

    LocalOptimality(Query query, ShortestPathTrees trees) {
        super(query.network(), query.network().hasTurnCosts(), query.budget());
        this.query = query;
        this.trees = trees;
    }

    /** Null if the route needs too many shortcuts to be worth it. */
    int @Nullable [] straighten(int[] route, double window) {
        this.window = window;
        load(route);
        int shortcuts = 0;
        for (int first = 0; first < links.length; ) {
            int last = first;
            while (last + 1 < links.length && spent[last + 1] - spent[first] <= window) {
                last++;
            }
            double at = spent[first];
            if (!takeShortcut(first, last)) {
                first = last + 1;
            } else if (++shortcuts > MOST_SHORTCUTS) {
                return null;
            } else {
                while (first > 0 && (first >= links.length || spent[first] > at - window)) {
                    first--;
                }
            }
        }
        return links;
    }

    Query query() {
        return query;
    }

    /** The route with a way between two positions that costs at most a share of its own; null if there is none. */
    int @Nullable [] shortcut(int[] route, int first, int end, double share) {
        load(route);
        return withCheapestPath(first, end, share);
    }

    private void load(int[] route) {
        links = route;
        spent = new double[route.length + 1];
        for (int i = 0; i < route.length; i++) {
            spent[i + 1] = spent[i] + (i == 0 ? 0 : network.turnCost(route[i - 1], route[i])) + network.cost(route[i]);
        }

        query.budget().steps(route.length);
    }

    /** Looks at the parts that begin at the positions from first to last. A part within a cheapest path is one too. */
    private boolean takeShortcut(int first, int last) {
        int end = last;
        while (end < links.length && spent[end + 1] - spent[last] <= window) {
            end++;
        }
        int[] cheaper = end > first ? withCheapestPath(first, end, 1) : null;
        if (cheaper == null) {
            return false;
        }
        if (first == last || replacedCost(cheaper) <= window) {
            load(cheaper);
            return true;
        }
        int middle = (first + last) >>> 1;
        return takeShortcut(middle + 1, last) || takeShortcut(first, middle);
    }

    private double replacedCost(int[] other) {
        int first = Arrays.mismatch(links, other);
        int end = links.length;
        for (int i = other.length; end > first && i > first && links[end - 1] == other[i - 1]; i--) {
            end--;
        }
        return spent[end] - spent[first];
    }

    /** The route with a cheaper way between two positions, the turns into and out of it included; null if none is. */
    private int @Nullable [] withCheapestPath(int first, int end, double share) {
        int after = end == links.length ? NO_LINK : links[end];
        int start = network.tail(links[first]);
        int goal = network.head(links[end - 1]);
        costToBeat = share * (spent[end] - spent[first]) + turnOnto(after, links[end - 1]) - trees.tolerance();
        if (trees.fromSource(goal) - trees.fromSource(start) >= costToBeat
                || trees.toTarget(start) - trees.toTarget(goal) >= costToBeat) {
            return null;
        }
        try (Potential toGoal = trees.between(start, goal, costToBeat)) {
            if (toGoal == null) {
                return null;
            }
            potential = toGoal;
            int before = first == 0 ? NO_LINK : links[first - 1];
            if (first == 0) {
                startAt(start);
            } else {
                startAfter(before, 0);
            }
            for (int link = settleNext(); link != NO_LINK; link = settleNext()) {
                if (network.head(link) == goal && spent(link) + turnOnto(after, link) < costToBeat) {
                    trace(before, link, shortcut);
                    return spliced(first, end);
                }
                expand(link);
            }
        }
        return null;
    }

    private int[] spliced(int first, int end) {
        int[] route = Arrays.copyOf(links, first + shortcut.size() + links.length - end);
        System.arraycopy(shortcut.toArray(), 0, route, first, shortcut.size());
        System.arraycopy(links, end, route, first + shortcut.size(), links.length - end);
        return route;
    }

    private double turnOnto(int out, int in) {
        return out == NO_LINK ? 0 : network.turnCost(in, out);
    }

    @Override
    protected double estimate(int link, double spent) {
        double estimate = spent + potential.leastCost(network.head(link));
        return estimate < costToBeat ? estimate : Double.POSITIVE_INFINITY;
    }
}
