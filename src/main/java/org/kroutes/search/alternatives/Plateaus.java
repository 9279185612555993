package org.kroutes.search.alternatives;

import static org.kroutes.graph.Network.NO_LINK;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PrimitiveIterator;
import org.kroutes.graph.Network;
import org.kroutes.search.core.Direction;
import org.kroutes.search.core.Marks;
import org.kroutes.search.core.Query;

/**
 * The via-node candidates of a trip. A plateau is a chain of links that all give the same route through the two trees.
 * The longer it is, the more that route is a road of its own and not a detour from another.
 */
final class Plateaus {
    /** What a unit of extra cost takes off a plateau's merit, in units of its span. Tuned on the benchmarks' maps. */
    private static final double PRICE_OF_EXCESS = 0.3;

    private static final class Plateau {
        final double routeCost;

        /** The costs from the source at which it begins and ends. */
        double begin;

        double end;
        int firstNode;

        /** Known if the plateau begins with a link that is not in the tree to the target. */
        int firstLink = NO_LINK;

        Plateau(int node, double fromSource, double routeCost) {
            this.routeCost = routeCost;
            firstNode = node;
            begin = fromSource;
            end = fromSource;
        }

        boolean hasLink() {
            return end > begin || firstLink != NO_LINK;
        }

        double merit() {
            return end - begin - PRICE_OF_EXCESS * routeCost;
        }
    }

    private final Query query;
    private final Network network;
    private final ShortestPathTrees trees;
    private final double maxCost;
    private final double tolerance;

    /** For each via node, 1 more than the index of its plateau. */
    private final Marks plateauOfNode;

    private final List<Plateau> plateaus = new ArrayList<>();
    private final IntArrayList viaNodes = new IntArrayList();

    private Plateaus(Query query, ShortestPathTrees trees, double maxCost, Marks plateauOfNode) {
        this.query = query;
        this.trees = trees;
        this.maxCost = Math.min(maxCost, Double.MAX_VALUE);
        this.plateauOfNode = plateauOfNode;
        network = query.network();
        tolerance = trees.tolerance();
    }

    /** A link of each of the most promising plateaus within the cost, best first. It is looked up when asked for. */
    static PrimitiveIterator.OfInt promising(Query query, ShortestPathTrees trees, double maxCost, long count) {
        try (Marks marks = Marks.take(query.network().nodeCount())) {
            Plateaus found = new Plateaus(query, trees, maxCost, marks);
            trees.listViaNodes(maxCost, found::add);
            if (found.plateaus.stream().filter(Plateau::hasLink).count() < count) {
                found.addLongLinks();
            }
            return found.ranked().stream()
                    .limit(count)
                    .mapToInt(found::link)
                    .filter(link -> link != NO_LINK)
                    .iterator();
        }
    }

    private List<Plateau> ranked() {
        return plateaus.stream()
                .filter(Plateau::hasLink)
                .sorted(Comparator.comparingDouble(Plateau::merit).reversed())
                .toList();
    }

    private void add(int node, double fromSource, double toTarget, int onPlateauOf) {
        query.budget().step();
        viaNodes.add(node);
        int number = onPlateauOf < 0 ? 0 : plateauOfNode.get(onPlateauOf);
        if (number == 0) {
            plateaus.add(new Plateau(node, fromSource, fromSource + toTarget));
            number = plateaus.size();
        }
        plateauOfNode.set(node, number);
        Plateau plateau = plateaus.get(number - 1);
        plateau.end = Math.max(plateau.end, fromSource);
        if (fromSource < plateau.begin) {
            plateau.begin = fromSource;
            plateau.firstNode = node;
        }
    }

    /** A road without junctions, such as a ferry or a mountain pass, has no via node. Where plateaus are few, it counts as one. */
    private void addLongLinks() {
        addLongLinks(query.source());
        for (int i = 0; i < viaNodes.size(); i++) {
            int node = viaNodes.get(i);
            if (node != query.source() && node != query.target()) {
                addLongLinks(node);
            }
        }
    }

    private void addLongLinks(int tail) {
        for (int link = network.firstOut(tail); link != NO_LINK; link = network.nextOut(link)) {
            double span = network.cost(link);
            if (span <= maxCost) {
                double begin = trees.fromSource(tail);
                double routeCost = begin + span + trees.toTarget(network.head(link));
                if (routeCost <= maxCost && link != treeLink(tail, true) && !makesUTurn(link)) {
                    beginningWith(link, begin, routeCost).firstLink = link;
                }
            }
        }
    }

    /** The plateau of the link's head if the link leads into it, or else one of the link alone. */
    private Plateau beginningWith(int link, double begin, double routeCost) {
        int head = network.head(link);
        Plateau plateau = plateauOfNode.get(head) == 0 ? null : plateaus.get(plateauOfNode.get(head) - 1);
        if (plateau == null
                || plateau.firstNode != head
                || plateau.firstLink != NO_LINK
                || routeCost > plateau.routeCost + tolerance) {
            plateau = new Plateau(head, begin + network.cost(link), routeCost);
            plateaus.add(plateau);
        }
        plateau.begin = begin;
        return plateau;
    }

    /** Such links would take the places of plateaus that give routes. */
    private boolean makesUTurn(int link) {
        int before = treeLink(network.tail(link), false);
        int after = treeLink(network.head(link), true);
        return (before != NO_LINK && network.tail(before) == network.head(link))
                || (after != NO_LINK && network.head(after) == network.tail(link));
    }

    private int link(Plateau plateau) {
        return plateau.firstLink != NO_LINK ? plateau.firstLink : treeLink(plateau.firstNode, true);
    }

    /** The link from the node towards the target, or else to it from the source; none at that end. */
    private int treeLink(int node, boolean forward) {
        Direction direction = new Direction(network, forward);
        int cheapest = NO_LINK;
        double least = node == (forward ? query.target() : query.source()) ? 0 : Double.POSITIVE_INFINITY;
        for (int link = direction.first(node); link != NO_LINK; link = direction.next(link)) {
            if (network.cost(link) < least && network.original(link) == link) {
                int far = direction.far(link);
                double cost = network.cost(link) + (forward ? trees.toTarget(far) : trees.fromSource(far));
                cheapest = cost < least ? link : cheapest;
                least = Math.min(least, cost);
            }
        }
        return cheapest;
    }
}
