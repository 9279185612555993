package org.kroutes.search.potential;

import static org.kroutes.graph.Network.NO_LINK;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.kroutes.graph.Network;
import org.kroutes.search.core.MinHeap;
import org.kroutes.search.core.Potential;
import org.kroutes.search.core.Query;
import org.kroutes.search.core.TimeDependentCost;

/**
 * Costs that are exact but for turns, from a hierarchy (Strasser and Zeitz, A Fast and Tight Heuristic for A* in Road
 * Networks, 2021). One search climbs from the end. A node's cost is then the least over its higher neighbours, worked
 * out when it is first asked for and remembered.
 *
 * <p>Zones and snapped points are not in the hierarchy, and are joined to it over the network's own links.
 */
public final class HierarchyGuide implements Potential {
    /** Keeps the rounding of sums from lifting a bound above a cost. */
    private static final double MARGIN = 1 - 1e-9;

    /** How deep the descent goes on the call stack. */
    private static final int MOST_DEPTH = 500;

    private final Hierarchy hierarchy;
    private final int[] ranks;
    private final Network network;
    private final TimeDependentCost costFunction;
    private final boolean fromSource;
    private final int end;
    private final double scale;
    private final double shortfall;
    private final Arcs climbing;
    private final Arcs descending;

    /** The cost of the climb, until a rank's own is worked out. */
    private final RankCosts costs;

    /** The ranks that the climb has yet to go on from, lowest first. */
    private final MinHeap toClimb = new MinHeap();

    /** The ranks that the climb reached, and then those whose cost was worked out. */
    private final IntArrayList seen = new IntArrayList();

    /** The climb goes no further than this prepared cost. */
    private final double maxClimb;

    HierarchyGuide(HierarchyBounds bounds, Query query, End end) {
        this(bounds, query, end, Double.POSITIVE_INFINITY);
    }

    private HierarchyGuide(HierarchyBounds bounds, Query query, End end, double maxCost) {
        hierarchy = bounds.hierarchy();
        ranks = hierarchy.ranks;
        network = query.network();
        costFunction = query.costFunction();
        this.end = end.of(query);
        fromSource = end == End.SOURCE;
        scale = bounds.scale(costFunction);
        shortfall = bounds.shortfall();
        maxClimb = (maxCost + shortfall) / scale;
        climbing = fromSource ? hierarchy.upward : hierarchy.downward;
        descending = fromSource ? hierarchy.downward : hierarchy.upward;
        costs = RankCosts.take(ranks.length);
        enter(this.end, -1, 0);
        climb();
    }

    /** Whether a way between the query's ends may cost less than this. Two short climbs tell, which is far quicker than a guide. */
    static boolean mayCostLess(HierarchyBounds bounds, Query query, double cost) {
        try (HierarchyGuide up = new HierarchyGuide(bounds, query, End.SOURCE, cost);
                HierarchyGuide down = new HierarchyGuide(bounds, query, End.TARGET, cost)) {
            for (int i = 0; i < up.seen.size(); i++) {
                if (up.climbed(up.seen.get(i)) + down.climbed(up.seen.get(i)) < up.maxClimb) {
                    return true;
                }
            }
            // Two snapped points may be joined outside the hierarchy.
            return !up.isRanked(query.source()) && !up.isRanked(query.target());
        }
    }

    private double climbed(int rank) {
        return RankCosts.tentativeCost(costs.word(rank));
    }

    /** How many nodes it has come across, some of them twice. They are the important ones near the nodes asked for. */
    public int seenCount() {
        return seen.size();
    }

    /** How many nodes rank above one that it has come across. */
    public int seenStanding(int index) {
        return ranks.length - 1 - seen.get(index);
    }

    /** The node that so many rank above. */
    public int nodeOfStanding(int standing) {
        return hierarchy.nodes[ranks.length - 1 - standing];
    }

    /** 0 for a node whose cost is known, and otherwise the more the lower it ranks. */
    public int effortFor(int node) {
        return isRanked(node) && !RankCosts.isFinal(costs.word(ranks[node])) ? ranks.length - ranks[node] : 0;
    }

    public boolean isCentroid(int node) {
        return node < ranks.length && ranks[node] == Hierarchy.ZONE;
    }

    private boolean isRanked(int node) {
        return node < ranks.length && ranks[node] != Hierarchy.ZONE;
    }

    /** Follows the links away from the end until they are in the hierarchy. Snapped points lie in chains. */
    private void enter(int node, int previous, double cost) {
        if (isRanked(node)) {
            reach(ranks[node], cost / scale);
        } else if (previous < 0 || node >= ranks.length) {
            for (int link = first(node, fromSource); link != NO_LINK; link = next(link, fromSource)) {
                int neighbour = fromSource ? network.head(link) : network.tail(link);
                double least = neighbour == previous || neighbour == end ? Double.POSITIVE_INFINITY : least(link);
                if (least < Double.POSITIVE_INFINITY) {
                    enter(neighbour, node, cost + least);
                }
            }
        }
    }

    private void reach(int rank, double cost) {
        long word = costs.word(rank);
        if (cost < RankCosts.tentativeCost(word)) {
            costs.setTentative(rank, cost);
            if (word == 0) {
                toClimb.push(rank, rank);
            }
        }
    }

    /** Arcs only lead up, so a rank's cost is known once all lower ones are done. */
    private void climb() {
        while (!toClimb.isEmpty()) {
            int rank = toClimb.pop();
            seen.add(rank);
            double cost = climbed(rank);
            for (int arc = climbing.first[rank], last = climbing.first[rank + 1]; arc < last; arc += 2) {
                double higher = cost + climbing.cost(arc);
                if (higher < maxClimb) {
                    reach(climbing.words[arc], higher);
                }
            }
        }
    }

    @Override
    public double leastCost(int node) {
        double cost = isRanked(node) ? scale * costOfRank(ranks[node], 0) : costOutside(node, -1);
        return Math.max(0, cost * MARGIN - shortfall);
    }

    private double costOfRank(int rank, int depth) {
        long word = costs.word(rank);
        return RankCosts.isFinal(word)
                ? RankCosts.finalCost(word)
                : descend(rank, RankCosts.tentativeCost(word), depth);
    }

    private double descend(int rank, double climbed, int depth) {
        if (depth == MOST_DEPTH) {
            workOutAllAbove(rank);
        }
        int[] words = descending.words;
        // Costs sort as their bits do, and the least of whole numbers needs no branch.
        long least = Double.doubleToRawLongBits(climbed);
        for (int arc = descending.first[rank], last = descending.first[rank + 1]; arc < last; arc += 2) {
            double through = costOfRank(words[arc], depth + 1) + Float.intBitsToFloat(words[arc + 1]);
            least = Math.min(least, Double.doubleToRawLongBits(through));
        }
        double cost = Double.longBitsToDouble(least);
        costs.setFinal(rank, cost);
        seen.add(rank);
        return cost;
    }

    /** The same descent on a stack of its own: a road without side roads can give a level for each of its nodes. */
    private void workOutAllAbove(int rank) {
        Deque<Integer> open = new ArrayDeque<>(List.of(rank));
        while (true) {
            int lower = open.element();
            for (int arc = descending.first[lower]; arc < descending.first[lower + 1]; arc += 2) {
                if (!RankCosts.isFinal(costs.word(descending.words[arc]))) {
                    open.push(descending.words[arc]);
                }
            }
            if (open.size() == 1) {
                return;
            }
            if (open.element() == lower) {
                costOfRank(open.pop(), 0);
            }
        }
    }

    private double costOutside(int node, int previous) {
        if (node == end) {
            return 0;
        }
        if (isRanked(node)) {
            return scale * costOfRank(ranks[node], 0);
        }
        double cost = Double.POSITIVE_INFINITY;
        if (previous < 0 || node >= ranks.length) {
            for (int link = first(node, !fromSource); link != NO_LINK; link = next(link, !fromSource)) {
                int neighbour = fromSource ? network.tail(link) : network.head(link);
                double least = neighbour == previous ? Double.POSITIVE_INFINITY : least(link);
                if (least < cost) {
                    cost = Math.min(cost, least + costOutside(neighbour, node));
                }
            }
        }
        return cost;
    }

    /** A copy costs what its original does, and following both would double the work at each point of a chain. */
    private double least(int link) {
        return network.original(link) == link ? costFunction.leastCostOfDay(link) : Double.POSITIVE_INFINITY;
    }

    private int first(int node, boolean leaving) {
        return leaving ? network.firstOut(node) : network.firstIn(node);
    }

    private int next(int link, boolean leaving) {
        return leaving ? network.nextOut(link) : network.nextIn(link);
    }

    @Override
    public void close() {
        costs.close();
    }
}
