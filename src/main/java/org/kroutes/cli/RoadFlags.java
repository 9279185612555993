package org.kroutes.cli;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kroutes.format.demand.CustomModelFile;
import org.kroutes.trip.RoadOptions;
import picocli.CommandLine.Option;

/** The flags of {@link RoadOptions}, a mixin of the commands that route on a map. */
final class RoadFlags {
    private static final Pattern HTTP_NAMES =
            Pattern.compile("(?:^|(?<=^curbside and ))(?:curbside|heading|custom_model) ");

    @Option(
            names = "--custom-model",
            paramLabel = "FILE",
            description = "A GraphHopper custom model in JSON, on top of the profile. Mostly needs --cost weight.")
    private @Nullable Path customModel;

    @Option(
            names = "--heading",
            paramLabel = "DEGREES",
            description = "The direction at the start, clockwise from north. Or once for each point, NaN for none.")
    private List<String> headings = new ArrayList<>();

    @Option(
            names = "--curbside",
            paramLabel = "SIDE",
            description = "left, right or any: the side of the vehicle that a point lies on. Once for each point.")
    private List<String> curbsides = new ArrayList<>();

    @Option(names = "--pass-through", description = "Do not turn round at via points.")
    private boolean passThrough;

    @Option(
            names = "--max-snap-distance",
            paramLabel = "METRES",
            description = "Refuse a point that is farther from a road. Default: no limit.")
    private @Nullable String maxSnapDistance;

    private @Nullable RoadOptions options;

    boolean readsFile() {
        return customModel != null;
    }

    /** The file is read once, since it may be a pipe. */
    RoadOptions read(@Nullable String profile, @Nullable Charset encoding) {
        if (options == null) {
            options = new RoadOptions(
                    profile,
                    customModel == null ? null : CustomModelFile.read(customModel, encoding),
                    headings.stream().map(RoadFlags::heading).toList(),
                    curbsides.stream()
                            .map(side -> side.strip().toLowerCase(Locale.ROOT))
                            .toList(),
                    passThrough,
                    maxSnapDistance == null ? Double.POSITIVE_INFINITY : metres(maxSnapDistance));
        }
        return options;
    }

    /** Runs checks that HTTP shares, whose messages name the options as it spells them. */
    static void inTermsOfFlags(Runnable checks) {
        try {
            checks.run();
        } catch (IllegalArgumentException e) {
            String message = HTTP_NAMES
                    .matcher(String.valueOf(e.getMessage()))
                    .replaceAll(name -> "--" + name.group().replace('_', '-'));
            throw new IllegalArgumentException(message, e);
        }
    }

    private static double heading(String text) {
        double degrees = number(text);
        if (Double.isNaN(degrees) && !text.strip().equalsIgnoreCase("NaN")) {
            throw refusal("--heading must be a number or NaN", text);
        }
        return degrees;
    }

    private static double metres(String text) {
        double metres = number(text);
        if (!(metres >= 0)) {
            throw refusal("--max-snap-distance must be metres, 0 or more", text);
        }
        return metres;
    }

    private static double number(String text) {
        try {
            return new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    private static IllegalArgumentException refusal(String rule, String text) {
        return new IllegalArgumentException(rule + ", but got '" + text + "'");
    }
}
