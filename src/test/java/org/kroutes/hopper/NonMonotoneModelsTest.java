package org.kroutes.hopper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.graphhopper.GHRequest;
import com.graphhopper.GHResponse;
import com.graphhopper.GraphHopper;
import com.graphhopper.json.Statement;
import com.graphhopper.json.Statement.Op;
import com.graphhopper.routing.ev.AverageSlope;
import com.graphhopper.routing.ev.DecimalEncodedValue;
import com.graphhopper.util.CustomModel;
import com.graphhopper.util.Parameters.Algorithms;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kroutes.search.Algorithm;
import org.kroutes.search.Cost;
import org.kroutes.search.SearchOptions;
import org.kroutes.testing.Maps;
import org.kroutes.testing.RandomPoints;

/** GraphHopper takes the maximum of an expression at the ends of its value's range, so that is no bound. */
class NonMonotoneModelsTest {
    private static final String BY_SLOPE = "1 - 0.001*average_slope*average_slope";

    @ParameterizedTest
    @ValueSource(strings = {"none", "car:weight"})
    void aPriorityThatPeaksAtMiddlingSpeeds(String prepare) {
        CustomModel model = new CustomModel()
                .addToPriority(
                        Statement.If("true", Op.MULTIPLY, "0.5 + 0.0015*car_average_speed*(100-car_average_speed)"));
        assertAsDijkstra(Maps.real("milan.osm.pbf", Maps.BIKE_AND_FOOT), prepare, "car", model);
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "car:weight"})
    void aPriorityThatPeaksOnLevelRoads(String prepare) {
        CustomModel model = new CustomModel().addToPriority(Statement.If("true", Op.MULTIPLY, BY_SLOPE));
        assertAsDijkstra(hillyTown(), prepare, "car", model);
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "car:weight"})
    void aSpeedThatPeaksOnLevelRoads(String prepare) {
        CustomModel model = new CustomModel().addToSpeed(Statement.If("true", Op.MULTIPLY, BY_SLOPE));
        assertAsDijkstra(hillyTown(), prepare, "car", model);
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "level:weight"})
    void aProfileThatPeaksOnLevelRoads(String prepare) {
        assertAsDijkstra(hillyTown(), prepare, "level", null);
    }

    /** The sample town has no elevation, so some of its roads are given a made-up slope. */
    private static GraphHopper hillyTown() {
        GraphHopper hopper = Maps.sampleTown(NonMonotoneModelsTest::addSlopes);
        DecimalEncodedValue slope = hopper.getEncodingManager().getDecimalEncodedValue(AverageSlope.KEY);
        for (int edge = 0; edge < hopper.getBaseGraph().getEdges(); edge += 10) {
            hopper.getBaseGraph().getEdgeIteratorStateForKey(2 * edge).set(slope, 30);
        }
        return hopper;
    }

    private static void addSlopes(ObjectNode section) {
        section.put("graph.encoded_values", section.get("graph.encoded_values").asText() + ", average_slope");
        ObjectNode model =
                section.withArray("profiles").addObject().put("name", "level").putObject("custom_model");
        model.withArray("speed").addObject().put("if", "true").put("limit_to", "car_average_speed");
        model.withArray("priority").addObject().put("if", "true").put("multiply_by", BY_SLOPE);
    }

    private static void assertAsDijkstra(
            GraphHopper hopper, String prepare, String profile, @Nullable CustomModel model) {
        KRoutes kroutes = new KRoutes(hopper).prepare(prepare);
        RandomPoints points = new RandomPoints(hopper, 1);
        for (int trip = 0; trip < 20; trip++) {
            GHRequest request =
                    new GHRequest(points.next(2)).setProfile(profile).setCustomModel(model);
            GHResponse dijkstra = hopper.route(request.setAlgorithm(Algorithms.DIJKSTRA));
            for (Algorithm algorithm : List.of(Algorithm.YEN, Algorithm.MGF, Algorithm.ALTERNATIVES)) {
                SearchOptions options = SearchOptions.builder()
                        .algorithm(algorithm)
                        .cost(Cost.WEIGHT)
                        .build();
                assertThat(kroutes.route(request, options)
                                .result()
                                .routes()
                                .get(0)
                                .cost())
                        .as("%s, %s", algorithm, request.getPoints())
                        .isCloseTo(dijkstra.getBest().getRouteWeight(), within(0.01));
            }
        }
    }
}
