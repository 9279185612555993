package org.kroutes.experiment.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.kroutes.experiment.city.City;
import org.kroutes.experiment.report.Block.Figure;
import org.kroutes.hopper.load.io.WholeFile;

/** The files of a run. */
public final class ReportFiles {
    public static final String REPORT = "report.html";
    public static final String IMAGES = "images";

    private ReportFiles() {}

    /** The raw data go first: they are what took the time. */
    public static void write(Results results, Path folder) throws IOException {
        WholeFile.write(folder.resolve("measurements.csv"), out -> RawData.measurementsCsv(results, out));
        WholeFile.write(folder.resolve("results.json"), out -> RawData.json(results, out));
        if (!results.matrixRuns().isEmpty()) {
            WholeFile.write(folder.resolve("matrix.csv"), out -> RawData.matrixCsv(results, out));
        }
        City city = results.city();
        if (city != null) {
            WholeFile.write(folder.resolve("planning-network.csv"), out -> RawData.planningNetworkCsv(city, out));
        }
        List<Block> blocks = Report.of(results);
        for (Block block : blocks) {
            if (block instanceof Figure figure) {
                WholeFile.write(folder.resolve(figure.file()), figure.svg().getBytes(UTF_8));
            }
        }
        String summary = blocks.stream()
                .map(Block::markdown)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n\n", "## Results\n\n", "\n"));
        WholeFile.write(folder.resolve("summary.md"), summary.getBytes(UTF_8));
        String page = Resources.toString(Resources.getResource(ReportFiles.class, REPORT), UTF_8);
        String body = blocks.stream().map(Block::html).collect(Collectors.joining("\n"));
        WholeFile.write(
                folder.resolve(REPORT), page.replace("<!-- report -->", body).getBytes(UTF_8));
    }
}
