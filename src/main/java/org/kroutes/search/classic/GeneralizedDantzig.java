package org.kroutes.search.classic;

import static org.kroutes.graph.Network.NO_LINK;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.kroutes.graph.Network;
import org.kroutes.search.core.Budget;

/**
 * Dantzig's inductive method with generalized operators. It holds the K cheapest walks between all pairs of the first m
 * nodes that use only those nodes, and takes in node m: first the walks from it and to it, then those that return to it,
 * then those through it. A walk is split at its first and last visits to m, so that none is entered twice.
 *
 * <p>Pruning, in the manner of Tabourier, leaves out work that can change no cost: a link of the new node that K walks
 * match already, and a row or column that does not gain by the new node even for that node's neighbours.
 */
public final class GeneralizedDantzig {
    /** A vector with its array and its place in the matrix. */
    private static final int BYTES_PER_PAIR = 56;
    /** A walk, its place in a vector, and as much again for displaced walks that are part of others. */
    private static final int BYTES_PER_WALK = 72;

    private final Network network;
    private final int k;
    private final boolean checked;
    private final boolean pruned;
    private final Budget budget;
    private final WalkVector[][] matrix;
    private final JoinedWalk.Tracer tracer = new JoinedWalk.Tracer();
    private final long[] lastVisit;
    private long visit;

    /** With {@code checked}, applies the recurrence check. No cost may be negative, and turns must be free. */
    public GeneralizedDantzig(Network network, int k, boolean checked, boolean pruned, Budget budget) {
        this.network = network;
        this.k = k;
        this.checked = checked;
        this.pruned = pruned;
        this.budget = budget;
        matrix = new WalkVector[network.nodeCount()][network.nodeCount()];
        lastVisit = new long[network.nodeCount()];
    }

    /** What the matrix needs if every pair has K walks. */
    public static double bytes(Network network, int k) {
        return (double) network.nodeCount() * network.nodeCount() * (BYTES_PER_PAIR + (double) k * BYTES_PER_WALK);
    }

    /** Takes in every node. The result may be read by many threads. */
    public WalkTable solve() {
        for (int node = 0; node < matrix.length; node++) {
            takeIn(node);
        }
        return (origin, destination) -> {
            WalkVector walks = matrix[origin][destination];
            JoinedWalk.Tracer own = new JoinedWalk.Tracer();
            return IntStream.range(0, walks.size())
                    .mapToObj(rank -> own.links(walks.get(rank)).toArray())
                    .toList();
        };
    }

    private void takeIn(int m) {
        WalkVector[] from = vectors(m);
        WalkVector[] to = vectors(m);
        List<Integer> exits = spread(m, true, from);
        List<Integer> entries = spread(m, false, to);
        int[] rows = IntStream.range(0, m)
                .filter(i -> !pruned || gains(to[i], exits, link -> matrix[i][network.head(link)]))
                .toArray();
        int[] columns = IntStream.range(0, m)
                .filter(j -> !pruned || gains(from[j], entries, link -> matrix[network.tail(link)][j]))
                .toArray();
        WalkVector rounds = checked ? WalkVector.of(JoinedWalk.EMPTY, k) : rounds(m, from);
        matrix[m][m] = rounds;
        for (int other = 0; other < m; other++) {
            matrix[m][other] = checked ? from[other] : sum(rounds, from[other]);
            matrix[other][m] = checked ? to[other] : sum(to[other], rounds);
        }
        for (int i : rows) {
            for (int j : columns) {
                addSums(to[i], matrix[m][j], i, matrix[i][j]);
            }
        }
    }

    /** Fills in the walks that touch m only as they leave it, or only as they reach it. Returns the links used. */
    private List<Integer> spread(int m, boolean leaving, WalkVector[] walks) {
        List<Integer> used = new ArrayList<>();
        for (int link : links(m, leaving)) {
            int neighbour = leaving ? network.head(link) : network.tail(link);
            if (neighbour < m && (!pruned || walks[neighbour].admits(network.cost(link)))) {
                used.add(link);
                WalkVector step = step(link);
                for (int other = 0; other < m; other++) {
                    if (leaving) {
                        addSums(step, matrix[neighbour][other], m, walks[other]);
                    } else {
                        addSums(matrix[other][neighbour], step, other, walks[other]);
                    }
                }
            }
        }
        return used;
    }

    /** Whether the cheapest of the walks, with one more link at the new node, would enter the vector for that link. */
    private boolean gains(WalkVector walks, List<Integer> links, IntFunction<WalkVector> vectorOfLink) {
        return links.stream().anyMatch(link -> vectorOfLink.apply(link).admits(walks.leastCost() + network.cost(link)));
    }

    /** The walks from m to m: any number of cycles, each of which returns to m once. */
    private WalkVector rounds(int m, WalkVector[] from) {
        WalkVector cycles = new WalkVector(k);
        for (int link : links(m, false)) {
            if (network.tail(link) == m) {
                cycles.offer(step(link).get(0));
            } else if (network.tail(link) < m) {
                addSums(from[network.tail(link)], step(link), m, cycles);
            }
        }
        WalkVector rounds = WalkVector.of(JoinedWalk.EMPTY, k);
        // A longer walk enters behind the one that it extends, and so gets its own turn.
        for (int rank = 0; rank < rounds.size(); rank++) {
            addSums(WalkVector.of(rounds.get(rank), k), cycles, m, rounds);
        }
        return rounds;
    }

    private WalkVector sum(WalkVector firsts, WalkVector seconds) {
        WalkVector sums = new WalkVector(k);
        addSums(firsts, seconds, 0, sums);
        return sums;
    }

    /** Generalized addition, minimized into a vector. Only a walk that is cheap enough to enter is checked. */
    private void addSums(WalkVector firsts, WalkVector seconds, int origin, WalkVector into) {
        budget.steps(1);
        for (int a = 0; a < firsts.size() && into.admits(firsts.get(a).cost + seconds.leastCost()); a++) {
            JoinedWalk first = firsts.get(a);
            if (checked) {
                markNodes(origin, first);
            }
            for (int b = 0; b < seconds.size() && into.admits(first.cost + seconds.get(b).cost); b++) {
                budget.steps(1);
                if (!checked || !reachesMarkedNode(seconds.get(b))) {
                    into.offer(first.then(seconds.get(b)));
                }
            }
        }
    }

    private void markNodes(int origin, JoinedWalk walk) {
        lastVisit[origin] = ++visit;
        IntArrayList links = tracer.links(walk);
        for (int i = 0; i < links.size(); i++) {
            lastVisit[network.head(links.get(i))] = visit;
        }
    }

    private boolean reachesMarkedNode(JoinedWalk walk) {
        IntArrayList links = tracer.links(walk);
        for (int i = 0; i < links.size(); i++) {
            if (lastVisit[network.head(links.get(i))] == visit) {
                return true;
            }
        }
        return false;
    }

    /** The open links at a node, cheapest first, which lets pruning pass over the dear ones. */
    private List<Integer> links(int node, boolean leaving) {
        IntStream links = leaving
                ? IntStream.iterate(network.firstOut(node), link -> link != NO_LINK, network::nextOut)
                : IntStream.iterate(network.firstIn(node), link -> link != NO_LINK, network::nextIn);
        return links.filter(link -> network.cost(link) < Double.POSITIVE_INFINITY)
                .boxed()
                .sorted(Comparator.comparingDouble(network::cost))
                .toList();
    }

    private WalkVector step(int link) {
        return WalkVector.of(JoinedWalk.ofLink(link, network.cost(link)), k);
    }

    private WalkVector[] vectors(int count) {
        return IntStream.range(0, count).mapToObj(i -> new WalkVector(k)).toArray(WalkVector[]::new);
    }
}
