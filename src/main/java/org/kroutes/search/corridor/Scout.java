package org.kroutes.search.corridor;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.kroutes.graph.Route;
import org.kroutes.search.core.Direction;
import org.kroutes.search.core.Marks;
import org.kroutes.search.core.NodeTree;
import org.kroutes.search.core.Potential;
import org.kroutes.search.core.Query;
import org.kroutes.search.core.ReverseTree;
import org.kroutes.search.core.RouteSource;
import org.kroutes.search.exact.ExactSearch;
import org.kroutes.search.potential.HierarchyGuide;
import org.kroutes.search.skeleton.Skeleton;

/** Looks over the network between the ends of a trip by fixed costs: for its best route, and for a corridor round it. */
public final class Scout implements AutoCloseable {
    /** A corridor has this many plateaus for each route, and no fewer than for five. */
    private static final int PLATEAUS_A_ROUTE = 18;

    private static final int LEAST_ROUTES = 5;

    /** A hierarchy offers only those of main roads, and following one costs more. */
    private static final int PLATEAUS_A_ROUTE_FROM_A_HIERARCHY = 5;

    /** For a shorter trip, growing the trees is as quick as asking a hierarchy, and overlooks no small road. */
    private static final int LEAST_LINKS_FOR_A_HIERARCHY = 120;

    /** Trees that fall this little short of a limit are not grown again. */
    private static final double NEARLY = 0.97;

    private final Query query;
    private final GrowingTrees grown;
    private double grownTo = -1;
    private @Nullable LazyTrees lazy;
    private @Nullable Straightener straightener;

    public Scout(Query query) {
        this.query = query;
        Skeleton skeleton = query.potentials().skeletons().apply(query.network());
        grown = skeleton == null ? new GrownTrees(query) : new SkeletonTrees(skeleton, query);
    }

    /**
     * The cheapest route; null if there is none.
     *
     * @param stretch that of the first corridor, whose trees can then serve this search too
     */
    public @Nullable Route best(double stretch) {
        if (query.potentials().hierarchy() == null) {
            grownTo = grown.grow(Double.POSITIVE_INFINITY, stretch);
            if (grown.fromSource().cost(query.target()) == Double.POSITIVE_INFINITY) {
                return null;
            }
            // Beyond their limit the trees are no bounds, and turns may take the route there.
            Route route = cheapest(new ReverseTree(query, grown.fromSource()::cost, null));
            if (route != null && route.cost() <= grownTo) {
                return route;
            }
        }
        return cheapest(query.reverseTree());
    }

    private @Nullable Route cheapest(ReverseTree tree) {
        try (tree;
                RouteSource yen = ExactSearch.yen(query, tree)) {
            return yen.next(Double.POSITIVE_INFINITY);
        }
    }

    /** The given route, and those of the most promising plateaus within the cost. */
    public Corridor corridor(Route best, double maxCost) {
        TwoTrees trees = treesFor(best, maxCost);
        long each = trees instanceof LazyTrees ? PLATEAUS_A_ROUTE_FROM_A_HIERARCHY : PLATEAUS_A_ROUTE;
        Plateaus plateaus = new Plateaus(query, trees, maxCost, each * Math.max(LEAST_ROUTES, query.k()));
        trees.offerPlateaus(maxCost, plateaus);
        IntArrayList links = new IntArrayList();
        try (Marks numbers = Marks.take(query.network().linkCount())) {
            IntConsumer collector = link -> {
                if (numbers.get(link) == 0) {
                    links.add(link);
                    numbers.set(link, links.size());
                }
            };
            for (int i = 0; i < best.size(); i++) {
                collector.accept(best.link(i));
            }
            trace(plateaus, true, trees.toTarget(), collector);
            trace(plateaus, false, trees.fromSource(), collector);
            return new Corridor(query, links, numbers);
        }
    }

    private void trace(Plateaus plateaus, boolean forward, NodeTree tree, IntConsumer collector) {
        Direction direction = new Direction(query.network(), forward);
        int root = forward ? query.target() : query.source();
        try (Tracer tracer = new Tracer(direction, tree, root, query.budget(), collector)) {
            plateaus.firstLinks().forEach(tracer::walkFrom);
        }
    }

    private TwoTrees treesFor(Route best, double maxCost) {
        closeLazyParts();
        TwoTrees trees = best.size() >= LEAST_LINKS_FOR_A_HIERARCHY ? lazyTrees(best) : null;
        if (trees == null) {
            if (grownTo < NEARLY * maxCost) {
                grownTo = grown.grow(maxCost, Double.POSITIVE_INFINITY);
            }
            trees = grown;
        }
        straightener = new Straightener(query, trees);
        return trees;
    }

    private @Nullable LazyTrees lazyTrees(Route best) {
        if (query.potentials().hierarchy() == null) {
            return null;
        }
        Potential from = query.fromSource();
        Potential to = query.toTarget();
        if (from instanceof HierarchyGuide outward && to instanceof HierarchyGuide inward) {
            LazyTrees trees = new LazyTrees(query, outward, inward);
            lazy = trees;
            return trees.areTightAlong(best) ? trees : null;
        }
        from.close();
        to.close();
        return null;
    }

    /**
     * A route of the last corridor, with shortcuts taken until each part that costs up to the window is a cheapest
     * path. Null if it needs many, or one makes it hopeless.
     */
    public int @Nullable [] straighten(int[] route, double window, Predicate<int[]> hopeless) {
        return Objects.requireNonNull(straightener).straighten(route, window, hopeless);
    }

    /** The route with a way between two positions that costs at most a share of its own; null if there is none. */
    public int @Nullable [] shortcut(int[] route, int first, int end, double share) {
        return Objects.requireNonNull(straightener).shortcut(route, first, end, share);
    }

    public Query query() {
        return query;
    }

    private void closeLazyParts() {
        if (straightener != null) {
            straightener.close();
            straightener = null;
        }
        if (lazy != null) {
            lazy.close();
            lazy = null;
        }
    }

    @Override
    public void close() {
        closeLazyParts();
        grown.close();
    }
}
