package org.kroutes.hopper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.graphhopper.GHRequest;
import com.graphhopper.GHResponse;
import com.graphhopper.GraphHopper;
import com.graphhopper.ResponsePath;
import com.graphhopper.json.Statement;
import com.graphhopper.util.CustomModel;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import com.graphhopper.util.exceptions.ConnectionNotFoundException;
import com.graphhopper.util.shapes.GHPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kroutes.graph.Route;
import org.kroutes.search.Algorithm;
import org.kroutes.search.Cost;
import org.kroutes.search.SearchOptions;
import org.kroutes.testing.Maps;
import org.kroutes.testing.RandomPoints;
import org.kroutes.testing.RealData;

class RealMapsTest {
    @ParameterizedTest
    @CsvSource({
        "zhongli-pingzhen,.osm.pbf,false", "milan,.osm.pbf,false", "monaco,.osm.gz,false",
        "zhongli-pingzhen,.osm.pbf,true", "milan,.osm.pbf,true", "monaco,.osm.gz,true"
    })
    void matchesTheReferenceAnswers(String map, String extension, boolean prepared) {
        KRoutes kroutes = new KRoutes(Maps.real(map + extension));
        if (prepared) {
            kroutes.prepare("car", Cost.DISTANCE);
        }
        assertThat(RealData.expected(map)).isNotEmpty();
        for (JsonNode query : RealData.expected(map)) {
            GHRequest request = request(
                    GHPoint.fromString(query.get("from").asText()),
                    GHPoint.fromString(query.get("to").asText()));
            for (Algorithm algorithm : List.of(Algorithm.YEN, Algorithm.MGF)) {
                SearchOptions options = SearchOptions.builder()
                        .algorithm(algorithm)
                        .k(query.get("k").asInt())
                        .build();
                assertThat(costs(kroutes.route(request, options)))
                        .as("%s from %s", algorithm, query.get("from"))
                        .containsExactly(RealData.costs(query), within(0.05));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"car,false", "car,true", "bike,false", "foot,false"})
    void theFirstRouteByWeightIsGraphHoppers(String profile, boolean customModel) {
        GraphHopper hopper = Maps.real("monaco.osm.gz", Maps.BIKE_AND_FOOT);
        KRoutes kroutes = new KRoutes(hopper);
        RandomPoints points = new RandomPoints(hopper, 1);
        Random random = new Random(1);
        for (int i = 0; i < 100; i++) {
            GHRequest request = new GHRequest(points.next(2 + i % 3)).setProfile(profile);
            if (i % 2 == 0) {
                request.setHeadings(random.doubles(request.getPoints().size(), 0, 360)
                        .boxed()
                        .toList());
            }
            if (customModel) {
                request.setCustomModel(new CustomModel()
                        .addToPriority(Statement.If("road_class == PRIMARY", Statement.Op.MULTIPLY, "0.3")));
                request.putHint("u_turn_costs", 20);
            }
            GHResponse theirs = hopper.route(request);
            if (!theirs.hasErrors()) {
                RoadRoutes ours = kroutes.route(
                        request, SearchOptions.builder().cost(Cost.WEIGHT).k(5).build());
                ResponsePath best = theirs.getBest();
                assertThat(costs(ours)[0]).as("%s", request).isCloseTo(best.getRouteWeight(), within(1e-3));
                assertThat(ours.path(0).getRouteWeight()).isCloseTo(best.getRouteWeight(), within(1e-3));
                assertThat(ours.path(0).getTime()).isEqualTo(best.getTime()).isEqualTo(ours.timeMillis(0));
                assertThat(ours.path(0).getInstructions().toString())
                        .isEqualTo(best.getInstructions().toString());
            }
        }
    }

    /** Short trips in valleys have long detours, which is where extra trees and dead-end probes come in. */
    @ParameterizedTest
    @CsvSource({"andorra.osm.pbf,DISTANCE", "monaco.osm.gz,WEIGHT"})
    void theTunedSearchesAgreeWithClassicYenOnHardPairs(String map, Cost cost) {
        GraphHopper hopper = Maps.real(map);
        KRoutes kroutes = new KRoutes(hopper);
        RandomPoints points = new RandomPoints(hopper, 2);
        SearchOptions.Builder options = SearchOptions.builder().cost(cost).k(40);
        int hard = 0;
        while (hard < Integer.getInteger("hard", 25)) {
            GHRequest request = new GHRequest(points.next(2)).setProfile("car");
            if (hopper.route(request).hasErrors()) {
                continue;
            }
            double[] yen = costs(
                    kroutes.route(request, options.algorithm(Algorithm.YEN).build()));
            if (yen.length < 40 || yen[39] > 3 * yen[0]) {
                hard++;
                for (Algorithm other : List.of(Algorithm.MGF, Algorithm.YEN_CLASSIC)) {
                    assertThat(costs(kroutes.route(
                                    request, options.algorithm(other).build())))
                            .as("%s %s", other, request)
                            .containsExactly(yen, within(1e-6));
                }
            }
        }
    }

    @Test
    void viaWayRestrictionsGiveNoRouteTwice() {
        GraphHopper hopper = Maps.real("cobb-county.osm.pbf");
        KRoutes kroutes = new KRoutes(hopper);
        RoadNetwork roads = kroutes.network("car", Cost.DISTANCE);
        Random random = new Random(1);
        int searched = 0;
        for (int link = 0; link < roads.linkCount(); link += 2) {
            if (roads.original(link) == link) {
                continue;
            }
            PointList line = roads.edge(link).fetchWayGeometry(FetchMode.ALL);
            GHPoint on = new GHPoint((line.getLat(0) + line.getLat(1)) / 2, (line.getLon(0) + line.getLon(1)) / 2);
            GHPoint near = nearby(roads, link, random);
            GHPoint other = nearby(roads, link, random);
            for (GHRequest request : List.of(request(on, near), request(near, on), request(near, other))) {
                try {
                    assertDistinctAndAsCheapAsGraphHopper(hopper, kroutes, request);
                    searched++;
                } catch (ConnectionNotFoundException e) {
                    assertThat(hopper.route(request).hasErrors()).isTrue();
                }
            }
        }
        assertThat(searched).isGreaterThan(100);
    }

    private static void assertDistinctAndAsCheapAsGraphHopper(GraphHopper hopper, KRoutes kroutes, GHRequest request) {
        SearchOptions.Builder options =
                SearchOptions.builder().cost(Cost.WEIGHT).k(20);
        RoadRoutes routes = kroutes.route(request, options.build());
        assertThat(IntStream.range(0, routes.size())
                        .mapToObj(i -> routes.points(i).toString()))
                .doesNotHaveDuplicates();
        assertThat(costs(routes)[0])
                .as("%s", request)
                .isCloseTo(hopper.route(request).getBest().getRouteWeight(), within(1e-3));
        assertThat(costs(kroutes.route(request, options.algorithm(Algorithm.MGF).build())))
                .containsExactly(costs(routes), within(1e-6));
    }

    /** A junction a short random walk away. */
    private static GHPoint nearby(RoadNetwork roads, int link, Random random) {
        int node = roads.tail(link);
        for (int step = 0; step < 8; step++) {
            List<Integer> neighbours = new ArrayList<>();
            for (int out = roads.firstOut(node); out >= 0; out = roads.nextOut(out)) {
                neighbours.add(roads.head(out));
            }
            node = neighbours.get(random.nextInt(neighbours.size()));
        }
        return new GHPoint(roads.lat(node), roads.lon(node));
    }

    private static GHRequest request(GHPoint from, GHPoint to) {
        return new GHRequest(from, to).setProfile("car");
    }

    private static double[] costs(RoadRoutes routes) {
        return routes.result().routes().stream().mapToDouble(Route::cost).toArray();
    }
}
