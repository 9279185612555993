package org.kroutes.search;

import org.kroutes.graph.Route;
import org.kroutes.search.alternatives.Admissibility;
import org.kroutes.search.alternatives.Limits;
import org.kroutes.search.alternatives.LinkAdmissibility;
import org.kroutes.search.alternatives.MapAdmissibility;
import org.kroutes.search.alternatives.ViaNodeAlternatives;
import org.kroutes.search.choice.BfsLe;
import org.kroutes.search.choice.ChoiceSet;
import org.kroutes.search.choice.LinkPenalty;
import org.kroutes.search.choice.PerceivedCosts;
import org.kroutes.search.classic.ClassicYen;
import org.kroutes.search.classic.GeneralizedFloyd;
import org.kroutes.search.core.Budget;
import org.kroutes.search.core.DistanceInfluence;
import org.kroutes.search.core.PlainPotentials;
import org.kroutes.search.core.Potentials;
import org.kroutes.search.core.Prepared;
import org.kroutes.search.core.Query;
import org.kroutes.search.core.RouteSource;
import org.kroutes.search.core.SelectedRoutes;
import org.kroutes.search.core.TimeDependentCost;
import org.kroutes.search.disjoint.Disjoint;
import org.kroutes.search.exact.ExactSearch;
import org.kroutes.search.via.Combinations;
import org.kroutes.search.via.DiverseCombinations;
import org.kroutes.search.via.Legs;
import org.kroutes.search.via.Stops;

/** Starts the algorithm that the options name, once for each leg. */
record Algorithms(
        TimeDependentCost costFunction,
        SearchOptions options,
        Budget budget,
        Prepared prepared,
        Potentials potentials) {
    /** This many routes cost tuned Yen and MGF little more than one. */
    private static final int CHEAP_ROUTES_A_LEG = 128;

    /** Diverse legs may overlap more than whole routes, since other legs can make up for it. */
    private static final double LEG_OVERLAP_EASING = 0.4;

    private static final int SPARE_DIVERSE_ROUTES_A_LEG = 8;

    static Potentials potentials(Prepared prepared, TimeDependentCost costFunction, SearchOptions options) {
        Algorithm algorithm = options.algorithm();
        if (algorithm.classic()) {
            return PlainPotentials.INSTANCE;
        }
        // Under weaker potentials a search visits more nodes, which must not decide whether it ends at its limit.
        boolean optional = (algorithm == Algorithm.YEN || algorithm == Algorithm.MGF)
                && options.maxVisitedNodes() >= costFunction.network().nodeCount();
        return prepared.potentials(costFunction.times(), optional);
    }

    RouteSource start(int[] points) {
        int k = options.k();
        Limits limits = limits();
        if (points.length == 2) {
            return startLeg(costFunction, points[0], points[1], k, limits);
        }
        Stops stops = new Stops(costFunction.network(), points, options.passThrough(), budget);
        return switch (options.algorithm()) {
            case DIVERSE, ALTERNATIVES -> {
                int choices = (int) Math.min(Integer.MAX_VALUE, 2L * k + SPARE_DIVERSE_ROUTES_A_LEG);
                double easing = LEG_OVERLAP_EASING * Math.min(options.maxOverlap(), 1 - options.maxOverlap());
                Limits legLimits = limits.withOverlap(options.maxOverlap() + easing);
                Legs legs = legs(stops, choices, choices, legLimits);
                boolean keepsCourse = options.passThrough() || options.algorithm() == Algorithm.ALTERNATIVES;
                yield new DiverseCombinations(legs(stops, 1, 1, limits), legs, keepsCourse, k, limits, budget);
            }
            case DISJOINT ->
                throw new IllegalArgumentException("algorithm disjoint cannot be combined with via points");
            case YEN, MGF ->
                new Combinations(legs(stops, costFunction.isFixed() ? CHEAP_ROUTES_A_LEG : 1, k, limits), budget);
            case YEN_CLASSIC -> new Combinations(legs(stops, 1, k, limits), budget);
            case MGF_CLASSIC, GF, CHOICE_SET, LINK_PENALTY, BFS_LE ->
                new Combinations(legs(stops, k, k, limits), budget);
        };
    }

    /** A limit that the request sets holds for every route. The default does not keep out the quickest. */
    private Limits limits() {
        boolean onMap = options.algorithm() == Algorithm.ALTERNATIVES;
        Admissibility admissibility = onMap
                ? new MapAdmissibility(costFunction, prepared.attributes(), options.maxStretch())
                : new LinkAdmissibility(costFunction.network(), prepared.attributes());
        DistanceInfluence exempt =
                onMap && !options.hasMaxStretch() ? prepared.distanceInfluence() : DistanceInfluence.NONE;
        return new Limits(admissibility, options.maxOverlap(), options.maxStretch(), exempt);
    }

    private Legs legs(Stops stops, int firstBatch, int k, Limits limits) {
        Legs.Search search = (ofLeg, source, target) -> startLeg(ofLeg, source, target, k, limits);
        return new Legs(costFunction, stops, search, firstBatch, k, budget);
    }

    private RouteSource startLeg(TimeDependentCost ofLeg, int source, int target, int k, Limits limits) {
        if (source == target) {
            return SelectedRoutes.only(Route.of(new int[0], 0));
        }
        Query query = new Query(ofLeg.network(), source, target, k, ofLeg, budget, potentials);
        return switch (options.algorithm()) {
            case YEN -> ExactSearch.yen(query);
            case MGF -> ExactSearch.mgf(query);
            case YEN_CLASSIC -> new ClassicYen(query);
            case MGF_CLASSIC -> GeneralizedFloyd.modified(query);
            case GF -> GeneralizedFloyd.unchecked(query);
            case CHOICE_SET ->
                new ChoiceSet(query, PerceivedCosts.of(costFunction.network()), options.seed(), options.maxStretch());
            case LINK_PENALTY -> new LinkPenalty(query, options.penalty(), options.maxStretch());
            case BFS_LE -> new BfsLe(query, options.seed(), options.maxStretch());
            case DISJOINT -> new Disjoint(query, options.freeRadius().orElse(0));
            case DIVERSE, ALTERNATIVES -> new ViaNodeAlternatives(query, limits);
        };
    }
}
