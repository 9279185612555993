package org.kroutes.server.compare;

import static org.assertj.core.api.Assertions.assertThat;

import com.graphhopper.GHRequest;
import com.graphhopper.GraphHopper;
import com.graphhopper.util.shapes.GHPoint;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kroutes.testing.Maps;

class ExampleTripTest {
    private static double metres(GraphHopper hopper, List<GHPoint> places) {
        List<GHPoint> trip = ExampleTrip.choose(hopper, "car", places);
        return hopper.route(new GHRequest(trip).setProfile("car")).getBest().getDistance();
    }

    @ParameterizedTest
    @ValueSource(strings = {"monaco.osm.gz", "andorra.osm.pbf", "milan.osm.pbf", "zhongli-pingzhen.osm.pbf"})
    void aMapWithoutPlacesGetsATripAcrossTown(String map) {
        assertThat(metres(Maps.real(map), List.of())).isBetween(1_500.0, 30_000.0);
    }

    @Test
    void placesOffTheMapAreNotUsed() {
        assertThat(metres(Maps.sampleTown(), List.of(new GHPoint(1, 1), new GHPoint(2, 2))))
                .isGreaterThan(1_500);
    }

    @Test
    void aMapInPiecesGetsATripWithinOne() {
        GraphHopper pieces = Maps.fromXml("""
                <osm version="0.6">
                  <node id="1" lat="1" lon="1"/><node id="2" lat="1" lon="1.001"/>
                  <node id="3" lat="1.01" lon="1"/><node id="4" lat="1.01" lon="1.001"/>
                  <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="primary"/><tag k="oneway" v="yes"/></way>
                  <way id="2"><nd ref="3"/><nd ref="4"/><tag k="highway" v="primary"/><tag k="oneway" v="yes"/></way>
                </osm>""");

        assertThat(metres(pieces, List.of())).isBetween(110.0, 112.0);
    }
}
