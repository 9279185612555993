package org.kroutes.cli;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.kroutes.batch.Loads;
import org.kroutes.batch.OutputFile;
import org.kroutes.batch.OutputFile.IfExists;
import org.kroutes.cli.console.Terminal;
import org.kroutes.format.demand.PairsFile;
import org.kroutes.format.routes.LoadsFormat;
import org.kroutes.format.routes.links.KnownLinks;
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

    @Nullable
    Path file() {
        return file;
    }

    /** Refuses a file that could not be written at the end of the run. */
    void check(boolean mayReplace) {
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
        if (!mayReplace && Files.isRegularFile(file)) {
            throw exists(file.toString());
        }
        OutputFile.check(file, IfExists.OVERWRITE);
    }

    static IllegalArgumentException exists(String file) {
        return new IllegalArgumentException(file + " exists already; add --overwrite to replace it");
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

    void check(Router router, Request request) {
        if (file != null
                && format(file) == LoadsFormat.GEOJSON
                && !router.links(request).hasCoordinates()) {
            throw new IllegalArgumentException(
                    "--loads as GeoJSON needs coordinates, and the network has no latitudes and longitudes");
        }
    }

    /** The file appears whole or not at all. */
    void write(Loads loads, Router router, Request request, Terminal terminal) throws IOException {
        if (file == null) {
            return;
        }
        KnownLinks links = router.links(request);
        Path target = Files.exists(file) ? file.toRealPath() : file;
        Path part = target.resolveSibling(
                target.getFileName() + "." + ProcessHandle.current().pid() + ".part");
        try {
            try (Writer out = Files.newBufferedWriter(part)) {
                format(file).write(loads.byLink(), links, out);
            }
            Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            Files.deleteIfExists(part);
            throw new IOException("Cannot write " + file + ": " + e.getMessage(), e);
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
