package org.kroutes.hopper;

import com.carrotsearch.hppc.IntDoubleHashMap;
import com.carrotsearch.hppc.cursors.IntDoubleCursor;
import org.jspecify.annotations.Nullable;
import org.kroutes.hopper.Customization.Part;
import org.kroutes.hopper.Customization.PartOfCost;
import org.kroutes.hopper.Customization.Variant;
import org.kroutes.hopper.Customizations.OfRequest;
import org.kroutes.search.core.Budget;
import org.kroutes.search.core.CostsFromSource;
import org.kroutes.search.core.PlainPotentials;
import org.kroutes.search.core.Potential;
import org.kroutes.search.core.Potentials;
import org.kroutes.search.core.Query;
import org.kroutes.search.hierarchy.Hierarchy;
import org.kroutes.search.hierarchy.HierarchyPotentials;

/** Chooses the metric that bounds a request's costs on a map. */
final class RoadPotentials {
    /** On a smaller graph, a metric takes hardly longer than a search. */
    static final int LEAST_NODES_TO_DO_WITHOUT = 100_000;

    /** A search that settles one in this many of Taiwan's nodes takes about a tenth of the time of a metric. */
    private static final int NODES_A_STEP = 40;

    /** After this many searches without its metric, a model has shown that it is worth one. */
    private static final int MOST_PLAIN_SEARCHES = 8;

    private RoadPotentials() {}

    /** @param optional whether the search gives the same costs without them */
    static Potentials of(
            @Nullable Hierarchy hierarchy,
            RoadNetwork network,
            OfRequest costs,
            Part part,
            PartOfCost ofCost,
            boolean optional) {
        Variant variant = new Variant(part, costs.lastResort != null && !network.opensLastResort());
        double shortfall = 0;
        for (RoadNetwork leg : network.legs()) {
            shortfall = Math.max(shortfall, shortfall(leg, costs.weights(variant.rightOfWay()), ofCost));
        }
        if (hierarchy == null || shortfall == Double.POSITIVE_INFINITY) {
            return PlainPotentials.INSTANCE;
        }
        ModelCache.Entry model = costs.model();
        if (model == null) {
            // Before the search's time begins to run.
            costs.metric(hierarchy, variant, ofCost, Budget.unlimited());
        }
        Potentials tight =
                new HierarchyPotentials(budget -> costs.metric(hierarchy, variant, ofCost, budget), shortfall);
        Customization built = costs.built();
        boolean ready = built != null && built.metric(variant) != null;
        return model == null || ready || !optional || hierarchy.size() < LEAST_NODES_TO_DO_WITHOUT
                ? tight
                : new PlainIfNear(tight, model);
    }

    /** The most that a way saves because GraphHopper weighs each virtual edge anew, by its own length and place. */
    private static double shortfall(RoadNetwork leg, EdgeWeights weights, PartOfCost part) {
        IntDoubleHashMap sums = new IntDoubleHashMap();
        for (int link = weights.linkCount(); link < leg.linkCount(); link++) {
            if (!leg.isCurb(leg.tail(link)) && !leg.isCurb(leg.head(link))) {
                sums.addTo(leg.originalEdgeKey(link), part.of(link, leg.cost(link)));
            }
        }
        double shortfall = 0;
        for (IntDoubleCursor sum : sums) {
            if (sum.value < Double.POSITIVE_INFINITY) {
                shortfall += Math.max(0, part.of(sum.key, weights.link(sum.key)) - sum.value);
            }
        }
        return shortfall;
    }

    /** A short trip under a new model is over sooner than its metric would be ready. */
    private static final class PlainIfNear implements Potentials {
        private final Potentials tight;
        private final ModelCache.Entry model;
        private boolean plain;

        PlainIfNear(Potentials tight, ModelCache.Entry model) {
            this.tight = tight;
            this.model = model;
            plain = true;
        }

        @Override
        public Potential fromSource(Query query) {
            return choose(query).fromSource(query);
        }

        @Override
        public Potential toTarget(Query query) {
            return choose(query).toTarget(query);
        }

        private Potentials choose(Query query) {
            plain = plain && model.countPlainSearch() <= MOST_PLAIN_SEARCHES && isNear(query);
            return plain ? PlainPotentials.INSTANCE : tight;
        }

        private static boolean isNear(Query query) {
            try (CostsFromSource search =
                    new CostsFromSource(query.costFunction(), query.source(), Potential.NONE, query.budget())) {
                for (int left = query.network().nodeCount() / NODES_A_STEP; left > 0; left--) {
                    search.step();
                    if (search.spentAtNode(query.target()) < Double.POSITIVE_INFINITY
                            || search.frontier() == Double.POSITIVE_INFINITY) {
                        return true;
                    }
                }
                return false;
            }
        }
    }
}
