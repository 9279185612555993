package org.kroutes.hopper.load;

import static org.assertj.core.api.Assertions.assertThat;

import com.graphhopper.GHRequest;
import com.graphhopper.GraphHopper;
import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.util.AllEdgesIterator;
import com.graphhopper.util.shapes.GHPoint;
import java.util.Collection;
import org.junit.jupiter.api.Test;
import org.kroutes.testing.Maps;

class SampleTownTest {
    private final GraphHopper town = Maps.sampleTown();

    @Test
    void hasTheSizeOfThePapersNetwork() {
        BooleanEncodedValue access = town.getEncodingManager().getBooleanEncodedValue("car_access");
        int links = 0;
        for (AllEdgesIterator edge = town.getBaseGraph().getAllEdges(); edge.next(); ) {
            links += (edge.get(access) ? 1 : 0) + (edge.getReverse(access) ? 1 : 0);
        }

        assertThat(town.getBaseGraph().getNodes()).isEqualTo(138);
        assertThat(links).isEqualTo(435);
        assertThat(town.getBaseGraph().getTurnCostStorage().getTurnCostsCount()).isGreaterThanOrEqualTo(5);
    }

    @Test
    void connectsAllItsPlaces() {
        Collection<GHPoint> places =
                Maps.sampleTownMap().info().places().byName().values();

        assertThat(places).hasSizeGreaterThan(1);
        for (GHPoint from : places) {
            for (GHPoint to : places) {
                assertThat(town.route(new GHRequest(from, to).setProfile("car")).getErrors())
                        .isEmpty();
            }
        }
    }
}
