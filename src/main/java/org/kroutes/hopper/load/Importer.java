package org.kroutes.hopper.load;

import com.google.common.base.Throwables;
import com.graphhopper.GraphHopper;
import com.graphhopper.GraphHopperConfig;
import com.graphhopper.routing.ev.ImportUnit;
import com.graphhopper.routing.ev.UrbanDensity;
import com.graphhopper.routing.util.OSMParsers;
import com.graphhopper.util.PMap;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.kroutes.hopper.load.cache.GraphFacts;
import org.kroutes.hopper.load.config.ConfigFile;
import org.kroutes.hopper.load.io.Causes;
import org.kroutes.hopper.load.io.Folders;
import org.kroutes.hopper.load.io.Progress;
import org.kroutes.hopper.load.io.WriteException;
import org.kroutes.hopper.load.osm.OsmFile;
import org.kroutes.hopper.load.osm.OsmHeader;
import org.kroutes.hopper.load.osm.TidyCopy;
import org.kroutes.hopper.load.osm.UnreadableMapException;

/** GraphHopper's own import, which reports each stage and blames a failure on the map, the settings or the disk. */
final class Importer extends GraphHopper {
    private final Path file;
    private final OsmHeader header;
    private final Progress progress;
    private Progress.Task reading = steps -> {};

    private Importer(Path file, OsmHeader header, Progress progress) {
        this.file = file;
        this.header = header;
        this.progress = progress;
    }

    static GraphFacts run(Path file, ConfigFile config, Path folder, Progress progress) throws IOException {
        checkUrbanDensity(config);
        OsmHeader header = OsmFile.inspect(file);
        progress.note("Importing " + file + header.describe());
        Importer importer = Hoppers.initForImport(new Importer(file, header, progress), config);
        Path scratch = folder.resolve("map");
        try {
            importer.setOSMFile(TidyCopy.ifNeeded(file, scratch, progress).toString())
                    .setGraphHopperLocation(folder.toString())
                    .importOrLoad();
            return GraphFacts.of(importer);
        } catch (UnreadableMapException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            if (Throwables.getRootCause(e) instanceof IOException cause) {
                throw new IOException(
                        "Cannot write the graph to " + folder + " (" + WriteException.reason(cause)
                                + "). Make room or choose another folder with --cache",
                        e);
            }
            throw new IllegalArgumentException(config.name() + ": " + Causes.explain(e), e);
        } finally {
            importer.close();
            Folders.delete(scratch);
        }
    }

    /** GraphHopper would fail after it has read the map, and give no reason. */
    private static void checkUrbanDensity(ConfigFile config) {
        GraphHopperConfig settings = config.graphHopper();
        if (settings.getString("graph.encoded_values", "").contains(UrbanDensity.KEY)
                && settings.getInt("graph.urban_density.threads", 0) < 1) {
            throw new IllegalArgumentException(
                    config.name() + ": the encoded value urban_density needs 'graph.urban_density.threads: 1' or more");
        }
    }

    @Override
    protected OSMParsers buildOSMParsers(
            Map<String, PMap> encodedValues,
            Map<String, ImportUnit> importUnits,
            Map<String, List<String>> restrictedVehicles,
            List<String> ignoredHighways) {
        return super.buildOSMParsers(encodedValues, importUnits, restrictedVehicles, ignoredHighways)
                .addWayTagParser((edge, edgeAccess, way, relationFlags) -> reading.advance(1));
    }

    @Override
    protected void importOSM() {
        try (Progress.Task task = progress.start("1/4 Reading roads", Progress.UNKNOWN)) {
            reading = task;
            super.importOSM();
        } catch (RuntimeException e) {
            if (Throwables.getRootCause(e) instanceof OutOfMemoryError outOfMemory) {
                throw outOfMemory;
            }
            if (String.valueOf(e.getMessage()).contains("must not be empty")) {
                throw new UnreadableMapException(
                        file, "has no roads, or only kinds that import.osm.ignored_highways leaves out");
            }
            throw new UnreadableMapException(file, e);
        }
        // GraphHopper misses the date in an Overpass file, and takes a PBF file without one to be from 1970.
        Instant date = header.date();
        if (date == null) {
            getProperties().remove(GraphFacts.DATE_PROPERTY);
        } else {
            getProperties().put(GraphFacts.DATE_PROPERTY, date.toString());
        }
    }

    @Override
    protected void postImportOSM() {
        progress.note("2/4 Sorting the graph and finding its connected parts");
        super.postImportOSM();
    }

    @Override
    protected void postProcessing(boolean closeEarly) {
        progress.note("3/4 Building the indexes");
        super.postProcessing(closeEarly);
    }

    @Override
    protected void flush() {
        progress.note("4/4 Writing the graph");
        super.flush();
    }
}
