package org.kroutes.diff;

import static org.assertj.core.api.Assertions.assertThat;

import com.graphhopper.util.shapes.GHPoint;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kroutes.hopper.RoadNetwork;
import org.kroutes.search.Algorithm;
import org.kroutes.search.Cost;
import org.kroutes.search.SearchOptions;
import org.kroutes.testing.EditableMap;
import org.kroutes.testing.RealData;
import org.kroutes.trip.MapRouter;
import org.kroutes.trip.Request;

/** Edits that must change no route. */
class HarmlessEditsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"1,false", "2,true", "3,true"})
    void splittingRenamingAndRenumberingChangeNothing(long seed, boolean crooked) throws IOException {
        GridTown town = new GridTown(seed, crooked);
        List<LocatedPair> pairs = town.pairs(24);
        Random random = new Random(seed);
        // Both maps are split, each in its own places, so that edges are merged as well.
        GridTown original = new GridTown(seed, crooked);
        original.map.splitWays(random, List.of());
        MapRouter before = Loaded.router(original.map, folder);
        town.map.splitWays(random, List.of());
        town.redraw();
        town.map.renumber(random);
        MapRouter after = Loaded.router(town.map, folder);

        for (Algorithm algorithm : Algorithm.values()) {
            SearchOptions.Builder options = SearchOptions.builder()
                    .algorithm(algorithm)
                    .k(1 + random.nextInt(6))
                    .cost(Cost.values()[random.nextInt(Cost.values().length)]);
            List<PairDiff> diffs = Loaded.compare(before, after, options, pairs);
            assertThat(Loaded.differing(diffs)).as(algorithm.toString()).isEmpty();
            assertThat(diffs).extracting(pair -> pair.before().bestCost()).doesNotContain(Double.NaN);
        }
        assertThat(new MapDiff(before, after, Request.of(SearchOptions.builder().build()), null, 1)
                        .draw(1)
                        .differingWays())
                .isZero();
    }

    @Test
    void tiesThatFallOtherwiseAreNoChange() throws IOException {
        GridTown town = new GridTown(1, false);
        List<LocatedPair> pairs = town.pairs(60);
        MapRouter before = Loaded.router(town.map, folder);
        town.map.splitWays(new Random(1), List.of());
        town.map.renumber(new Random(1));
        MapRouter after = Loaded.router(town.map, folder);
        SearchOptions.Builder options = SearchOptions.builder().k(2);

        assertThat(pairs.stream()
                        .anyMatch(pair -> !corners(before, pair, options.build())
                                .containsAll(corners(after, pair, options.build()))))
                .as("the maps choose among equally cheap routes differently")
                .isTrue();
        assertThat(Loaded.differing(Loaded.compare(before, after, options, pairs)))
                .isEmpty();
    }

    private static List<List<GHPoint>> corners(MapRouter router, LocatedPair pair, SearchOptions options) {
        Request request = Request.of(options).between(pair.trip());
        RoadNetwork network = router.snap(request).network();
        return router.route(request).result().routes().stream()
                .map(route -> Arrays.stream(route.nodes(network))
                        .mapToObj(node -> new GHPoint(network.lat(node), network.lon(node)))
                        .filter(GridTown::isCorner)
                        .toList())
                .toList();
    }

    @Test
    void anOpenGateASpeedAndASideRoadThatNoRouteUsesChangeNothing() throws IOException {
        GridTown town = new GridTown(4, true);
        List<LocatedPair> pairs = town.pairs(100);
        MapRouter before = Loaded.router(town.map, folder);
        town.map.nodes.get(town.middleOf(town.east[3][3])).tags().put("barrier", "gate");
        town.map.ways.get(town.east[3][2]).tags().put("maxspeed", "10");
        long outside = town.map.addNode(-0.001, 10.0035);
        town.map.addRoad(List.of(town.middleOf(town.east[0][3]), outside));
        MapRouter after = Loaded.router(town.map, folder);

        assertThat(Loaded.differing(
                        Loaded.compare(before, after, SearchOptions.builder().k(5), pairs)))
                .isEmpty();
    }

    @Test
    void aSplitThatWidensTheBoundsOfTheGraphGainsNoPair() throws IOException {
        GridTown town = new GridTown(1, false);
        List<Long> crescent = List.of(town.junctions[0][2], town.map.addNode(-0.01, 10.003), town.junctions[0][4]);
        long way = town.map.addRoad(crescent);
        MapRouter before = Loaded.router(town.map, folder);
        town.map.ways.get(way).nodes().remove(2);
        town.map.addRoad(crescent.subList(1, 3));
        MapRouter after = Loaded.router(town.map, folder);
        List<LocatedPair> pair =
                List.of(LocatedPair.between("1", List.of(new GHPoint(-0.008, 10.0028), new GHPoint(0.003, 10.0055))));

        PairDiff diff =
                Loaded.compare(before, after, SearchOptions.builder(), pair).get(0);
        assertThat(diff.note()).contains("before:", "out of bounds");
        assertThat(diff.status()).isEqualTo(Status.SAME);
    }

    @ParameterizedTest
    @ValueSource(strings = {"monaco.osm.gz", "andorra.osm.pbf"})
    void nothingChangesOnARealMapWhoseWaysAreAllSplitAndRenumbered(String name) throws IOException {
        EditableMap map = EditableMap.read(RealData.file("osm/" + name));
        MapRouter before = Loaded.router(map, folder);
        map.splitWays(new Random(1), List.of());
        map.renumber(new Random(1));
        SearchOptions options = SearchOptions.builder().k(5).cost(Cost.TIME).build();
        MapDiff diff = new MapDiff(before, Loaded.router(map, folder), Request.of(options), null, 2);
        RandomPairs drawn = diff.draw(1);

        assertThat(Loaded.differing(Loaded.compare(diff, drawn.stream(150)))).isEmpty();
        assertThat(drawn.differingWays()).isZero();
    }
}
