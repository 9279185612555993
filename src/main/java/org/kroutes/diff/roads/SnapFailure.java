package org.kroutes.diff.roads;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import com.graphhopper.util.shapes.GHPoint;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds out why a point snaps to a road of one map, and passes over that road on the other. */
public final class SnapFailure {
    /** GraphHopper's small subnetworks have fewer than 200 edges, unless it is told otherwise. */
    private static final int MOST_JUNCTIONS = 500;

    private final Roads own;
    private final Roads other;

    private SnapFailure(Roads own, Roads other) {
        this.own = own;
        this.other = other;
    }

    /** The differences to blame. The node is where the point snaps on the map that has the nearer road. */
    public static Set<Difference> explain(int node, Roads own, Roads other) {
        return new SnapFailure(own, other).explain(node);
    }

    private Set<Difference> explain(int node) {
        Set<Difference> found = accessAt(node);
        if (found.isEmpty() && isSubnetworkThere(own.position(node))) {
            found = nearestAccess(node);
        }
        Road road = own.road(own.network().firstOut(node));
        return found.isEmpty() ? Set.of(new Difference(Change.SNAPPING, road, null)) : found;
    }

    private boolean isSubnetworkThere(GHPoint point) {
        double precision = own.map().precision(other.map());
        return IntStream.of(other.map().linksNear(point, precision).toArray()).anyMatch(other.map()::inSubnetwork);
    }

    /** The road is as it was, but cut off. The edit that did so is the nearest one that alters access. */
    private Set<Difference> nearestAccess(int start) {
        IntArrayList queue = IntArrayList.from(start);
        IntHashSet seen = IntHashSet.from(start);
        for (int i = 0; i < Math.min(queue.size(), MOST_JUNCTIONS); i++) {
            Set<Difference> found = accessAt(queue.get(i));
            if (!found.isEmpty()) {
                return found;
            }
            // Every link has its way back in the network, if only as a closed one.
            own.linksOut(queue.get(i))
                    .map(own.network()::head)
                    .filter(seen::add)
                    .forEach(queue::add);
        }
        return Set.of();
    }

    private Set<Difference> accessAt(int node) {
        Set<Difference> found = new LinkedHashSet<>();
        int[] ins = own.linksIn(node).filter(this::isUsable).toArray();
        int[] outs = own.linksOut(node).filter(this::isUsable).toArray();
        IntStream.concat(IntStream.of(ins), IntStream.of(outs)).forEach(link -> found.addAll(replay(link)));
        for (int in : ins) {
            IntStream.of(outs).filter(out -> own.mayTurn(in, out)).forEach(out -> found.addAll(replay(in, out)));
        }
        found.removeIf(difference -> !difference.change().altersAccess());
        return found;
    }

    private boolean isUsable(int link) {
        return own.isOpen(link) && !own.isCopy(link);
    }

    private Set<Difference> replay(int... links) {
        return Replay.of(links, own, other).differences();
    }
}
