package org.kroutes.hopper.hierarchy;

import static org.assertj.core.api.Assertions.assertThat;

import com.graphhopper.GHRequest;
import com.graphhopper.GraphHopper;
import com.graphhopper.GraphHopperConfig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kroutes.graph.Route;
import org.kroutes.hopper.KRoutes;
import org.kroutes.hopper.load.io.Folders;
import org.kroutes.hopper.load.io.Progress;
import org.kroutes.search.Cost;
import org.kroutes.search.SearchOptions;
import org.kroutes.search.hierarchy.Hierarchy;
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
        List<Double> unprepared = costs(new KRoutes(hopper).prepare("none"));
        double length = hopper.route(TRIP).getBest().getDistance();
        assertThat(costs(new KRoutes(hopper).prepare("car:weight"))).isEqualTo(unprepared);
        hopper.close();
        Path file = graph.resolve(OrderStore.FOLDER).resolve(OrderStore.FILE);
        var written = List.of(Files.getLastModifiedTime(file), Files.getLastModifiedTime(graph.resolve("edges")));

        hopper = stock("RAM_STORE");
        assertThat(hopper.route(TRIP).getBest().getDistance()).isEqualTo(length);
        assertThat(costs(new KRoutes(hopper).prepare("car:weight"))).isEqualTo(unprepared);
        hopper.close();
        assertThat(written)
                .containsExactly(Files.getLastModifiedTime(file), Files.getLastModifiedTime(graph.resolve("edges")));
    }

    @Test
    void aTownIsOrderedUnaskedButNothingIsStoredUnasked() {
        GraphHopper hopper = stock("RAM_STORE");
        costs(new KRoutes(hopper).prepare("none"));
        assertThat(new Preparation(hopper).hierarchy()).isNull();
        costs(new KRoutes(hopper));
        assertThat(new Preparation(hopper).hierarchy()).isNotNull();
        assertThat(graph.resolve(OrderStore.FOLDER)).doesNotExist();
        new KRoutes(hopper).prepare("auto");
        hopper.close();
        assertThat(graph.resolve(OrderStore.FOLDER).resolve(OrderStore.FILE)).exists();
    }

    @Test
    void aGraphInMemoryIsPreparedInMemory() throws IOException {
        GraphHopper hopper = stock("RAM");

        assertThat(prepare(hopper)).isNotNull();
        assertThat(Folders.list(graph)).isEmpty();
        hopper.close();
    }

    @Test
    void aFolderThatCannotBeWrittenIsPreparedInMemory() throws IOException {
        GraphHopper hopper = stock("RAM_STORE");
        // Unlike permissions, this stops root too.
        Files.createFile(graph.resolve(OrderStore.FOLDER));

        assertThat(prepare(hopper)).isNotNull();
        hopper.close();
    }

    private static Hierarchy prepare(GraphHopper hopper) {
        Preparation preparation = new Preparation(hopper);
        preparation.toServe(Progress.SILENT);
        return preparation.hierarchy();
    }
}
