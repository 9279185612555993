package org.kroutes.search.skeleton;

import static org.kroutes.graph.Network.NO_LINK;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import org.kroutes.search.core.Direction;

/** What each junction of a {@link Skeleton} leads to in one direction: other junctions by arcs, and inner nodes. */
final class Chains {
    /** Where each junction's arcs begin, and where the last one's end. */
    final int[] first;

    final int[] far;
    final double[] costs;
    final int[] near;

    /** The links at the two ends of each arc. */
    final int[] nearLinks;

    final int[] farLinks;

    /** Two places a node, for the junctions that lead to it over inner nodes alone; {@link Skeleton#INNER} if fewer do. */
    final int[] anchors;

    final double[] anchorCosts;

    /** The last link on the way from each anchor. */
    final int[] anchorLinks;

    Chains(Direction direction, int[] junctions, int[] nodes) {
        anchors = new int[2 * junctions.length];
        anchorCosts = new double[anchors.length];
        anchorLinks = new int[anchors.length];
        Arrays.fill(anchors, Skeleton.INNER);
        first = new int[nodes.length + 1];
        IntArrayList starts = new IntArrayList();
        IntArrayList ends = new IntArrayList();
        IntArrayList places = new IntArrayList();
        for (int junction = 0; junction < nodes.length; junction++) {
            for (int link = direction.first(nodes[junction]); link != NO_LINK; link = direction.next(link)) {
                int last = follow(direction, junctions, link, places);
                if (last != NO_LINK && direction.far(last) != nodes[junction]) {
                    starts.add(link);
                    ends.add(last);
                }
            }
            first[junction + 1] = ends.size();
        }
        nearLinks = starts.toArray();
        farLinks = ends.toArray();
        near = new int[farLinks.length];
        far = new int[farLinks.length];
        costs = new double[farLinks.length];
        for (int arc = 0; arc < costs.length; arc++) {
            int before = direction.near(farLinks[arc]);
            near[arc] = junctions[direction.near(nearLinks[arc])];
            far[arc] = junctions[direction.far(farLinks[arc])];
            costs[arc] = direction.network().cost(farLinks[arc])
                    + (farLinks[arc] == nearLinks[arc] ? 0 : anchorCosts[anchorPlace(before, near[arc])]);
        }
    }

    /** Anchors the inner nodes behind a junction's link, which form a tree. Returns the link out of them, if any. */
    private int follow(Direction direction, int[] junctions, int start, IntArrayList places) {
        int junction = junctions[direction.near(start)];
        int last = NO_LINK;
        places.clear();
        int node = direction.near(start);
        int from = node;
        double spent = 0;
        for (int done = 0; ; done++) {
            int link = done == 0 ? start : direction.first(node);
            for (; link != NO_LINK; link = done == 0 ? NO_LINK : direction.next(link)) {
                int next = direction.far(link);
                double cost = spent + direction.network().cost(link);
                if (next == from || next == node || cost == Double.POSITIVE_INFINITY) {
                    continue;
                }
                if (junctions[next] != Skeleton.INNER) {
                    last = link;
                } else {
                    int place = anchorPlace(next, Skeleton.INNER);
                    anchors[place] = junction;
                    anchorCosts[place] = cost;
                    anchorLinks[place] = link;
                    places.add(place);
                }
            }
            if (done == places.size()) {
                return last;
            }
            int place = places.get(done);
            node = place / 2;
            from = direction.near(anchorLinks[place]);
            spent = anchorCosts[place];
        }
    }

    /** Which of an inner node's two places holds the junction. */
    int anchorPlace(int node, int junction) {
        return anchors[2 * node] == junction ? 2 * node : 2 * node + 1;
    }
}
