package org.kroutes.search.potential;

import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.kroutes.graph.Network;
import org.kroutes.search.core.EdgeAttributes;
import org.kroutes.search.core.Potential;
import org.kroutes.search.core.Query;
import org.kroutes.search.core.ReverseTree;
import org.kroutes.search.skeleton.Skeleton;

/**
 * What is known about a network before a search starts, and the one place that chooses a {@link Potential} from it.
 * The best is a hierarchy; then a finished tree, landmarks, a skeleton, the straight line, and a search that comes to meet the other.
 *
 * @param landmarks opens a guide by fixed costs
 * @param skeletons gives that of a network, if it has one
 * @param attributes steers no search, but the choice among its routes
 */
public record Potentials(
        @Nullable HierarchyBounds hierarchy,
        @Nullable FinishedTree finished,
        @Nullable BiFunction<Query, End, Potential> landmarks,
        Function<Network, @Nullable Skeleton> skeletons,
        EdgeAttributes attributes) {
    /** Nothing but what any network has. */
    public static final Potentials UNPREPARED = new Potentials(null, null, null, network -> null, EdgeAttributes.NONE);

    /** Keeps rounding from lifting a bound above a cost. */
    private static final double MARGIN = 1 - 1e-9;

    public static Potentials of(Network network) {
        return network instanceof Guided guided ? guided.potentials() : UNPREPARED;
    }

    public static Potentials of(Hierarchy hierarchy) {
        return UNPREPARED.with(new HierarchyBounds(hierarchy, 1, 0, 0));
    }

    public Potentials with(FinishedTree tree) {
        return new Potentials(hierarchy, tree, landmarks, skeletons, attributes);
    }

    public Potentials with(HierarchyBounds bounds) {
        return new Potentials(bounds, finished, landmarks, skeletons, attributes);
    }

    public Potentials with(EdgeAttributes seen) {
        return new Potentials(hierarchy, finished, landmarks, skeletons, seen);
    }

    public Potentials withLandmarks(BiFunction<Query, End, Potential> opener) {
        return new Potentials(hierarchy, finished, opener, skeletons, attributes);
    }

    public Potentials withSkeletons(Function<Network, @Nullable Skeleton> known) {
        return new Potentials(hierarchy, finished, landmarks, known, attributes);
    }

    /** What still holds when each link costs what it takes at some time of day. */
    public Potentials forAnyTimeOfDay() {
        if (hierarchy == null) {
            return UNPREPARED;
        }
        double scale = hierarchy.timedScale();
        return UNPREPARED.with(new HierarchyBounds(hierarchy.hierarchy(), scale, scale, hierarchy.shortfall()));
    }

    /** A guide to or from one end of the query, which the caller closes. */
    public Potential open(Query query, End end) {
        return open(query, end, true);
    }

    /** The same for a caller who searches from both ends, and so needs no search to meet it. */
    public Potential bounds(Query query, End end) {
        return open(query, end, false);
    }

    private Potential open(Query query, End end, boolean maySearch) {
        if (hierarchy != null && hierarchy.scale(query.costFunction()) > 0) {
            return new HierarchyGuide(hierarchy, query, end);
        }
        // The others bound the ordinary costs, and at some times of day a link may be quicker.
        if (!query.costFunction().isFixed()) {
            return Potential.NONE;
        }
        Network network = query.network();
        int endNode = end.of(query);
        Potential line = end == End.SOURCE
                ? node -> network.lowerBound(endNode, node)
                : node -> network.lowerBound(node, endNode);
        IntToDoubleFunction known = finished == null || end == End.TARGET ? null : finished.costsFrom(endNode);
        if (known != null) {
            return node -> Math.max(line.leastCost(node), MARGIN * known.applyAsDouble(node));
        }
        if (landmarks != null) {
            Potential marks = landmarks.apply(query, end);
            return node -> Math.max(line.leastCost(node), marks.leastCost(node));
        }
        if (!maySearch || end == End.TARGET) {
            return line;
        }
        Skeleton skeleton = skeletons.apply(network);
        if (skeleton != null) {
            return new SkeletonGuide(skeleton, query);
        }
        return line.leastCost(query.target()) == 0 ? new HalfwayPotential(query) : line;
    }

    /** False if a hierarchy shows that no way between the query's ends costs less than this. */
    public boolean mayCostLess(Query query, double cost) {
        return hierarchy == null
                || hierarchy.scale(query.costFunction()) == 0
                || HierarchyGuide.mayCostLess(hierarchy, query, cost);
    }

    /** The cheapest ways to the query's target, which the caller closes. */
    public ReverseTree reverseTree(Query query) {
        ReverseTree shared = finished == null ? null : finished.treeTo(query.target());
        return shared != null ? shared.share() : new ReverseTree(query, open(query, End.SOURCE), null);
    }
}
