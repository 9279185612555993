package org.kroutes.testing;

import java.util.ArrayList;
import java.util.List;
import org.kroutes.graph.Network;

/** Lists every loopless route by trying all walks and applying the definition. It shares no code with the searches. */
public final class BruteForce {
    /** The cost of a link that is entered after some cost has been spent. */
    public interface LinkCost {
        double of(int link, double spent);
    }

    private final Network network;
    private final LinkCost linkCost;

    public BruteForce(Network network, LinkCost linkCost) {
        this.network = network;
        this.linkCost = linkCost;
    }

    public BruteForce(Network network) {
        this(network, (link, spent) -> network.cost(link));
    }

    /** The costs of all loopless routes, cheapest first. */
    public static List<Double> costs(Network network, int source, int target) {
        return new BruteForce(network).costs(source, target);
    }

    public List<Double> costs(int source, int target) {
        return routes(source, target).stream().map(this::cost).sorted().toList();
    }

    public List<List<Integer>> routes(int source, int target) {
        List<List<Integer>> routes = new ArrayList<>();
        extend(new ArrayList<>(), source, target, routes);
        return routes;
    }

    private void extend(List<Integer> walk, int node, int target, List<List<Integer>> routes) {
        if (node == target) {
            if (!hasNeedlessStretch(walk, true)) {
                routes.add(List.copyOf(walk));
            }
            return;
        }
        for (int link = 0; link < network.linkCount(); link++) {
            if (network.tail(link) == node && (!walk.isEmpty() || network.original(link) == link)) {
                walk.add(link);
                if (Double.isFinite(cost(walk))
                        && network.head(link) != network.tail(walk.get(0))
                        && !hasNeedlessStretch(walk, false)) {
                    extend(walk, network.head(link), target, routes);
                }
                walk.remove(walk.size() - 1);
            }
        }
    }

    /**
     * Whether cutting out some stretch leaves a walk that costs no more. If the walk is not complete, the cut one must
     * end on the same copy of its last link, since another copy may ban the way on.
     */
    private boolean hasNeedlessStretch(List<Integer> walk, boolean complete) {
        for (int end = 1; end < walk.size(); end++) {
            for (int start = 1; start < end; start++) {
                if (network.tail(walk.get(start)) == network.tail(walk.get(end))) {
                    List<Integer> cut = new ArrayList<>(walk);
                    cut.subList(start, end).clear();
                    cut = onPermittedCopies(cut);
                    boolean comparable = complete || cut.get(cut.size() - 1).equals(walk.get(walk.size() - 1));
                    if (comparable && cost(cut) <= cost(walk) + 1e-9) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** The same roads, each by the copy that may follow the one before, as via-way restrictions need. */
    private List<Integer> onPermittedCopies(List<Integer> walk) {
        List<Integer> permitted = new ArrayList<>(walk);
        for (int i = 1; i < walk.size(); i++) {
            for (int link = 0; link < network.linkCount(); link++) {
                if (network.original(link) == network.original(walk.get(i))
                        && network.tail(link) == network.tail(walk.get(i))
                        && Double.isFinite(network.cost(link) + network.turnCost(permitted.get(i - 1), link))) {
                    permitted.set(i, link);
                }
            }
        }
        return permitted;
    }

    /** Infinite for an illegal walk. */
    public double cost(List<Integer> walk) {
        double spent = 0;
        for (int i = 0; i < walk.size(); i++) {
            spent += i == 0 ? 0 : network.turnCost(walk.get(i - 1), walk.get(i));
            spent += Double.isFinite(spent) ? linkCost.of(walk.get(i), spent) : 0;
        }
        return spent;
    }
}
