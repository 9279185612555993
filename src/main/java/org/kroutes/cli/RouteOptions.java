package org.kroutes.cli;

import java.time.Duration;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kroutes.batch.Journal;
import org.kroutes.search.Algorithm;
import org.kroutes.search.Cost;
import org.kroutes.search.SearchOption;
import org.kroutes.search.SearchOptions;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** A flag for each {@link SearchOption}, and one for the timeout. They stay text until SearchOptions reads them. */
final class RouteOptions {
    static final int MAX_K = 100_000;

    private static final Pattern DURATION = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?|\\.\\d{1,9}) ?(ms|s|m|min|h|)");
    private static final Map<String, Integer> UNIT_MILLIS =
            Map.of("ms", 1, "", 1000, "s", 1000, "m", 60_000, "min", 60_000, "h", 3_600_000);

    private static final String NONE = "none";

    /** What a .resume file has for the options of 1.0.0 where they have no effect. */
    private static final Map<SearchOption, String> ALWAYS_STORED =
            Map.of(SearchOption.MAX_STRETCH, NONE, SearchOption.MAX_OVERLAP, "0.5", SearchOption.DEPARTURE_TIME, NONE);

    /** What holds on the command line only. */
    private static final Map<SearchOption, String> REMARKS = Map.of(
            SearchOption.K, " At most " + MAX_K + ".",
            SearchOption.COST, " On a network file also the name of a column.",
            SearchOption.SEED, " It also fixes the random pairs of diff.");

    private final Map<SearchOption, OptionSpec> flags = new EnumMap<>(SearchOption.class);
    private final OptionSpec timeout = option(
            "SECONDS",
            "Stop a search after this time, with the routes that are certain by then. Also 500ms, 2m or 1h."
                    + " Default: none.",
            "--timeout");

    RouteOptions() {
        for (SearchOption option : SearchOption.values()) {
            String[] names =
                    Stream.of(flag(option), longFlag(option)).distinct().toArray(String[]::new);
            flags.put(
                    option,
                    option(option.placeholder(), option.description() + REMARKS.getOrDefault(option, ""), names));
        }
    }

    private static OptionSpec option(String placeholder, String description, String... names) {
        return OptionSpec.builder(names)
                .type(String.class)
                .paramLabel(placeholder)
                .description(description.replace("%", "%%"))
                .build();
    }

    private static String flag(SearchOption option) {
        return option == SearchOption.K ? "-k" : longFlag(option);
    }

    private static String longFlag(SearchOption option) {
        return "--" + option.toString().replace('_', '-');
    }

    /** picocli calls this with the mixin's own model. */
    @Spec
    void addTo(CommandSpec mixin) {
        flags.values().forEach(mixin::addOption);
        mixin.addOption(timeout);
    }

    private @Nullable String text(SearchOption option) {
        return Objects.requireNonNull(flags.get(option)).getValue();
    }

    /** As it was typed, since a network file's cost is a column. */
    @Nullable
    String cost() {
        return text(SearchOption.COST);
    }

    /** For a command that draws pairs by the seed, so that it may be given with any algorithm. */
    SearchOptions readBesideRandomPairs() {
        SearchOptions unseeded = read(true, false);
        long seed = seed();
        return unseeded.algorithm().takes(SearchOption.SEED)
                ? unseeded.toBuilder().seed(seed).build()
                : unseeded;
    }

    long seed() {
        SearchOptions.Builder seeded = SearchOptions.builder().algorithm(Algorithm.CHOICE_SET);
        set(seeded, SearchOption.SEED);
        return seeded.build().seed();
    }

    SearchOptions read(boolean onMap) {
        return read(onMap, true);
    }

    private SearchOptions read(boolean onMap, boolean withSeed) {
        SearchOptions.Builder builder = SearchOptions.builder();
        try {
            for (SearchOption option : SearchOption.values()) {
                if ((onMap || option != SearchOption.COST) && (withSeed || option != SearchOption.SEED)) {
                    set(builder, option);
                }
            }
            if (!onMap && ("distance".equalsIgnoreCase(cost()) || "length".equalsIgnoreCase(cost()))) {
                // Any other column may hold times, and so suit a departure time.
                builder.cost(Cost.DISTANCE);
            }
            String time = timeout.getValue();
            if (time != null) {
                builder.timeout(duration(time));
            }
            SearchOptions options = builder.build();
            if (options.k() > MAX_K) {
                throw new IllegalArgumentException(
                        "k must be at most " + MAX_K + ", but got '" + text(SearchOption.K) + "'");
            }
            return options;
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(e.getMessage() + flagOf(String.valueOf(e.getMessage())), e);
        }
    }

    /** The shared messages name an option as HTTP spells it. */
    private static String flagOf(String message) {
        return Stream.of(SearchOption.values())
                .filter(option -> message.startsWith(option + " "))
                .map(option -> " (option " + flag(option) + ")")
                .findFirst()
                .orElse("");
    }

    private void set(SearchOptions.Builder builder, SearchOption option) {
        String text = text(option);
        if (text != null) {
            builder.set(option.toString(), text);
        }
    }

    static Duration duration(String text) {
        Matcher parts = DURATION.matcher(text.strip().toLowerCase(Locale.ROOT));
        long nanos = !parts.matches()
                ? 0
                : (long) (Double.parseDouble(parts.group(1)) * UNIT_MILLIS.getOrDefault(parts.group(2), 0) * 1e6 + 0.5);
        if (nanos == 0) {
            throw new IllegalArgumentException(
                    "--timeout must be seconds above 0, or a time such as 500ms, 2m or 1h, but got '" + text + "'");
        }
        return Duration.ofNanos(nanos);
    }

    /**
     * What resuming compares. Options count by their effect, so that spelling out a default is no change, and only where
     * they have one, so that a run from before an option was added can be resumed. The graph adds the cost.
     */
    static Map<String, String> settings(SearchOptions options) {
        Map<String, String> settings = new LinkedHashMap<>();
        for (SearchOption option : SearchOption.values()) {
            Object value = option.valueIn(options).orElse(ALWAYS_STORED.get(option));
            if (value != null && option != SearchOption.COST) {
                settings.put(flag(option), value.equals(Double.POSITIVE_INFINITY) ? NONE : value.toString());
            }
        }
        if (options.algorithm() == Algorithm.ALTERNATIVES) {
            // A limit that is set binds every route, as the default does not.
            boolean set = SearchOption.MAX_STRETCH.textIn(options).isPresent();
            settings.put(Journal.STRETCH_IS_SET, set ? "set" : "left to its default");
        }
        settings.put(
                "--timeout",
                options.timeout().map(time -> time.toNanos() / 1e9 + "s").orElse(NONE));
        return settings;
    }
}
