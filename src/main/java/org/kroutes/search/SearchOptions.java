package org.kroutes.search;

import java.time.Duration;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What to search for; immutable. The library, HTTP and the command line share this type, and so its defaults and its
 * messages. A bad value is an {@link IllegalArgumentException} that names the option.
 */
public final class SearchOptions {
    /** The names that {@link Builder#set} takes. */
    public static final List<String> NAMES =
            Arrays.stream(SearchOption.values()).map(SearchOption::toString).toList();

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

    /** Null if it was not set. */
    @Nullable
    Object given(SearchOption option) {
        return values.given.get(option);
    }

    /** As set, or else the default; null if there is none. */
    @Nullable
    Object get(SearchOption option) {
        Object value = given(option);
        if (value == null && option == SearchOption.COST && departureTime().isPresent()) {
            return Cost.TIME;
        }
        return value != null ? value : option.defaultFor(values.algorithm());
    }

    private <T> T get(SearchOption option, Class<T> type) {
        return type.cast(Objects.requireNonNull(get(option)));
    }

    private OptionalDouble optional(SearchOption option) {
        return get(option) instanceof Double value ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    public int k() {
        return get(SearchOption.K, Integer.class);
    }

    public Algorithm algorithm() {
        return values.algorithm();
    }

    /** Applies to maps; a plain network has one cost. The algorithm's own unless set, or time with a departure time. */
    public Cost cost() {
        return get(SearchOption.COST, Cost.class);
    }

    /** Infinite if there is no limit. */
    public double maxStretch() {
        return get(SearchOption.MAX_STRETCH, Double.class);
    }

    /** Whether the limit was set, and is not the algorithm's default. */
    boolean hasMaxStretch() {
        return given(SearchOption.MAX_STRETCH) != null;
    }

    public double maxOverlap() {
        return get(SearchOption.MAX_OVERLAP, Double.class);
    }

    /**
     * How far from each end disjoint routes may share roads, in the unit of the links' lengths. If it is not set, it is 0,
     * but {@code KRoutes} makes it 500 metres.
     */
    public OptionalDouble freeRadius() {
        return optional(SearchOption.FREE_RADIUS);
    }

    public Optional<LocalTime> departureTime() {
        return Optional.ofNullable((LocalTime) get(SearchOption.DEPARTURE_TIME));
    }

    /** The cost parameter of a path-size logit model, for each unit of cost. With it, routes have probabilities. */
    public OptionalDouble logit() {
        return optional(SearchOption.LOGIT);
    }

    /** Whether routes must drive on at via points, wherever one can. */
    public boolean passThrough() {
        return values.passThrough;
    }

    /** Fixes what a generator of choice sets leaves to chance. */
    public long seed() {
        return get(SearchOption.SEED, Long.class);
    }

    /** The factor by which link_penalty raises the costs of a route that it finds. */
    public double penalty() {
        return get(SearchOption.PENALTY, Double.class);
    }

    public Optional<Duration> timeout() {
        return Optional.ofNullable(values.timeout);
    }

    /** The bytes a search may hold in labels, candidates and routes; a third of the heap unless set. */
    public long memoryLimit() {
        return values.memoryLimit;
    }

    /** The most nodes or links that a search may visit; then it ends with {@link Stopped#MAX_VISITED_NODES}. */
    public long maxVisitedNodes() {
        return values.maxVisitedNodes;
    }

    /** Collects options; {@link #build()} checks that they fit together. */
    public static final class Builder {
        private final Map<SearchOption, Object> given = new EnumMap<>(SearchOption.class);
        private boolean passThrough;
        private @Nullable Duration timeout;
        private long memoryLimit = Runtime.getRuntime().maxMemory() / 3;
        private long maxVisitedNodes = Long.MAX_VALUE;

        private Builder() {}

        public Builder k(int k) {
            return with(SearchOption.K, k);
        }

        public Builder algorithm(Algorithm algorithm) {
            return with(SearchOption.ALGORITHM, algorithm);
        }

        public Builder cost(Cost cost) {
            return with(SearchOption.COST, cost);
        }

        public Builder maxStretch(double maxStretch) {
            return with(SearchOption.MAX_STRETCH, maxStretch);
        }

        public Builder maxOverlap(double maxOverlap) {
            return with(SearchOption.MAX_OVERLAP, maxOverlap);
        }

        public Builder freeRadius(double radius) {
            return with(SearchOption.FREE_RADIUS, radius);
        }

        public Builder departureTime(LocalTime departureTime) {
            return with(SearchOption.DEPARTURE_TIME, departureTime);
        }

        public Builder logit(double theta) {
            return with(SearchOption.LOGIT, theta);
        }

        public Builder passThrough(boolean passThrough) {
            this.passThrough = passThrough;
            return this;
        }

        public Builder seed(long seed) {
            return with(SearchOption.SEED, seed);
        }

        public Builder penalty(double penalty) {
            return with(SearchOption.PENALTY, penalty);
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
            if (!NAMES.contains(name)) {
                throw new IllegalArgumentException("Unknown option '" + name + "'; known are " + NAMES);
            }
            SearchOption option = SearchOption.valueOf(name.toUpperCase(Locale.ROOT));
            return with(option, option.parse(text));
        }

        public SearchOptions build() {
            given.keySet().forEach(option -> option.checkTakenBy(algorithm()));
            SearchOptions options = new SearchOptions(copy());
            require(
                    options.departureTime().isEmpty() || options.cost() == Cost.TIME,
                    "departure_time needs cost time",
                    options.cost());
            return options;
        }

        /** Null goes back to the default. */
        private Builder with(SearchOption option, @Nullable Object value) {
            if (value == null) {
                given.remove(option);
            } else {
                option.check(value);
                given.put(option, value);
            }
            return this;
        }

        private Algorithm algorithm() {
            return (Algorithm) given.getOrDefault(SearchOption.ALGORITHM, Algorithm.DEFAULT);
        }

        private Builder copy() {
            Builder copy = new Builder();
            copy.given.putAll(given);
            copy.passThrough = passThrough;
            copy.timeout = timeout;
            copy.memoryLimit = memoryLimit;
            copy.maxVisitedNodes = maxVisitedNodes;
            return copy;
        }

        private static void require(boolean holds, String rule, Object given) {
            if (!holds) {
                throw OptionType.refusal(rule, given);
            }
        }
    }
}
