package org.kroutes.format.routes;

import static org.kroutes.graph.Network.NO_LINK;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kroutes.format.network.draft.NodeIds;
import org.kroutes.format.routes.links.KnownLinks;
import org.kroutes.graph.Network;

/**
 * Finds the links that a list of ids stands for: the cheapest walk between two nodes that follows the ids in order. Turn
 * bans and zones do not stop it, since what was observed need not be allowed.
 */
final class ObservedWalk {
    /** A walk that has come to the node, and has used so many of the ids. */
    private static final class Step {
        final int node;
        final int used;
        final int link;
        final double cost;
        final @Nullable Step previous;

        Step(int node, int used, int link, double cost, @Nullable Step previous) {
            this.node = node;
            this.used = used;
            this.link = link;
            this.cost = cost;
            this.previous = previous;
        }
    }

    private final KnownLinks links;
    private final Network network;
    private final List<String> ids;
    private final int target;
    private final PriorityQueue<Step> open = new PriorityQueue<>(Comparator.comparingDouble(step -> step.cost));

    private ObservedWalk(KnownLinks links, List<String> ids, int target) {
        this.links = links;
        this.ids = ids;
        this.target = target;
        network = links.network();
    }

    /** A walk that breaks off is an {@link IllegalArgumentException} that says where. */
    static int[] follow(KnownLinks links, List<String> ids, int source, int target) {
        return new ObservedWalk(links, ids, target).from(source);
    }

    private int[] from(int source) {
        Set<List<Integer>> settled = new HashSet<>();
        Step furthest = new Step(source, 0, NO_LINK, 0, null);
        for (Step step = furthest; step != null; step = open.poll()) {
            if (step.node == target && step.used == ids.size()) {
                return trace(step);
            }
            if (settled.add(List.of(step.node, step.used))) {
                furthest = step.used > furthest.used ? step : furthest;
                expand(step);
            }
        }
        throw new IllegalArgumentException(
                furthest.used == ids.size()
                        ? "The observed route is broken: " + links.cannotEnd(furthest.node, target)
                        : "The observed route is broken at its id " + (furthest.used + 1) + " of " + ids.size() + ": "
                                + links.cannotTake(ids.get(furthest.used), furthest.node));
    }

    private void expand(Step step) {
        for (int link = network.firstOut(step.node); link != NO_LINK; link = network.nextOut(link)) {
            double cost = step.cost + Math.abs(network.cost(link));
            if (network.original(link) != link || Double.isInfinite(cost)) {
                continue;
            }
            String id = links.id(link);
            if (step.used < ids.size() && isAt(step.used, id)) {
                open.add(new Step(network.head(link), step.used + 1, link, cost, step));
            }
            boolean staysOnWay = links.idsSpanLinks() && step.used > 0 && isAt(step.used - 1, id);
            // A point beside a junction may snap to a road that the observation leaves out.
            boolean reachesPoint = (step.used == 0 || step.used == ids.size()) && links.isVirtual(link);
            if (staysOnWay || reachesPoint) {
                open.add(new Step(network.head(link), step.used, link, cost, step));
            }
        }
    }

    private boolean isAt(int position, String id) {
        String observed = ids.get(position);
        return observed.equals(id) || observed.equals(NodeIds.respelled(id));
    }

    private static int[] trace(Step last) {
        Deque<Integer> walk = new ArrayDeque<>();
        for (Step step = last; step.previous != null; step = step.previous) {
            walk.addFirst(step.link);
        }
        return walk.stream().mapToInt(Integer::intValue).toArray();
    }
}
