package org.kroutes.hopper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.graphhopper.GHRequest;
import com.graphhopper.GraphHopper;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.search.Algorithm;
import org.kroutes.search.Cost;
import org.kroutes.search.SearchOptions;
import org.kroutes.search.SearchResult;
import org.kroutes.search.core.LoopRule;
import org.kroutes.search.core.TimeDependentCost;
import org.kroutes.testing.Maps;
import org.kroutes.testing.RandomPoints;

/** The generators of choice sets on maps with turn restrictions, some of them via a way. */
class GeneratorsOnMapsTest {
    @ParameterizedTest
    @ValueSource(strings = {"milan.osm.pbf", "cobb-county.osm.pbf"})
    void routesAreLegalAndTheSameWithAHierarchy(String map) {
        GraphHopper hopper = Maps.real(map);
        KRoutes plain = new KRoutes(hopper);
        KRoutes prepared = new KRoutes(hopper);
        prepared.prepare("car", Cost.WEIGHT);
        RandomPoints points = new RandomPoints(hopper, 5);
        List<GHRequest> requests = Stream.generate(() -> new GHRequest(points.next(2)).setProfile("car"))
                .filter(request -> !hopper.route(request).hasErrors())
                .limit(8)
                .toList();
        for (GHRequest request : requests) {
            SearchOptions exact = SearchOptions.builder().cost(Cost.WEIGHT).k(1).build();
            double best = plain.route(request, exact).result().routes().get(0).cost();
            for (Algorithm algorithm : List.of(Algorithm.CHOICE_SET, Algorithm.LINK_PENALTY, Algorithm.BFS_LE)) {
                SearchOptions options =
                        SearchOptions.builder().algorithm(algorithm).k(10).build();
                SearchResult result = plain.route(request, options).result();
                Network network = result.network();
                assertThat(result.routes().get(0).cost()).isCloseTo(best, within(1e-6));
                for (Route route : result.routes()) {
                    assertThat(TimeDependentCost.fixed(network).cost(route.links()))
                            .isFinite();
                    assertThat(LoopRule.isLoopless(network, route.links())).isTrue();
                }
                assertThat(result.routes().stream()
                                .map(route -> Arrays.stream(route.links())
                                        .map(network::original)
                                        .boxed()
                                        .toList()))
                        .hasSize(10)
                        .doesNotHaveDuplicates();
                assertThat(prepared.route(request, options).result().routes()).isEqualTo(result.routes());
            }
        }
    }
}
