package org.kroutes.search.classic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.kroutes.search.classic.ClassicAlgorithmsTest.routes;

import com.fasterxml.jackson.databind.JsonNode;
import com.graphhopper.GHRequest;
import com.graphhopper.GraphHopper;
import com.graphhopper.util.shapes.GHPoint;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.hopper.KRoutes;
import org.kroutes.hopper.SnappedPoints;
import org.kroutes.search.Cost;
import org.kroutes.search.RouteSearch;
import org.kroutes.search.SearchOptions;
import org.kroutes.search.core.LoopRule;
import org.kroutes.testing.Maps;
import org.kroutes.testing.RealData;

class ClassicOnMapsTest {
    @Test
    void yenMatchesTheReferenceAnswersOnMonaco() {
        KRoutes kroutes = new KRoutes(Maps.real("monaco.osm.gz"));
        List<JsonNode> queries = RealData.expected("monaco");
        assertThat(queries).isNotEmpty();
        for (JsonNode query : queries) {
            GHPoint from = GHPoint.fromString(query.get("from").asText());
            GHPoint to = GHPoint.fromString(query.get("to").asText());
            SnappedPoints trip = kroutes.snap(new GHRequest(from, to).setProfile("car"), Cost.DISTANCE);
            List<Route> found = routes(
                    ClassicYen::new,
                    trip.network(),
                    trip.points()[0],
                    trip.points()[1],
                    query.get("k").asInt());

            assertThat(costs(found)).containsExactly(RealData.costs(query), within(0.05));
        }
    }

    /** Short trips across the links that via-way restrictions have copied. */
    @Test
    void restrictionCopiesNeitherLoopNorRepeatARoute() {
        GraphHopper hopper = Maps.real("cobb-county.osm.pbf");
        Network network = new KRoutes(hopper).network("car", Cost.DISTANCE);
        int[] copies = IntStream.range(0, network.linkCount())
                .filter(link -> network.original(link) != link && Double.isFinite(network.cost(link)))
                .limit(25)
                .toArray();
        assertThat(copies).isNotEmpty();
        for (int copy : copies) {
            int from = network.tail(network.firstIn(network.tail(copy)));
            int to = network.head(network.firstOut(network.head(copy)));
            if (from != to) {
                List<Route> exact = RouteSearch.find(
                                network, from, to, SearchOptions.builder().k(6).build())
                        .routes();

                assertThat(costs(routes(ClassicYen::new, network, from, to, 6)))
                        .containsExactly(costs(exact), within(1e-6));
                assertThat(routes(GeneralizedFloyd::modified, network, from, to, 3))
                        .doesNotHaveDuplicates()
                        .allMatch(route -> LoopRule.isLoopless(network, route.links()))
                        .allMatch(route -> network.original(route.link(0)) == route.link(0));
            }
        }
    }

    private static double[] costs(List<Route> routes) {
        return routes.stream().mapToDouble(Route::cost).toArray();
    }
}
