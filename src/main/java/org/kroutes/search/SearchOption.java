package org.kroutes.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Internal, with all its members: the table of the options that {@link SearchOptions.Builder#set} takes.
 * {@link #toString()} is the name used over HTTP.
 */
// Checks, flags, OpenAPI, the page, resuming and Spark read these rows. Those of Algorithm say which takes which.
@SuppressWarnings("ImmutableEnumChecker") // Nothing changes a type once its row is made.
public enum SearchOption {
    K("K", "The most routes to return.", OptionType.int32().atLeast(1), algorithm -> 3),
    ALGORITHM("NAME", "How routes are found.", OptionType.oneOf(Algorithm.class), algorithm -> Algorithm.DEFAULT),
    COST(
            "COST",
            "distance, time or weight. A departure time makes it time.",
            OptionType.oneOf(Cost.class),
            algorithm -> algorithm.defaultCost()),
    MAX_STRETCH(
            "RATIO",
            "Leave out routes that cost more than this times the best.",
            OptionType.number().atLeast(1),
            SearchOption::defaultStretch),
    MAX_OVERLAP(
            "SHARE",
            "How much of their length two routes may share, 0 to 1.",
            OptionType.number().from(0, 1),
            algorithm -> 0.5),
    DEPARTURE_TIME(
            "HH:MM[:SS]",
            "Rank by arrival when leaving at this time. Needs travel times.",
            OptionType.timeOfDay(),
            algorithm -> null),
    LOGIT(
            "THETA",
            "Give each route a probability, proportional to its path size times exp(-logit * cost).",
            OptionType.number().notNegative(),
            algorithm -> null),
    SEED("N", "Fixes what a generator of choice sets leaves to chance.", OptionType.int64(), algorithm -> 1L),
    PENALTY(
            "FACTOR",
            "How much dearer the links of a route found become.",
            OptionType.number().above(1, 100),
            algorithm -> 1.1),
    FREE_RADIUS(
            "LENGTH",
            "How far from each end routes may share roads: unless set, 500 metres on a map and 0 on a network file.",
            OptionType.number().notNegative(),
            algorithm -> null);

    private final String placeholder;
    private final String meaning;
    private final OptionType type;
    private final Function<Algorithm, @Nullable Object> defaults;

    SearchOption(String placeholder, String meaning, OptionType type, Function<Algorithm, @Nullable Object> defaults) {
        this.placeholder = placeholder;
        this.meaning = meaning;
        this.type = type;
        this.defaults = defaults;
    }

    /** Routes that must differ would otherwise get ever longer. */
    private static double defaultStretch(Algorithm algorithm) {
        return algorithm.takes(MAX_OVERLAP) ? 1.4 : Double.POSITIVE_INFINITY;
    }

    /** The word that stands for its value in a usage text. */
    public String placeholder() {
        return placeholder;
    }

    /** Sentences on what it does, which algorithms it is for, and its defaults. */
    public String description() {
        List<String> sentences = new ArrayList<>(List.of(meaning));
        if (this == ALGORITHM) {
            Arrays.stream(Algorithm.values()).forEach(each -> sentences.add(each + ": " + each.description() + "."));
        }
        if (!algorithms(algorithm -> !algorithm.uses(this)).isEmpty()) {
            sentences.add("For " + scope(algorithm -> algorithm.uses(this)) + ".");
        }
        Map<Object, List<Algorithm>> byDefault = algorithmsByDefault();
        if (!byDefault.isEmpty()) {
            List<Algorithm> most = byDefault.values().stream()
                    .max(Comparator.comparingInt(List::size))
                    .orElseThrow();
            List<String> parts = new ArrayList<>();
            byDefault.forEach((value, those) -> {
                String text = value.equals(Double.POSITIVE_INFINITY) ? "none" : value.toString();
                boolean usual = those.equals(most);
                parts.add(usual ? 0 : parts.size(), usual ? text : text + " for " + list(those, "and"));
            });
            sentences.add("Default: " + String.join("; ", parts) + ".");
        }
        return String.join(" ", sentences);
    }

    /** Its type, bounds and description as the keywords of an OpenAPI 3.0 schema. */
    public Map<String, Object> schema() {
        Map<String, Object> keywords = new TreeMap<>(type.schema());
        keywords.put("description", description());
        // A client may send a stated default with any request, so only one that always holds is stated.
        algorithmsByDefault().forEach((value, those) -> {
            if (those.size() == Algorithm.values().length) {
                keywords.put("default", value instanceof Number ? value : value.toString());
            }
        });
        return keywords;
    }

    /** The value in effect, be it the default. Empty if there is none, or if it has no say in that algorithm's routes. */
    public Optional<Object> valueIn(SearchOptions options) {
        return options.algorithm().uses(this) ? Optional.ofNullable(options.get(this)) : Optional.empty();
    }

    /** The value that was set, as text that {@link SearchOptions.Builder#set} takes. Empty if it is left to its default. */
    public Optional<String> textIn(SearchOptions options) {
        return Optional.ofNullable(options.given(this)).map(OptionType::text);
    }

    @Nullable
    Object defaultFor(Algorithm algorithm) {
        return defaults.apply(algorithm);
    }

    Object parse(String text) {
        return type.parse(toString(), text);
    }

    void check(Object value) {
        type.check(toString(), value);
    }

    void checkTakenBy(Algorithm algorithm) {
        if (!algorithm.takes(this)) {
            throw OptionType.refusal(this + " needs " + scope(other -> other.takes(this)), algorithm);
        }
    }

    private Map<Object, List<Algorithm>> algorithmsByDefault() {
        Map<Object, List<Algorithm>> byDefault = new LinkedHashMap<>();
        for (Algorithm algorithm : algorithms(each -> each.uses(this))) {
            Object value = defaultFor(algorithm);
            if (value != null) {
                byDefault.computeIfAbsent(value, key -> new ArrayList<>()).add(algorithm);
            }
        }
        return byDefault;
    }

    private static String scope(Predicate<Algorithm> within) {
        List<Algorithm> others = algorithms(within.negate());
        return 2 * others.size() < Algorithm.values().length
                ? "an algorithm other than " + list(others, "and")
                : "algorithm " + list(algorithms(within), "or");
    }

    private static List<Algorithm> algorithms(Predicate<Algorithm> which) {
        return Arrays.stream(Algorithm.values()).filter(which).toList();
    }

    private static String list(List<Algorithm> algorithms, String conjunction) {
        return algorithms.stream()
                .map(Algorithm::toString)
                .collect(Collectors.joining(", "))
                .replaceFirst(", (?=[^,]*$)", " " + conjunction + " ");
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
