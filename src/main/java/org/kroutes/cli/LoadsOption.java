package org.kroutes.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.TreeMap;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.kroutes.batch.Loads;
import org.kroutes.batch.OutputFile;
import org.kroutes.batch.OutputFile.IfExists;
import org.kroutes.cli.console.Terminal;
import org.kroutes.format.demand.PairsFile;
import org.kroutes.format.routes.LoadsFormat;
import org.kroutes.format.routes.links.KnownLinks;
import org.kroutes.hopper.load.io.WholeFile;
import org.kroutes.search.SearchOptions;
import org.kroutes.trip.Request;
import org.kroutes.trip.Router;
import picocli.CommandLine.Option;

/** {@code --loads}, a mixin of {@code batch}. Without the option its methods do nothing. */
final class LoadsOption {
    @Option(
            names = "--loads",
            paramLabel = "FILE",
            description = "Also write the pairs' flows, summed on each link and direction: CSV, or GeoJSON if the name"
                    + " ends in .geojson. --logit splits a flow among its routes; without it the best takes all.")
    private @Nullable Path file;

    private boolean overwrite;

    @Nullable
    Path file() {
        return file;
    }

    /**
     * Refuses a file that could not be written at the end of the run. A run that is continued may find its own loads
     * there. Only their content tells them from another file, so that is left to the later checks.
     *
     * @param started whether an earlier run has begun to write the routes
     */
    void check(IfExists ifExists, boolean started) {
        overwrite = ifExists == IfExists.OVERWRITE;
        if (file == null) {
            return;
        }
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.equals("-") || (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file))) {
            throw new IllegalArgumentException("--loads needs a file, but got '" + file + "'");
        }
        if (name.matches(".*\\.(gz|zip|shp|gpkg|xlsx?|parquet|jsonl)")) {
            throw new IllegalArgumentException("--loads writes .csv or .geojson, but got '" + file + "'");
        }
        if (!overwrite && !(ifExists == IfExists.RESUME && started) && Files.isRegularFile(file)) {
            throw ifExists == IfExists.RESUME ? notOwn(file) : exists(file);
        }
        OutputFile.check(file, IfExists.OVERWRITE);
    }

    private static IllegalArgumentException exists(Path file) {
        return new IllegalArgumentException(file + " exists already; add --overwrite to replace it");
    }

    private static IllegalArgumentException notOwn(Path file) {
        return new IllegalArgumentException(file + " exists already, and does not hold the loads of this run;"
                + " move it away or give --loads another name, and add --resume to keep the routes");
    }

    /** The pairs with their flows, if loads are asked for. */
    PairsFile withFlows(PairsFile pairs, Terminal terminal) {
        if (file == null) {
            return pairs;
        }
        if (!pairs.hasFlows()) {
            terminal.note("The pairs have no column 'flow', so each counts as 1");
        }
        return pairs.withFlows();
    }

    void check(Router router, Request request) throws IOException {
        if (file == null) {
            return;
        }
        KnownLinks links = router.links(request);
        if (format(file) == LoadsFormat.GEOJSON && !links.hasCoordinates()) {
            throw new IllegalArgumentException(
                    "--loads as GeoJSON needs coordinates, and the network has no latitudes and longitudes");
        }
        if (!overwrite && Files.exists(file) && !startsAsLoads(file, links)) {
            throw notOwn(file);
        }
    }

    private static boolean startsAsLoads(Path file, KnownLinks links) throws IOException {
        StringWriter none = new StringWriter();
        format(file).write(new TreeMap<>(), links, none);
        byte[] firstLine = none.toString().lines().findFirst().orElseThrow().getBytes(UTF_8);
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(firstLine.length), firstLine);
        }
    }

    /** The old loads go with the old routes. Else they would be in the way if this run has to be resumed. */
    void deleteIfOverwritten() throws IOException {
        if (file != null && overwrite) {
            WholeFile.delete(file);
        }
    }

    void write(Loads loads, Router router, Request request, Terminal terminal) throws IOException {
        if (file == null) {
            return;
        }
        try (WholeFile whole = new WholeFile(file)) {
            try (Writer out = whole.writer()) {
                format(file).write(loads.byLink(), router.links(request), out);
            }
            if (overwrite || !Files.exists(file)) {
                whole.commit();
            } else {
                try (InputStream there = Files.newInputStream(file)) {
                    if (!IOUtils.contentEquals(there, whole.read())) {
                        throw notOwn(file);
                    }
                }
            }
        }
        terminal.note(summary(loads, request.search()));
    }

    private static LoadsFormat format(Path file) {
        return LoadsFormat.ofFileName(file.toString());
    }

    private String summary(Loads loads, SearchOptions options) {
        return "Loaded a flow of " + plain(loads.loaded())
                + (options.logit().isPresent() ? " by path-size logit" : " on the best routes (--logit would split it)")
                + " into " + file
                + (loads.lost().signum() > 0 ? "; " + plain(loads.lost()) + " more belongs to pairs that failed" : "");
    }

    private static String plain(BigDecimal flow) {
        return flow.stripTrailingZeros().toPlainString();
    }
}
