package org.kroutes.hopper.hierarchy;

import static org.assertj.core.api.Assertions.assertThat;

import com.graphhopper.GHRequest;
import com.graphhopper.GraphHopper;
import com.graphhopper.GraphHopperConfig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kroutes.graph.Route;
import org.kroutes.hopper.KRoutes;
import org.kroutes.hopper.hierarchy.PrepareSetting.Target;
import org.kroutes.hopper.load.io.Folders;
import org.kroutes.hopper.load.io.Progress;
import org.kroutes.search.Cost;
import org.kroutes.search.SearchOptions;
import org.kroutes.search.potential.Hierarchy;
import org.kroutes.testing.Maps;

/** The library on a graph that GraphHopper itself made. */
class PreparationTest {
    private static final GHRequest TRIP = new GHRequest(23.494633, 122.486591, 23.507232, 122.511458).setProfile("car");

    @TempDir
    private Path graph;

    private GraphHopper stock(String storage) {
        GraphHopperConfig config = Maps.config()
                .graphHopper()
                .putObject("datareader.file", "osm/sample-town.osm")
                .putObject("graph.location", graph.toString())
                .putObject("graph.dataaccess.default_type", storage);
        return new GraphHopper().init(config).importOrLoad();
    }

    private static List<Double> costs(KRoutes kroutes) {
        SearchOptions options = SearchOptions.builder().cost(Cost.WEIGHT).k(20).build();
        return kroutes.route(TRIP, options).result().routes().stream()
                .map(Route::cost)
                .map(cost -> Math.rint(cost * 1e6))
                .toList();
    }

    @Test
    void oneCallStoresAndGraphHopperStillOpensTheGraph() throws IOException {
        GraphHopper hopper = stock("RAM_STORE");
        List<Double> unprepared = costs(new KRoutes(hopper));
        double length = hopper.route(TRIP).getBest().getDistance();
        assertThat(costs(new KRoutes(hopper).prepare("car:weight"))).isEqualTo(unprepared);
        hopper.close();
        Path file = graph.resolve(HierarchyStore.FOLDER).resolve("car.weight.hierarchy");
        var written = List.of(Files.getLastModifiedTime(file), Files.getLastModifiedTime(graph.resolve("edges")));

        hopper = stock("RAM_STORE");
        assertThat(hopper.route(TRIP).getBest().getDistance()).isEqualTo(length);
        assertThat(costs(new KRoutes(hopper).prepare("car:weight"))).isEqualTo(unprepared);
        hopper.close();
        assertThat(written)
                .containsExactly(Files.getLastModifiedTime(file), Files.getLastModifiedTime(graph.resolve("edges")));
    }

    @Test
    void aTownGetsNothingUnasked() {
        GraphHopper hopper = stock("RAM_STORE");
        new KRoutes(hopper).prepare("auto");
        hopper.close();

        assertThat(graph.resolve(HierarchyStore.FOLDER)).doesNotExist();
    }

    @Test
    void aGraphInMemoryIsPreparedInMemory() throws IOException {
        GraphHopper hopper = stock("RAM");

        assertThat(weightHierarchy(hopper)).isPresent();
        assertThat(Folders.list(graph)).isEmpty();
        hopper.close();
    }

    @Test
    void aFolderThatCannotBeWrittenIsPreparedInMemory() throws IOException {
        GraphHopper hopper = stock("RAM_STORE");
        // Unlike permissions, this stops root too.
        Files.createFile(graph.resolve(HierarchyStore.FOLDER));

        assertThat(weightHierarchy(hopper)).isPresent();
        hopper.close();
    }

    private static Optional<Hierarchy> weightHierarchy(GraphHopper hopper) {
        Target target = new Target("car", Cost.WEIGHT);
        return Preparation.toServe(hopper, new PrepareSetting(false, List.of(target)), false, Progress.SILENT)
                .get(target, new KRoutes(hopper).network("car", Cost.WEIGHT));
    }
}
