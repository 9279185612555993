package org.kroutes.hopper.hierarchy;

import com.graphhopper.GraphHopperConfig;
import com.graphhopper.config.Profile;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.kroutes.search.Cost;

/**
 * What {@code kroutes.prepare} asks for.
 *
 * @param auto whether maps are prepared as their use repays it; nothing is listed then
 */
public record PrepareSetting(boolean auto, List<Target> listed) {
    public static final String KEY = "kroutes.prepare";

    /** A profile and a cost, which one metric serves. */
    public record Target(String profile, Cost cost) {
        @Override
        public String toString() {
            return profile + ":" + cost;
        }
    }

    public static PrepareSetting of(GraphHopperConfig config) {
        return parse(config.asPMap().toMap().getOrDefault(KEY, "auto"), config.getProfiles());
    }

    /**
     * Throws an {@link IllegalArgumentException} that names what is wrong.
     *
     * @param value text, or any of the forms that YAML makes of a list
     */
    public static PrepareSetting parse(Object value, List<Profile> profiles) {
        String word = String.valueOf(value).strip().toLowerCase(Locale.ROOT);
        // YAML reads a bare "on" or "off" as true or false.
        return switch (word) {
            case "auto", "true", "null", "" -> new PrepareSetting(true, List.of());
            case "none", "false", "off" -> new PrepareSetting(false, List.of());
            default -> {
                List<String> names = profiles.stream().map(Profile::getName).toList();
                yield new PrepareSetting(
                        false,
                        items(value).map(item -> target(item, names)).distinct().toList());
            }
        };
    }

    /** Those whose metrics a server has before its first request: the algorithms' default costs, and a departure's. */
    public List<Target> toServe(List<Profile> profiles, boolean travelTimes) {
        List<Cost> costs =
                travelTimes ? List.of(Cost.DISTANCE, Cost.WEIGHT, Cost.TIME) : List.of(Cost.DISTANCE, Cost.WEIGHT);
        return auto
                ? profiles.stream()
                        .flatMap(profile -> costs.stream().map(cost -> new Target(profile.getName(), cost)))
                        .toList()
                : listed;
    }

    public boolean isNone() {
        return !auto && listed.isEmpty();
    }

    private static Stream<String> items(Object value) {
        if (value instanceof Collection<?> list) {
            return list.stream().flatMap(PrepareSetting::items);
        }
        // With a space after its colon, YAML reads "car: weight" as a mapping.
        if (value instanceof Map<?, ?> costs) {
            return costs.entrySet().stream()
                    .flatMap(entry -> items(entry.getValue()).map(cost -> entry.getKey() + ":" + cost));
        }
        // An override on the command line brings its brackets along.
        return Arrays.stream(String.valueOf(value).replaceAll("\\s*:\\s*", ":").split("[\\s,;\\[\\]]+"))
                .filter(item -> !item.isEmpty());
    }

    private static Target target(String item, List<String> profiles) {
        String[] parts = item.toLowerCase(Locale.ROOT).split(":", -1);
        if (parts.length != 2) {
            throw new IllegalArgumentException(KEY + " must be auto, none, or a list of profile:cost such as "
                    + profiles.stream().findFirst().orElse("car") + ":weight, but got '" + item + "'");
        }
        if (!profiles.contains(parts[0])) {
            throw new IllegalArgumentException(KEY + " has '" + item + "', but the profiles are " + profiles);
        }
        return Arrays.stream(Cost.values())
                .filter(cost -> cost.toString().equals(parts[1]))
                .map(cost -> new Target(parts[0], cost))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        KEY + " has '" + item + "', but the costs are " + Arrays.toString(Cost.values())));
    }
}
