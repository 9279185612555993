package org.kroutes.hopper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.Longs;
import com.graphhopper.GHRequest;
import com.graphhopper.GraphHopper;
import com.graphhopper.routing.WeightingFactory;
import com.graphhopper.routing.ev.IntEncodedValue;
import com.graphhopper.routing.ev.OSMWayID;
import com.graphhopper.routing.weighting.AbstractAdjustedWeighting;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.Parameters.Algorithms;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kroutes.search.Algorithm;
import org.kroutes.search.Cost;
import org.kroutes.search.SearchOptions;
import org.kroutes.testing.Maps;

/** An application whose {@link WeightingFactory} multiplies the weight of one way, as the hints of a request say. */
class OwnWeightingFactoryTest {
    /** The bridges of the sample town. */
    private static final List<Integer> BRIDGES = List.of(1032, 1011, 1020, 1004);

    private static final GraphHopper HOPPER = new GraphHopper() {
        @Override
        protected WeightingFactory createWeightingFactory() {
            WeightingFactory stock = super.createWeightingFactory();
            IntEncodedValue wayIds = getEncodingManager().getIntEncodedValue(OSMWayID.KEY);
            return (profile, hints, disableTurnCosts) -> {
                int way = hints.getInt("way", -1);
                double factor = hints.getDouble("factor", 1);
                return new AbstractAdjustedWeighting(stock.createWeighting(profile, hints, disableTurnCosts)) {
                    @Override
                    public double calcEdgeWeight(EdgeIteratorState edge, boolean reverse) {
                        return super.calcEdgeWeight(edge, reverse) * (edge.get(wayIds) == way ? factor : 1);
                    }

                    @Override
                    public String getName() {
                        return superWeighting.getName();
                    }
                };
            };
        }
    };

    @BeforeAll
    static void load(@TempDir Path folder) {
        HOPPER.init(Maps.config()
                        .edit(section -> section.put("datareader.file", "osm/sample-town.osm")
                                .put("graph.location", folder.toString()))
                        .graphHopper())
                .importOrLoad();
    }

    @AfterAll
    static void close() {
        HOPPER.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "car:weight, car:time, car:distance"})
    void aWayThatAHintClosesIsClosedForThatRequestAlone(String prepare) {
        KRoutes kroutes = new KRoutes(HOPPER).prepare(prepare);
        for (Cost cost : Cost.values()) {
            for (Algorithm algorithm : Algorithm.values()) {
                SearchOptions options =
                        SearchOptions.builder().algorithm(algorithm).cost(cost).build();
                RoadRoutes open = kroutes.route(acrossTheRiver(), options);
                int bridge = BRIDGES.stream()
                        .filter(way -> Longs.contains(open.wayIds(0), way))
                        .findFirst()
                        .orElseThrow();

                RoadRoutes closed = kroutes.route(acrossTheRiver(bridge, Double.POSITIVE_INFINITY), options);
                IntStream.range(0, closed.size())
                        .forEach(i -> assertThat(closed.wayIds(i))
                                .as("%s by %s", algorithm, cost)
                                .doesNotContain(bridge));
                assertThat(kroutes.route(acrossTheRiver(), options).result().routes())
                        .isEqualTo(open.result().routes());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "car:weight"})
    void theBestWeightIsThatOfGraphHopperWhetherAHintClosesAWayOrFavoursIt(String prepare) {
        KRoutes kroutes = new KRoutes(HOPPER).prepare(prepare);
        SearchOptions options = SearchOptions.builder().cost(Cost.WEIGHT).build();
        for (int way = 1001; way <= 1040; way++) {
            for (double factor : List.of(Double.POSITIVE_INFINITY, 0.01)) {
                GHRequest request = acrossTheRiver(way, factor).setAlgorithm(Algorithms.DIJKSTRA);
                assertThat(kroutes.route(request, options)
                                .result()
                                .routes()
                                .get(0)
                                .cost())
                        .as("way %d times %s", way, factor)
                        .isCloseTo(HOPPER.route(request).getBest().getRouteWeight(), within(0.01));
            }
        }
    }

    private static GHRequest acrossTheRiver() {
        return new GHRequest(23.494633, 122.486591, 23.507232, 122.511458).setProfile("car");
    }

    private static GHRequest acrossTheRiver(int way, double factor) {
        return acrossTheRiver().putHint("way", way).putHint("factor", factor);
    }
}
