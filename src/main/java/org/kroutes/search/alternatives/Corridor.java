package org.kroutes.search.alternatives;

import static org.kroutes.graph.Network.NO_LINK;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.PrimitiveIterator;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.search.core.Marks;
import org.kroutes.search.core.Query;

/**
 * The roads that are worth a look for one trip, as a small graph of their own. Its nodes are sections, chains of links
 * with no fork, and its arcs are the legal turns between them. A search on it takes microseconds, whatever the map.
 */
final class Corridor {
    /** Stands for no section. */
    static final int NONE = -1;

    /** Tracing takes time by the link. With these two, trips across Taiwan still get four routes of five. */
    private static final int LINKS_A_ROUTE = 750;

    private static final int LEAST_VIAS_A_ROUTE = 4;

    private final Network network;

    /** The links, section by section. */
    private final int[] links;

    private final int[] firstLink;
    private final double[] costs;
    private final boolean[] starts;
    private final boolean[] ends;
    final Turns onward;
    final Turns back;

    /** For each of some items, the others that may follow it and what that turn costs. */
    static final class Turns {
        final int[] first;
        final int[] others;
        final double[] costs;

        /** From pairs in any order. */
        Turns(int count, IntArrayList from, IntArrayList to, IntToDoubleFunction costOfPair) {
            first = new int[count + 1];
            others = new int[from.size()];
            costs = new double[from.size()];
            for (int pair = 0; pair < from.size(); pair++) {
                first[from.get(pair) + 1]++;
            }
            for (int item = 0; item < count; item++) {
                first[item + 1] += first[item];
            }
            int[] free = first.clone();
            for (int pair = 0; pair < from.size(); pair++) {
                int place = free[from.get(pair)]++;
                others[place] = to.get(pair);
                costs[place] = costOfPair.applyAsDouble(pair);
            }
        }
    }

    /** The best route, and the routes through as many of the given links as are worth tracing. */
    static Corridor of(Query query, ShortestPathTrees trees, Route best, PrimitiveIterator.OfInt viaLinks) {
        long routes = ViaNodeAlternatives.routesToPlanFor(query);
        IntArrayList links = new IntArrayList();
        try (Marks numbers = Marks.take(query.network().linkCount())) {
            IntConsumer collector = link -> {
                if (numbers.get(link) == 0) {
                    links.add(link);
                    numbers.set(link, links.size());
                }
            };
            Arrays.stream(best.links()).forEach(collector);
            try (Tracer onward = new Tracer(query, trees, true, collector);
                    Tracer back = new Tracer(query, trees, false, collector)) {
                for (int i = 0;
                        (i < LEAST_VIAS_A_ROUTE * routes || links.size() < LINKS_A_ROUTE * routes)
                                && viaLinks.hasNext();
                        i++) {
                    int via = viaLinks.nextInt();
                    onward.walkFrom(via);
                    back.walkFrom(via);
                }
            }
            return new Corridor(query, links, numbers);
        }
    }

    /** @param numbers for each link of the list, one more than its place there */
    private Corridor(Query query, IntArrayList list, Marks numbers) {
        network = query.network();
        IntArrayList from = new IntArrayList();
        IntArrayList to = new IntArrayList();
        listTurns(query, list, numbers, from, to);
        int[] follower = soleFollowers(list.size(), from, to);
        boolean[] follows = new boolean[list.size()];
        Arrays.stream(follower).filter(next -> next != NONE).forEach(next -> follows[next] = true);

        links = new int[list.size()];
        int[] sectionOf = new int[list.size()];
        IntArrayList firsts = new IntArrayList();
        int placed = 0;
        for (int head = 0; head < list.size(); head++) {
            if (!follows[head]) {
                firsts.add(placed);
                for (int i = head; i != NONE; i = follower[i]) {
                    sectionOf[i] = firsts.size() - 1;
                    links[placed++] = list.get(i);
                }
            }
        }
        firsts.add(placed);
        firstLink = firsts.toArray();
        costs = new double[size()];
        starts = new boolean[size()];
        ends = new boolean[size()];
        for (int section = 0; section < size(); section++) {
            int[] chain = links(section);
            costs[section] = query.costFunction().cost(chain);
            starts[section] = network.tail(chain[0]) == query.source() && network.original(chain[0]) == chain[0];
            ends[section] = network.head(chain[chain.length - 1]) == query.target();
        }

        IntArrayList before = new IntArrayList();
        IntArrayList after = new IntArrayList();
        for (int pair = 0; pair < from.size(); pair++) {
            if (follower[from.get(pair)] == NONE) {
                before.add(sectionOf[from.get(pair)]);
                after.add(sectionOf[to.get(pair)]);
            }
        }
        IntToDoubleFunction turnCost =
                pair -> network.turnCost(links[firstLink[before.get(pair) + 1] - 1], links[firstLink[after.get(pair)]]);
        onward = new Turns(size(), before, after, turnCost);
        back = new Turns(size(), after, before, turnCost);
    }

    private void listTurns(Query query, IntArrayList list, Marks numbers, IntArrayList from, IntArrayList to) {
        boolean turns = network.hasTurnCosts();
        for (int i = 0; i < list.size(); i++) {
            int in = list.get(i);
            int node = network.head(in);
            if (node == query.source() || node == query.target()) {
                continue;
            }
            for (int out = network.firstOut(node); out != NO_LINK; out = network.nextOut(out)) {
                if (numbers.get(out) > 0
                        && (turns
                                ? network.turnCost(in, out) < Double.POSITIVE_INFINITY
                                : network.head(out) != network.tail(in))) {
                    from.add(i);
                    to.add(numbers.get(out) - 1);
                }
            }
        }
    }

    /** For each link, the one that alone follows it and follows nothing else. */
    private static int[] soleFollowers(int count, IntArrayList from, IntArrayList to) {
        int[] leaving = new int[count];
        int[] entering = new int[count];
        for (int pair = 0; pair < from.size(); pair++) {
            leaving[from.get(pair)]++;
            entering[to.get(pair)]++;
        }
        int[] follower = new int[count];
        Arrays.fill(follower, NONE);
        for (int pair = 0; pair < from.size(); pair++) {
            if (leaving[from.get(pair)] == 1 && entering[to.get(pair)] == 1) {
                follower[from.get(pair)] = to.get(pair);
            }
        }
        return follower;
    }

    /** The number of sections. */
    int size() {
        return firstLink.length - 1;
    }

    double cost(int section) {
        return costs[section];
    }

    boolean startsAtSource(int section) {
        return starts[section];
    }

    boolean endsAtTarget(int section) {
        return ends[section];
    }

    int[] links(int section) {
        return Arrays.copyOfRange(links, firstLink[section], firstLink[section + 1]);
    }

    int[] links(int[] sections) {
        IntArrayList all = new IntArrayList();
        for (int section : sections) {
            for (int i = firstLink[section]; i < firstLink[section + 1]; i++) {
                all.add(links[i]);
            }
        }
        return all.toArray();
    }

    int firstLink(int section) {
        return links[firstLink[section]];
    }
}
