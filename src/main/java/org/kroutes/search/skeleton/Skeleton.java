package org.kroutes.search.skeleton;

import static org.kroutes.graph.Network.NO_LINK;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import org.kroutes.graph.Network;
import org.kroutes.search.core.Direction;

/**
 * The junctions of a network at which there is a choice, and the chains of links between them. All other nodes are
 * inner ones: they lie on such a chain or in a dead end. It ignores turns, and takes milliseconds to build. Immutable.
 */
public final class Skeleton {
    static final int INNER = -1;

    /** For each node, its number as a junction, or {@link #INNER}. */
    final int[] junctions;

    final int[] nodes;
    final Chains outward;
    final Chains inward;

    /** The geometric mean of the arcs' costs, which a few penalties do not sway. */
    final double typicalCost;

    public Skeleton(Network network) {
        junctions = new int[network.nodeCount()];
        IntArrayList kept = new IntArrayList();
        boolean[] choices = findChoices(network);
        for (int node = 0; node < junctions.length; node++) {
            junctions[node] = choices[node] ? kept.size() : INNER;
            if (choices[node]) {
                kept.add(node);
            }
        }
        nodes = kept.toArray();
        outward = new Chains(new Direction(network, true), junctions, nodes);
        inward = new Chains(new Direction(network, false), junctions, nodes);
        typicalCost = Math.exp(Arrays.stream(outward.costs)
                .filter(cost -> cost > 0)
                .map(Math::log)
                .average()
                .orElse(0));
    }

    /** Those with parallel links, and those with three neighbours once the dead ends are peeled off. */
    private static boolean[] findChoices(Network network) {
        int count = network.nodeCount();
        boolean[] choices = new boolean[count];
        int[] degrees = new int[count];
        // The sum of a node's neighbours is its last neighbour, once the others are taken away.
        int[] sums = new int[count];
        int[] lastTail = new int[count];
        Arrays.fill(lastTail, -1);
        for (int tail = 0; tail < count; tail++) {
            for (int link = network.firstOut(tail); link != NO_LINK; link = network.nextOut(link)) {
                int head = network.head(link);
                if (head == tail || network.cost(link) == Double.POSITIVE_INFINITY) {
                    continue;
                }
                if (lastTail[head] == tail) {
                    choices[tail] = true;
                    choices[head] = true;
                } else if (tail < head || !leadsTo(network, head, tail)) {
                    degrees[tail]++;
                    degrees[head]++;
                    sums[tail] += head;
                    sums[head] += tail;
                }
                lastTail[head] = tail;
            }
        }
        for (int leaf = 0; leaf < count; leaf++) {
            for (int node = leaf; degrees[node] == 1 && !choices[node]; node = sums[node]) {
                degrees[node] = 0;
                degrees[sums[node]]--;
                sums[sums[node]] -= node;
            }
        }
        for (int node = 0; node < count; node++) {
            choices[node] |= degrees[node] > 2;
        }
        return choices;
    }

    private static boolean leadsTo(Network network, int from, int to) {
        for (int link = network.firstOut(from); link != NO_LINK; link = network.nextOut(link)) {
            if (network.head(link) == to && network.cost(link) < Double.POSITIVE_INFINITY) {
                return true;
            }
        }
        return false;
    }

    /** Snapped points, which the network may have gained since, are inner nodes. */
    int junction(int node) {
        return node < junctions.length ? junctions[node] : INNER;
    }
}
