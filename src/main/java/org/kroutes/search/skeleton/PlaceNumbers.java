package org.kroutes.search.skeleton;

import static org.kroutes.graph.Network.NO_LINK;

import com.carrotsearch.hppc.IntArrayList;
import java.util.BitSet;
import org.kroutes.graph.Network;
import org.kroutes.search.core.Direction;
import org.kroutes.search.core.Marks;

/**
 * Numbers the nodes that one search labels: the junctions, and after them the few inner nodes that it walks over. Arcs
 * do not hold where a trip's end lies on them or a snapped point has cut them, so their junctions are left by links.
 */
final class PlaceNumbers implements AutoCloseable {
    static final int NONE = -1;

    private final Skeleton skeleton;
    private final int junctions;
    private final BitSet leftByLinks = new BitSet();
    private final IntArrayList innerNodes = new IntArrayList();
    private final Marks numbers;

    PlaceNumbers(Skeleton skeleton, Network network, int source, int target) {
        this.skeleton = skeleton;
        junctions = skeleton.nodes.length;
        numbers = Marks.take(network.nodeCount());
        reach(source);
        reach(target);
        for (int point = skeleton.junctions.length; point < network.nodeCount(); point++) {
            reach(point);
        }
        Direction[] both = {new Direction(network, true), new Direction(network, false)};
        for (int i = 0; i < innerNodes.size(); i++) {
            int node = innerNodes.get(i);
            for (Direction direction : both) {
                for (int link = direction.first(node); link != NO_LINK; link = direction.next(link)) {
                    if (node >= skeleton.junctions.length || network.cost(link) < Double.POSITIVE_INFINITY) {
                        reach(direction.far(link));
                    }
                }
            }
        }
    }

    private void reach(int node) {
        int place = add(node);
        if (place < junctions) {
            leftByLinks.set(place);
        }
    }

    boolean isJunction(int place) {
        return place < junctions;
    }

    boolean isLeftByArcs(int place) {
        return place < junctions && !leftByLinks.get(place);
    }

    /** {@link #NONE} for an inner node that has no place. */
    int find(int node) {
        int junction = skeleton.junction(node);
        if (junction != Skeleton.INNER) {
            return junction;
        }
        int number = numbers.get(node);
        return number == 0 ? NONE : junctions + number - 1;
    }

    int add(int node) {
        int place = find(node);
        if (place != NONE) {
            return place;
        }
        innerNodes.add(node);
        numbers.set(node, innerNodes.size());
        return count() - 1;
    }

    int node(int place) {
        return place < junctions ? skeleton.nodes[place] : innerNodes.get(place - junctions);
    }

    int count() {
        return junctions + innerNodes.size();
    }

    @Override
    public void close() {
        numbers.close();
    }
}
