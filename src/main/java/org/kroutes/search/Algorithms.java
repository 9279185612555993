package org.kroutes.search;

import org.kroutes.graph.Route;
import org.kroutes.search.alternatives.Traveller;
import org.kroutes.search.choice.BfsLe;
import org.kroutes.search.choice.ChoiceSet;
import org.kroutes.search.choice.LinkPenalty;
import org.kroutes.search.choice.PerceivedCosts;
import org.kroutes.search.classic.ClassicYen;
import org.kroutes.search.classic.GeneralizedFloyd;
import org.kroutes.search.core.Budget;
import org.kroutes.search.core.Query;
import org.kroutes.search.core.RouteSource;
import org.kroutes.search.core.SelectedRoutes;
import org.kroutes.search.core.TimeDependentCost;
import org.kroutes.search.disjoint.Disjoint;
import org.kroutes.search.diverse.Diverse;
import org.kroutes.search.diverse.Judge;
import org.kroutes.search.diverse.Rules;
import org.kroutes.search.diverse.SameLinks;
import org.kroutes.search.exact.ExactSearch;
import org.kroutes.search.potential.Potentials;
import org.kroutes.search.via.Combinations;
import org.kroutes.search.via.DiverseCombinations;
import org.kroutes.search.via.Legs;
import org.kroutes.search.via.Stops;

/** Starts the algorithm that the options name, once for each leg. */
record Algorithms(TimeDependentCost costFunction, SearchOptions options, Budget budget, Potentials potentials) {
    /** This many routes cost tuned Yen and MGF little more than one. */
    private static final int CHEAP_ROUTES_A_LEG = 128;

    /** Diverse legs may overlap more than whole routes, since other legs can make up for it. */
    private static final double LEG_OVERLAP_EASING = 0.4;

    private static final int SPARE_DIVERSE_ROUTES_A_LEG = 8;

    RouteSource start(int[] points) {
        int k = options.k();
        Rules rules = new Rules(judge(), options.maxOverlap(), options.maxStretch());
        if (points.length == 2) {
            return startLeg(costFunction, points[0], points[1], k, rules);
        }
        Stops stops = new Stops(costFunction.network(), points, options.passThrough(), budget);
        return switch (options.algorithm()) {
            case DIVERSE, ALTERNATIVES -> {
                int choices = (int) Math.min(Integer.MAX_VALUE, 2L * k + SPARE_DIVERSE_ROUTES_A_LEG);
                double easing = LEG_OVERLAP_EASING * Math.min(options.maxOverlap(), 1 - options.maxOverlap());
                Rules legRules = new Rules(rules.judge(), options.maxOverlap() + easing, options.maxStretch());
                Legs legs = legs(stops, choices, choices, legRules);
                boolean keepsCourse = options.passThrough() || options.algorithm() == Algorithm.ALTERNATIVES;
                yield new DiverseCombinations(legs(stops, 1, 1, rules), legs, keepsCourse, k, rules, budget);
            }
            case DISJOINT ->
                throw new IllegalArgumentException("algorithm disjoint cannot be combined with via points");
            case YEN, MGF ->
                new Combinations(legs(stops, costFunction.isFixed() ? CHEAP_ROUTES_A_LEG : 1, k, rules), budget);
            case YEN_CLASSIC -> new Combinations(legs(stops, 1, k, rules), budget);
            case MGF_CLASSIC, GF, CHOICE_SET, LINK_PENALTY, BFS_LE ->
                new Combinations(legs(stops, k, k, rules), budget);
        };
    }

    private Judge judge() {
        return options.algorithm() == Algorithm.ALTERNATIVES
                ? new Traveller(costFunction, potentials.attributes(), options.maxStretch())
                : new SameLinks(costFunction.network(), potentials.attributes());
    }

    private Legs legs(Stops stops, int firstBatch, int k, Rules rules) {
        Legs.Search search = (ofLeg, source, target) -> startLeg(ofLeg, source, target, k, rules);
        return new Legs(costFunction, stops, search, firstBatch, k, budget);
    }

    private RouteSource startLeg(TimeDependentCost ofLeg, int source, int target, int k, Rules rules) {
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
            case DIVERSE, ALTERNATIVES -> new Diverse(query, rules);
        };
    }
}
