package org.kroutes.search;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What to search for; immutable. The library, HTTP and the command line share this type, and so its defaults and its
 * messages. A bad value is an {@link IllegalArgumentException} that names the option.
 */
public final class SearchOptions {
    /** The names that {@link Builder#set} takes. */
    public static final List<String> NAMES = List.of(
            "k",
            "algorithm",
            "cost",
            "max_stretch",
            "max_overlap",
            "departure_time",
            "logit",
            "seed",
            "penalty",
            "free_radius");

    private static final int DEFAULT_K = 3;
    private static final double DEFAULT_DIVERSE_STRETCH = 1.4;
    private static final long DEFAULT_SEED = 1;
    private static final double DEFAULT_PENALTY = 1.1;
    private static final double MOST_PENALTY = 100;
    private static final double DEFAULT_OVERLAP = 0.5;
    private static final DateTimeFormatter CLOCK =
            DateTimeFormatter.ofPattern("H:mm[:ss]", Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);

    private final Builder values;

    private SearchOptions(Builder values) {
        this.values = values;
    }

    public static Builder builder() {
        return new Builder();
    }

    public Builder toBuilder() {
        return values.copy();
    }

    public int k() {
        return values.k;
    }

    public Algorithm algorithm() {
        return values.algorithm;
    }

    /** Applies to maps; a plain network has one cost. The algorithm's own unless set, or time with a departure time. */
    public Cost cost() {
        if (values.cost != null) {
            return values.cost;
        }
        return values.departureTime == null ? values.algorithm.defaultCost() : Cost.TIME;
    }

    /** Infinite if there is no limit. */
    public double maxStretch() {
        if (values.maxStretch != null) {
            return values.maxStretch;
        }
        return values.algorithm.limitsOverlap() ? DEFAULT_DIVERSE_STRETCH : Double.POSITIVE_INFINITY;
    }

    /** Whether the limit was set, and is not the algorithm's default. */
    boolean hasMaxStretch() {
        return values.maxStretch != null;
    }

    public double maxOverlap() {
        return values.maxOverlap == null ? DEFAULT_OVERLAP : values.maxOverlap;
    }

    /**
     * How far from each end disjoint routes may share roads, in the unit of the links' lengths. If it is not set, it is 0,
     * but {@code KRoutes} makes it 500 metres.
     */
    public OptionalDouble freeRadius() {
        return values.freeRadius == null ? OptionalDouble.empty() : OptionalDouble.of(values.freeRadius);
    }

    public Optional<LocalTime> departureTime() {
        return Optional.ofNullable(values.departureTime);
    }

    /** The cost parameter of a path-size logit model, for each unit of cost. With it, routes have probabilities. */
    public OptionalDouble logit() {
        return values.logit == null ? OptionalDouble.empty() : OptionalDouble.of(values.logit);
    }

    /** Whether routes must drive on at via points, wherever one can. */
    public boolean passThrough() {
        return values.passThrough;
    }

    /** Fixes what a generator of choice sets leaves to chance. */
    public long seed() {
        return values.seed == null ? DEFAULT_SEED : values.seed;
    }

    /** The factor by which link_penalty raises the costs of a route that it finds. */
    public double penalty() {
        return values.penalty == null ? DEFAULT_PENALTY : values.penalty;
    }

    public Optional<Duration> timeout() {
        return Optional.ofNullable(values.timeout);
    }

    /** The bytes a search may hold in labels, candidates and routes; a third of the heap unless set. */
    public long memoryLimit() {
        return values.memoryLimit;
    }

    /** The most nodes or links that a search may visit; reaching it acts like the timeout. */
    public long maxVisitedNodes() {
        return values.maxVisitedNodes;
    }

    /** Collects options; {@link #build()} checks that they fit together. */
    public static final class Builder {
        private int k = DEFAULT_K;
        private Algorithm algorithm = Algorithm.YEN;
        private @Nullable Cost cost;
        private @Nullable Double maxStretch;
        private @Nullable Double maxOverlap;
        private @Nullable Double freeRadius;
        private @Nullable LocalTime departureTime;
        private @Nullable Double logit;
        private @Nullable Long seed;
        private @Nullable Double penalty;
        private boolean passThrough;
        private @Nullable Duration timeout;
        private long memoryLimit = Runtime.getRuntime().maxMemory() / 3;
        private long maxVisitedNodes = Long.MAX_VALUE;

        private Builder() {}

        public Builder k(int k) {
            require(k >= 1, "k must be at least 1", k);
            this.k = k;
            return this;
        }

        public Builder algorithm(Algorithm algorithm) {
            this.algorithm = algorithm;
            return this;
        }

        public Builder cost(Cost cost) {
            this.cost = cost;
            return this;
        }

        public Builder maxStretch(double maxStretch) {
            require(maxStretch >= 1, "max_stretch must be at least 1", maxStretch);
            this.maxStretch = maxStretch;
            return this;
        }

        public Builder maxOverlap(double maxOverlap) {
            require(maxOverlap >= 0 && maxOverlap <= 1, "max_overlap must be from 0 to 1", maxOverlap);
            this.maxOverlap = maxOverlap;
            return this;
        }

        public Builder freeRadius(double radius) {
            require(radius >= 0 && Double.isFinite(radius), "free_radius must be 0 or more", radius);
            this.freeRadius = radius;
            return this;
        }

        public Builder departureTime(LocalTime departureTime) {
            this.departureTime = departureTime;
            return this;
        }

        public Builder logit(double theta) {
            require(theta >= 0 && Double.isFinite(theta), "logit must be 0 or more, as in exp(-logit * cost)", theta);
            this.logit = theta;
            return this;
        }

        public Builder passThrough(boolean passThrough) {
            this.passThrough = passThrough;
            return this;
        }

        public Builder seed(long seed) {
            this.seed = seed;
            return this;
        }

        public Builder penalty(double penalty) {
            require(penalty > 1 && penalty <= MOST_PENALTY, "penalty must be above 1 and at most 100", penalty);
            this.penalty = penalty;
            return this;
        }

        public Builder timeout(Duration timeout) {
            require(!timeout.isNegative() && !timeout.isZero(), "the timeout must be above 0", timeout);
            this.timeout = timeout;
            return this;
        }

        public Builder memoryLimit(long bytes) {
            require(bytes > 0, "the memory limit must be above 0", bytes);
            this.memoryLimit = bytes;
            return this;
        }

        public Builder maxVisitedNodes(long count) {
            require(count > 0, "max_visited_nodes must be above 0", count);
            this.maxVisitedNodes = count;
            return this;
        }

        /** Sets one of {@link SearchOptions#NAMES} from text, as a user typed it. */
        public Builder set(String name, String text) {
            return switch (name) {
                case "k" -> k(parse(name, text, "a whole number of at most 9 digits", Integer::valueOf));
                case "algorithm" -> algorithm(choose(name, text, Algorithm.values()));
                case "cost" -> cost(choose(name, text, Cost.values()));
                case "max_stretch" -> maxStretch(number(name, text));
                case "max_overlap" -> maxOverlap(number(name, text));
                case "seed" -> seed(parse(name, text, "a whole number of at most 18 digits", Long::valueOf));
                case "penalty" -> penalty(number(name, text));
                case "logit" -> logit(number(name, text));
                case "free_radius" -> freeRadius(number(name, text));
                case "departure_time" ->
                    departureTime(parse(name, text, "HH:MM or HH:MM:SS", time -> LocalTime.parse(time, CLOCK)));
                default -> throw new IllegalArgumentException("Unknown option '" + name + "'; known are " + NAMES);
            };
        }

        public SearchOptions build() {
            require(
                    maxOverlap == null || algorithm.limitsOverlap(),
                    "max_overlap needs algorithm diverse or alternatives",
                    algorithm);
            boolean disjoint = algorithm == Algorithm.DISJOINT;
            require(freeRadius == null || disjoint, "free_radius needs algorithm disjoint", algorithm);
            require(maxStretch == null || !disjoint, "max_stretch needs an algorithm other than disjoint", algorithm);
            require(
                    seed == null || algorithm.generatesChoiceSets(),
                    "seed needs algorithm choice_set, bfs_le or link_penalty",
                    algorithm);
            require(
                    penalty == null || algorithm == Algorithm.LINK_PENALTY,
                    "penalty needs algorithm link_penalty",
                    algorithm);
            if (departureTime != null) {
                require(
                        algorithm == Algorithm.YEN
                                || algorithm == Algorithm.YEN_CLASSIC
                                || algorithm == Algorithm.ALTERNATIVES,
                        "departure_time needs algorithm yen or yen_classic, or alternatives",
                        algorithm);
                if (cost != null) {
                    require(cost == Cost.TIME, "departure_time needs cost time", cost);
                }
            }
            return new SearchOptions(copy());
        }

        private Builder copy() {
            Builder copy = new Builder();
            copy.k = k;
            copy.algorithm = algorithm;
            copy.cost = cost;
            copy.maxStretch = maxStretch;
            copy.maxOverlap = maxOverlap;
            copy.freeRadius = freeRadius;
            copy.departureTime = departureTime;
            copy.logit = logit;
            copy.seed = seed;
            copy.penalty = penalty;
            copy.passThrough = passThrough;
            copy.timeout = timeout;
            copy.memoryLimit = memoryLimit;
            copy.maxVisitedNodes = maxVisitedNodes;
            return copy;
        }

        /** BigDecimal, unlike Double, refuses NaN, Infinity and suffixes such as "1.4d". */
        private static double number(String name, String text) {
            return parse(name, text, "a number", BigDecimal::new).doubleValue();
        }

        private static <T> T parse(String name, String text, String form, Function<String, T> parser) {
            try {
                return parser.apply(text.strip());
            } catch (NumberFormatException | DateTimeParseException e) {
                throw refusal(name + " must be " + form, text);
            }
        }

        private static <E extends Enum<E>> E choose(String name, String text, E[] choices) {
            return Arrays.stream(choices)
                    .filter(choice -> choice.name().equalsIgnoreCase(text.strip()))
                    .findFirst()
                    .orElseThrow(() -> refusal(name + " must be one of " + Arrays.toString(choices), text));
        }

        private static void require(boolean holds, String rule, Object given) {
            if (!holds) {
                throw refusal(rule, given);
            }
        }

        private static IllegalArgumentException refusal(String rule, Object given) {
            return new IllegalArgumentException(rule + ", but got '" + given + "'");
        }
    }
}
