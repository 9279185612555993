package org.kroutes.diff.report;

import com.google.common.io.Closer;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kroutes.diff.Blame;
import org.kroutes.diff.Blame.BlamedWay;
import org.kroutes.diff.PairDiff;
import org.kroutes.diff.PairDiff.RouteLine;
import org.kroutes.diff.roads.RoadMap;
import org.kroutes.diff.roads.RoadMap.Version;
import org.kroutes.format.text.table.CsvWriter;

/** Writes the files of a comparison as its pairs come in. Only the ways and the worst pairs are kept until the end. */
public final class DiffFiles implements Closeable {
    private final Closer open = Closer.create();
    private final DiffFolder folder;
    private final Writer pairsFile;
    private final CsvWriter pairs;
    private final FeatureFile routes;
    private final DiffSummary summary = new DiffSummary();
    private final Blame blame = new Blame();
    private final WorstPairs worst = new WorstPairs();

    public DiffFiles(Path path) throws IOException {
        folder = open.register(new DiffFolder(path));
        pairsFile = open.register(folder.write(DiffFolder.PAIRS));
        routes = new FeatureFile(folder.write(DiffFolder.ROUTE_LINES));
        pairs = new CsvWriter(pairsFile);
        Cells.header(Cells.OF_PAIRS, pairs);
    }

    public void add(PairDiff pair) throws IOException {
        summary.add(pair);
        Cells.row(Cells.OF_PAIRS, pair, pairs);
        if (pair.status().differs()) {
            blame.add(pair);
            worst.offer(pair);
            addRoutes(pair, Version.BEFORE, pair.before().lines());
            addRoutes(pair, Version.AFTER, pair.after().lines());
        }
    }

    private void addRoutes(PairDiff pair, Version map, List<RouteLine> lines) throws IOException {
        for (RouteLine line : lines) {
            Map<String, Object> properties = new LinkedHashMap<>();
            properties.put("pair", pair.id());
            properties.put("status", pair.status().toString());
            properties.put("map", map.toString());
            properties.put("rank", line.rank());
            properties.put("cost", Cells.cost(line.cost()));
            properties.put("only_here", line.own());
            routes.addLine(properties, line.points());
        }
    }

    public DiffSummary summary() {
        return summary;
    }

    /**
     * Writes the rest, and returns the ways to blame in order.
     *
     * @param streets the map that the report draws as its background
     */
    public List<BlamedWay> finish(DiffPage.Caption caption, RoadMap streets) throws IOException {
        pairsFile.close();
        routes.finish();
        List<BlamedWay> ways = blame.ranked();
        writeWays(ways);
        try (Writer out = folder.write(DiffFolder.REPORT)) {
            new DiffPage(caption, summary, ways, worst.inOrder()).write(streets, out);
        }
        folder.finish();
        return ways;
    }

    private void writeWays(List<BlamedWay> ways) throws IOException {
        try (Writer out = folder.write(DiffFolder.WAYS)) {
            FeatureFile features = new FeatureFile(folder.write(DiffFolder.WAY_LINES));
            CsvWriter csv = new CsvWriter(out);
            Cells.header(Cells.OF_WAYS, csv);
            for (BlamedWay way : ways) {
                Cells.row(Cells.OF_WAYS, way, csv);
                Map<String, Object> properties = new LinkedHashMap<>();
                Cells.OF_WAYS.forEach(
                        field -> properties.put(field.name(), field.value().apply(way)));
                features.addLines(properties, way.lines());
            }
            features.finish();
        }
    }

    @Override
    public void close() throws IOException {
        open.close();
    }
}
