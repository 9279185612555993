package org.kroutes.hopper;

import static org.assertj.core.api.Assertions.assertThat;

import com.graphhopper.GHRequest;
import com.graphhopper.GraphHopper;
import java.util.List;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kroutes.graph.Route;
import org.kroutes.search.Algorithm;
import org.kroutes.search.SearchOptions;
import org.kroutes.testing.Maps;
import org.kroutes.testing.PoisonedPools;

/** No answer depends on earlier requests. */
@Isolated
class RequestOrderTest {
    @ParameterizedTest
    @ValueSource(strings = {"none", "auto", "car:weight"})
    void aDriveAcrossMilanIsTheSameAfterAWalk(String prepare) {
        GraphHopper hopper = Maps.real("milan.osm.pbf", Maps.BIKE_AND_FOOT);
        GHRequest walk = new GHRequest(45.43, 9.12, 45.52, 9.3).setProfile("foot");
        GHRequest drive = new GHRequest(45.443399, 9.190696, 45.530183, 9.370242).setProfile("car");
        List<Route> expected = PoisonedPools.withNewArrays(() -> routes(new KRoutes(hopper).prepare(prepare), drive));
        assertThat(expected).hasSizeGreaterThan(1);

        KRoutes kroutes = new KRoutes(hopper).prepare(prepare);
        List<Route> walks = routes(kroutes, walk);
        assertThat(routes(kroutes, drive)).isEqualTo(expected);
        try (PoisonedPools ignored = PoisonedPools.open()) {
            assertThat(routes(kroutes, walk)).isEqualTo(walks);
            assertThat(routes(kroutes, drive)).isEqualTo(expected);
        }
    }

    private static List<Route> routes(KRoutes kroutes, GHRequest request) {
        SearchOptions options =
                SearchOptions.builder().algorithm(Algorithm.ALTERNATIVES).k(5).build();
        return kroutes.route(request, options).result().routes();
    }
}
