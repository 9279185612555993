package org.kroutes.search;

import static org.kroutes.search.SearchOption.DEPARTURE_TIME;
import static org.kroutes.search.SearchOption.FREE_RADIUS;
import static org.kroutes.search.SearchOption.MAX_OVERLAP;
import static org.kroutes.search.SearchOption.MAX_STRETCH;
import static org.kroutes.search.SearchOption.PENALTY;
import static org.kroutes.search.SearchOption.SEED;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;

/** The ways to find K routes. {@link #toString()} is the name used over HTTP and on the command line. */
// A new algorithm is a row here and a case in Algorithms. Checks, help, OpenAPI, the page and resuming read the row.
@SuppressWarnings("ImmutableEnumChecker") // The sets are unmodifiable.
public enum Algorithm {
    /** Yen's deviations, tuned. */
    YEN(
            "Yen",
            "The K cheapest loopless routes, by deviations",
            Cost.DISTANCE,
            Set.of(Trait.EXACT, Trait.NEGATIVE_COSTS),
            Set.of(MAX_STRETCH, DEPARTURE_TIME)),
    /** The modified generalized Floyd algorithm, tuned, and completed so that it loses no route. */
    MGF(
            "MGF",
            "The K cheapest loopless routes, by K labels a node",
            Cost.DISTANCE,
            Set.of(Trait.EXACT, Trait.NEGATIVE_COSTS),
            Set.of(MAX_STRETCH)),
    /** Yen's algorithm with a full shortest-path search for each spur. */
    YEN_CLASSIC(
            "Yen, classic",
            "As published, with a full search for each spur: slow",
            Cost.DISTANCE,
            Set.of(Trait.EXACT, Trait.CLASSIC, Trait.NEGATIVE_COSTS),
            Set.of(MAX_STRETCH, DEPARTURE_TIME)),
    /** The modified generalized Floyd algorithm as published, which can lose routes. */
    MGF_CLASSIC(
            "MGF, classic",
            "As published: it can lose routes",
            Cost.DISTANCE,
            Set.of(Trait.CLASSIC, Trait.NEGATIVE_COSTS),
            Set.of(MAX_STRETCH)),
    /** Generalized Floyd without the recurrence check: routes may loop. */
    GF(
            "Generalized Floyd",
            "Without the recurrence check: routes may loop",
            Cost.DISTANCE,
            Set.of(Trait.CLASSIC, Trait.NEGATIVE_COSTS),
            Set.of(MAX_STRETCH)),
    /** Short routes that differ from each other. */
    DIVERSE(
            "Diverse",
            "Short routes that differ from each other",
            Cost.DISTANCE,
            Set.of(),
            Set.of(MAX_STRETCH, MAX_OVERLAP)),
    /** Routes to offer a person: those of {@link #DIVERSE}, judged as they look on a map. */
    ALTERNATIVES(
            "Alternatives",
            "Routes to offer a person",
            Cost.WEIGHT,
            Set.of(),
            Set.of(MAX_STRETCH, MAX_OVERLAP, DEPARTURE_TIME)),
    /** As many routes as possible that share no road, at the least total cost. The cheapest may not be among them. */
    DISJOINT(
            "Disjoint",
            "Routes that share no link, at the least total cost",
            Cost.DISTANCE,
            Set.of(Trait.NEGATIVE_COSTS),
            Set.of(FREE_RADIUS)),
    /** Many routes for a route-choice model, picked to hold those that people drive. */
    CHOICE_SET("Choice set", "Many routes for a route-choice model", Cost.WEIGHT, Set.of(), Set.of(MAX_STRETCH, SEED)),
    /** The published generator that makes the links of each route found dearer. */
    LINK_PENALTY(
            "Link penalty",
            "A choice set by making used links dearer",
            Cost.WEIGHT,
            Set.of(Trait.IGNORES_SEED),
            Set.of(MAX_STRETCH, SEED, PENALTY)),
    /** The published generator that removes links, breadth first. */
    BFS_LE("BFS-LE", "A choice set by removing links, breadth first", Cost.WEIGHT, Set.of(), Set.of(MAX_STRETCH, SEED));

    static final Algorithm DEFAULT = YEN;

    private enum Trait {
        EXACT,
        CLASSIC,
        /** It works on a network with negative costs, as no algorithm does that goes by ratios of costs. */
        NEGATIVE_COSTS,
        /** It leaves nothing to chance, but takes a seed so that one call serves for all generators. */
        IGNORES_SEED
    }

    private final String title;
    private final String description;
    private final Cost defaultCost;
    private final Set<Trait> traits;
    private final Set<SearchOption> options;

    /** @param options those that it takes besides the ones that no row lists, which all take */
    Algorithm(String title, String description, Cost defaultCost, Set<Trait> traits, Set<SearchOption> options) {
        this.title = title;
        this.description = description;
        this.defaultCost = defaultCost;
        this.traits = traits;
        this.options = options;
    }

    /** Internal. Its name in a menu. */
    public String title() {
        return title;
    }

    /** Internal. What it finds, in a line. */
    public String description() {
        return description;
    }

    /** Whether the routes are provably the cheapest loopless ones, in order. */
    public boolean exact() {
        return traits.contains(Trait.EXACT);
    }

    /** Whether it runs as published: without preparation, and up to a thousand times as long as the others. */
    public boolean classic() {
        return traits.contains(Trait.CLASSIC);
    }

    /** Internal. Whether the option may be set together with this algorithm. */
    public boolean takes(SearchOption option) {
        return options.contains(option) || Arrays.stream(values()).noneMatch(other -> other.options.contains(option));
    }

    /** Whether the option has a say in its routes. */
    boolean uses(SearchOption option) {
        return takes(option) && !(option == SEED && traits.contains(Trait.IGNORES_SEED));
    }

    boolean takesNegativeCosts() {
        return traits.contains(Trait.NEGATIVE_COSTS);
    }

    Cost defaultCost() {
        return defaultCost;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
