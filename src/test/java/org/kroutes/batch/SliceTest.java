package org.kroutes.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.graphhopper.GraphHopperConfig;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kroutes.format.demand.Pair;
import org.kroutes.format.demand.PairsFile;
import org.kroutes.format.network.NetworkFile;
import org.kroutes.format.routes.BatchFormat;
import org.kroutes.format.routes.BatchLayout;
import org.kroutes.format.routes.PairResult;
import org.kroutes.graph.Route;
import org.kroutes.hopper.hierarchy.PrepareSetting;
import org.kroutes.hopper.load.io.Progress;
import org.kroutes.hopper.load.source.Places;
import org.kroutes.search.Algorithm;
import org.kroutes.search.Cost;
import org.kroutes.search.SearchOptions;
import org.kroutes.search.Stopped;
import org.kroutes.testing.Maps;
import org.kroutes.testing.RandomPoints;
import org.kroutes.trip.MapRouter;
import org.kroutes.trip.NetworkRouter;
import org.kroutes.trip.Request;
import org.kroutes.trip.Router;

class SliceTest {
    private static final int SIDE = 46;

    @TempDir
    Path folder;

    private final Random random = new Random(5);

    /** A made-up grid with many ties, large enough to be prepared, and an island. A tilt makes some costs negative. */
    private Router grid(int tilt) throws IOException {
        StringBuilder links = new StringBuilder("from,to,cost\nisland,shore,1\n");
        for (int node = 0; node < SIDE * SIDE; node++) {
            for (int next : new int[] {node % SIDE == SIDE - 1 ? node : node + 1, node + SIDE}) {
                if (next != node) {
                    links.append(node + "," + next + "," + (1 + random.nextInt(4) - tilt) + "\n");
                    links.append(next + "," + node + "," + (1 + random.nextInt(4) + tilt) + "\n");
                }
            }
        }
        return new NetworkRouter(
                NetworkFile.read(Files.writeString(folder.resolve("grid.csv"), links), null, null), null);
    }

    /** From one origin, to one destination and between any nodes, in turn. */
    private List<Pair> pairs(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> {
                    String node = i % 10 == 9 ? "island" : Integer.toString(random.nextInt(SIDE * SIDE));
                    String from = i % 3 == 0 ? "100" : node;
                    String to =
                            List.of(node, "2000", i == 5 ? "unknown" : "" + i).get(i % 3);
                    return new Pair("p" + i, from, to, "line " + i, null);
                })
                .toList();
    }

    private static List<PairResult> route(Router router, SearchOptions options, List<Pair> slice) {
        return new Batch(router, Request.of(options), new BatchLayout(BatchFormat.CSV, List.of()), 1).route(slice);
    }

    private static Object outcome(PairResult pair) {
        return List.of(
                pair.id(),
                pair.answer() == null
                        ? pair.error()
                        : pair.answer().result().routes().stream()
                                .map(Route::cost)
                                .toList());
    }

    @ParameterizedTest
    @CsvSource({"YEN, 0", "MGF, 0", "YEN, 2"})
    void aPreparedBatchGetsTheCostsOfLoneSearches(Algorithm algorithm, int tilt) throws IOException {
        Router grid = grid(tilt);
        SearchOptions options =
                SearchOptions.builder().algorithm(algorithm).k(30).build();
        List<Pair> pairs = pairs(60);
        List<Object> alone = pairs.stream()
                .map(pair -> outcome(route(grid, options, List.of(pair)).get(0)))
                .toList();
        prepare(grid);
        List<PairResult> together = route(grid, options, pairs);

        assertThat(together.stream().map(SliceTest::outcome)).containsExactlyElementsOf(alone);
        assertThat(together.get(5).error()).contains("line 5", "'unknown'");
        assertThat(together.get(9).error()).contains("No route");
    }

    @Test
    void aPreparedNetworkVisitsFewerNodes() throws IOException {
        Router grid = grid(0);
        Router plain = new NetworkRouter(NetworkFile.read(folder.resolve("grid.csv"), null, null), null);
        prepare(grid);
        List<Pair> pairs = pairs(60).stream()
                .filter(pair -> isComplete(route(grid, visiting(Long.MAX_VALUE), List.of(pair))))
                .toList();
        long limit = 64;
        while (!isComplete(route(grid, visiting(limit), pairs))) {
            limit += limit / 8;
        }
        assertThat(isComplete(route(plain, visiting(limit), pairs))).isFalse();
    }

    private static void prepare(Router router) {
        router.prepareFor(
                Long.MAX_VALUE, Request.of(visiting(1)), new PrepareSetting(true, List.of()), Progress.SILENT);
    }

    private static SearchOptions visiting(long nodes) {
        return SearchOptions.builder().k(3).maxVisitedNodes(nodes).build();
    }

    private static boolean isComplete(List<PairResult> results) {
        return results.stream()
                .allMatch(
                        pair -> pair.answer() != null && pair.answer().result().stopped() == Stopped.K);
    }

    @ParameterizedTest
    @CsvSource({"YEN, DISTANCE", "MGF, WEIGHT"})
    void pairsFromOneOriginOnAMapGetTheCostsOfLoneSearches(Algorithm algorithm, Cost cost) {
        Router town = new MapRouter(Maps.sampleTown(), new GraphHopperConfig(), Places.NONE, null);
        SearchOptions options =
                SearchOptions.builder().algorithm(algorithm).cost(cost).k(20).build();
        List<String> points = new ArrayList<>(List.of("nowhere", "0,0"));
        new RandomPoints(Maps.sampleTown(), 1).next(30).forEach(point -> points.add(point.lat + "," + point.lon));
        List<Pair> pairs = points.stream()
                .flatMap(from -> points.stream().map(to -> new Pair(from + to, from, to, "", null)))
                .toList();
        List<PairResult> together = route(town, options, pairs);
        for (int i = 0; i < pairs.size(); i++) {
            assertThat(outcome(together.get(i)))
                    .usingRecursiveComparison()
                    .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-9, Double.class)
                    .isEqualTo(
                            outcome(route(town, options, List.of(pairs.get(i))).get(0)));
        }
    }

    @Test
    void aRepeatedPairIsSearchedOnce() throws IOException {
        List<Pair> twice = List.of(new Pair("a", "1", "900", "", null), new Pair("b", "1", "900", "", null));
        List<PairResult> results = route(grid(0), SearchOptions.builder().build(), twice);
        assertThat(results).extracting(PairResult::id).containsExactly("a", "b");
        assertThat(results.get(1).answer()).isNotNull().isSameAs(results.get(0).answer());
    }

    @Test
    void aSearchThatRunsOutOfTimeFailsOnlyItsOwnPair() throws IOException {
        SearchOptions options =
                SearchOptions.builder().timeout(Duration.ofNanos(1)).build();
        List<Pair> pairs = List.of("0", "1", "2", "3", "2000").stream()
                .map(from -> new Pair(from, from, "2000", "", null))
                .toList();
        List<PairResult> results = route(grid(0), options, pairs);
        assertThat(results.subList(0, 4)).allMatch(pair -> pair.error().contains("timeout"));
        assertThat(results.get(4).answer()).isNotNull();
    }

    /** The limit suits one thread, and an eighth of it does not. The largest K is written without a buffer. */
    @ParameterizedTest
    @CsvSource({"10, 300, 1000000000", "100, 30, 100000", "6000, 4, 1000000000"})
    void theOutputIsTheSameOnAnyThreadCount(int k, int count, long memory) throws IOException {
        Router grid = grid(0);
        StringBuilder text = new StringBuilder("from,to\n");
        pairs(count).forEach(pair -> text.append(pair.from() + "," + pair.to() + "\n"));
        PairsFile file = PairsFile.forNetwork(Files.writeString(folder.resolve("pairs.csv"), text), null);
        SearchOptions options = SearchOptions.builder().k(k).memoryLimit(memory).build();

        ByteArrayOutputStream one = new ByteArrayOutputStream();
        ByteArrayOutputStream eight = new ByteArrayOutputStream();
        BatchLayout csv = BatchLayout.of(BatchFormat.CSV, options, file);
        Tally tally = new Batch(grid, Request.of(options), csv, 1)
                .run(file, Output.to(one), pairs -> {}, warning -> {})
                .tally();
        new Batch(grid, Request.of(options), csv, 8).run(file, Output.to(eight), pairs -> {}, warning -> {});

        assertThat(tally.cutShort()).isZero();
        assertThat(tally.routes()).isEqualTo(k * (count - tally.failed())).isPositive();
        assertThat(one.toString(UTF_8).lines().count()).isEqualTo(1 + tally.routes() + tally.failed());
        assertThat(eight.toByteArray()).isEqualTo(one.toByteArray());
    }
}
