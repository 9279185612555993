package org.kroutes.hopper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.graphhopper.GHRequest;
import com.graphhopper.GraphHopper;
import com.graphhopper.routing.ev.RoadClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kroutes.format.demand.CustomModelFile;
import org.kroutes.graph.DaySchedule;
import org.kroutes.search.SearchOptions;
import org.kroutes.testing.Maps;
import org.kroutes.testing.Sketch;

/** A made-up motorway, on which a car makes 90 km/h, and a truck 81, unless a speed by time of day says otherwise. */
class SpeedCapsTest {
    private final GraphHopper hopper = Maps.fromXml(
            new Sketch()
                    .way("Motorway", "highway=motorway,maxspeed=100", 0, 0, 9000, 10)
                    .toXml(),
            section -> {
                section.withArray("profiles")
                        .addObject()
                        .put("name", "truck")
                        .putArray("custom_model_files")
                        .add("truck.json");
                section.put(
                        "graph.encoded_values",
                        section.get("graph.encoded_values").asText()
                                + ", hgv, max_width, max_height, max_weight, max_weight_except");
            });

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            car   | 130 |                                                      | 130
            truck | 130 |                                                      | 95
            truck | 90  |                                                      | 90
            truck | 130 | {"if": "true", "limit_to": "110"}                    | 95
            car   | 130 | {"if": "true", "limit_to": "110"}                    | 110
            car   | 130 | {"if": "true", "limit_to": "60"}                     | 60
            car   | 20  | {"if": "true", "limit_to": "60"}                     | 20
            car   | 130 | {"if": "true", "limit_to": "max_speed"}              | 100
            car   | 130 | {"if": "true", "limit_to": "car_average_speed"}      | 90
            car   | 130 | {"if": "road_class == PRIMARY", "limit_to": "60"}    | 130
            car   | 130 | {"if": "true", "multiply_by": "0.5"}                 | 45
            car   | 130 | {"if": "true", "do": [{"if": "true", "limit_to": "100"}]} | 100
            """)
    void noSpeedByTimeOfDayBreaksALimit(String profile, double given, String rule, double expected) {
        RoadSpeeds speeds = RoadSpeeds.builder()
                .roadClass(RoadClass.MOTORWAY, DaySchedule.EMPTY.withSpeed(20 * 3600, 6 * 3600, given))
                .build();
        GHRequest request = new GHRequest(Sketch.point(1000, 1), Sketch.point(8000, 9)).setProfile(profile);
        if (rule != null) {
            request.setCustomModel(CustomModelFile.parse("{\"speed\": [" + rule + "]}"));
        }
        RoadRoutes routes = new KRoutes(hopper, speeds)
                .route(
                        request,
                        SearchOptions.builder().set("departure_time", "23:00").build());

        assertThat(3.6 * routes.distance(0) / routes.result().routes().get(0).cost())
                .isCloseTo(expected, within(0.01));
        assertThat(3600 * routes.distance(0) / routes.path(0).getTime()).isCloseTo(expected, within(0.01));
    }
}
