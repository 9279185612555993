package org.kroutes.benchmark;

import com.graphhopper.util.shapes.GHPoint;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.YenKShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.kroutes.format.network.NetworkFile;
import org.kroutes.graph.ArrayNetwork;
import org.kroutes.graph.Network;
import org.kroutes.hopper.RoadNetwork;
import org.kroutes.search.Cost;
import org.kroutes.search.RouteSearch;
import org.kroutes.search.SearchOptions;
import org.kroutes.testing.Hierarchies;
import org.kroutes.testing.RealData;

/** Yen on networks without turn costs, beside Dijkstra and JGraphT. */
final class PlainNetworkRaces {
    private PlainNetworkRaces() {}

    static void newYork() {
        Network placed = NetworkFile.read(RealData.file("networks/USA-road-d.NY.gr.gz"), null, null)
                .network();
        Network plain = linksOnly(placed);
        PlainDijkstra dijkstra = new PlainDijkstra(plain);
        Random random = new Random(1);
        List<int[]> pairs = Stream.generate(
                        () -> random.ints(2, 0, plain.nodeCount()).toArray())
                .limit(100)
                .toList();
        double[][] millis = Timing.race(
                pairs,
                List.of(
                        pair -> Timing.millis(() -> dijkstra.cost(pair[0], pair[1])),
                        yen(placed, 100),
                        yen(placed, 1000),
                        yen(plain, 100),
                        yen(plain, 1000),
                        yen(Hierarchies.prepared(plain), 100)));
        double baseline = Timing.geometricMean(millis[0]);
        Timing.atMost("New York: yen K=100 over Dijkstra", Timing.geometricMean(millis[1]), baseline, 1.1);
        Timing.atMost("New York: yen K=1,000 over Dijkstra", Timing.geometricMean(millis[2]), baseline, 1.6);
        Timing.atMost("New York without its .co file: K=100", Timing.geometricMean(millis[3]), baseline, 1.1);
        Timing.atMost("New York without its .co file: K=1,000", Timing.geometricMean(millis[4]), baseline, 1.6);
        Timing.atMost("The same, prepared: K=100", Timing.geometricMean(millis[5]), baseline, 0.3);
    }

    static void jgrapht() {
        BenchmarkMap map = BenchmarkMap.load(BenchmarkMap.ZHONGLI);
        RoadNetwork roads = map.kroutes().network("car", Cost.DISTANCE);
        Network network = linksOnly(roads);
        Graph<Integer, DefaultWeightedEdge> graph = new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
        for (int node = 0; node < network.nodeCount(); node++) {
            graph.addVertex(node);
        }
        for (int link = 0; link < network.linkCount(); link++) {
            graph.setEdgeWeight(graph.addEdge(network.tail(link), network.head(link)), network.cost(link));
        }
        List<int[]> pairs = map.pairs().stream()
                .limit(5)
                .map(pair ->
                        pair.stream().mapToInt(point -> junction(map, point)).toArray())
                .toList();
        double[] ours = Timing.race(pairs, List.of(yen(network, 100)))[0];
        double[] theirs = new double[pairs.size()];
        for (int i = 0; i < theirs.length; i++) {
            int[] pair = pairs.get(i);
            long start = System.nanoTime();
            double theirLast = new YenKShortestPath<>(graph)
                    .getPaths(pair[0], pair[1], 100)
                    .get(99)
                    .getWeight();
            theirs[i] = (System.nanoTime() - start) / 1e6;
            double ourLast = RouteSearch.find(
                            network,
                            pair[0],
                            pair[1],
                            SearchOptions.builder().k(100).build())
                    .routes()
                    .get(99)
                    .cost();
            if (Math.abs(ourLast - theirLast) > 1e-6) {
                System.out.println("The 100th route costs " + ourLast + " here and " + theirLast + " in JGraphT");
            }
        }
        Timing.atLeast(
                "zhongli-pingzhen, plain: JGraphT's Yen over yen, K=100",
                Timing.geometricMean(theirs),
                Timing.geometricMean(ours),
                3000);
    }

    private static int junction(BenchmarkMap map, GHPoint point) {
        var trip = map.kroutes().snap(BenchmarkMap.bare(List.of(point, point)), Cost.DISTANCE);
        int node = trip.points()[0];
        return node < map.hopper().getBaseGraph().getNodes()
                ? node
                : trip.network().head(trip.network().firstOut(node));
    }

    private static ToDoubleFunction<int[]> yen(Network network, int k) {
        SearchOptions options = SearchOptions.builder().k(k).build();
        return pair -> RouteSearch.find(network, pair, options, null).searchMillis();
    }

    /** The open links, with no positions and no turn costs. */
    private static Network linksOnly(Network network) {
        ArrayNetwork.Builder builder = ArrayNetwork.builder().addNode(network.nodeCount() - 1);
        for (int link = 0; link < network.linkCount(); link++) {
            if (Double.isFinite(network.cost(link))) {
                builder.addLink(network.tail(link), network.head(link), network.cost(link));
            }
        }
        return builder.build();
    }
}
