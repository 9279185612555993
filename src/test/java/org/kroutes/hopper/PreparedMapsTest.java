package org.kroutes.hopper;

import static com.graphhopper.json.Statement.If;
import static com.graphhopper.json.Statement.Op.LIMIT;
import static com.graphhopper.json.Statement.Op.MULTIPLY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.graphhopper.GHRequest;
import com.graphhopper.GraphHopper;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.util.CustomModel;
import com.graphhopper.util.shapes.GHPoint;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kroutes.graph.DaySchedule;
import org.kroutes.graph.Route;
import org.kroutes.search.Algorithm;
import org.kroutes.search.Cost;
import org.kroutes.search.RouteSearch;
import org.kroutes.search.SearchOptions;
import org.kroutes.search.SearchResult;
import org.kroutes.search.core.Budget;
import org.kroutes.search.core.CostsFromSource;
import org.kroutes.search.core.Potential;
import org.kroutes.search.core.Prepared;
import org.kroutes.search.core.Query;
import org.kroutes.search.core.TimeDependentCost;
import org.kroutes.testing.Maps;
import org.kroutes.testing.RandomPoints;

/** A hierarchy changes no cost, on maps with turn restrictions and under all that a request can change. */
class PreparedMapsTest {
    /** Made up: at night some roads are far quicker than the profile thinks. */
    private static final RoadSpeeds SPEEDS = RoadSpeeds.builder()
            .roadClass(RoadClass.PRIMARY, DaySchedule.EMPTY.withSpeed(7 * 3600, 9 * 3600, 12))
            .roadClass(RoadClass.RESIDENTIAL, DaySchedule.EMPTY.withSpeed(0, 8 * 3600, 55))
            .build();

    private static final List<CustomModel> MODELS = List.of(
            new CustomModel().addToPriority(If("road_class == PRIMARY", MULTIPLY, "0.3")),
            new CustomModel().addToSpeed(If("true", LIMIT, "35")),
            new CustomModel().addToPriority(If("road_class == SECONDARY", MULTIPLY, "3")),
            new CustomModel().addToSpeed(If("road_class == TERTIARY", List.of(If("true", MULTIPLY, "2.5")))),
            new CustomModel().addToSpeed(If("road_class == TERTIARY", MULTIPLY, "0.1 * car_average_speed")),
            new CustomModel().setDistanceInfluence(15d));

    @ParameterizedTest
    @CsvSource({"milan,WEIGHT", "milan,TIME", "cobb-county,DISTANCE", "cobb-county,WEIGHT", "cobb-county,TIME"})
    void routesCostTheSameWithAndWithout(String map, Cost cost) {
        GraphHopper hopper = Maps.real(map + ".osm.pbf");
        KRoutes plain = new KRoutes(hopper, SPEEDS).prepare("none");
        KRoutes prepared = new KRoutes(hopper, SPEEDS);
        prepared.prepare("car", cost);
        RandomPoints points = new RandomPoints(hopper, 4);
        Random random = new Random(4);
        int compared = 0;
        for (int i = 0; i < 28; i++) {
            GHRequest request = request(points, random, i);
            if (hopper.route(request).hasErrors()) {
                continue;
            }
            SearchOptions.Builder options = SearchOptions.builder().cost(cost).k(25);
            if (cost == Cost.TIME && request.getPoints().size() == 2) {
                options.departureTime(LocalTime.of(6, 50).plusMinutes(random.nextInt(80)));
            } else if (random.nextBoolean()) {
                options.algorithm(Algorithm.MGF);
            }
            assertThat(costs(prepared.route(request, options.build()).result()))
                    .as("request %d", i)
                    .containsExactly(costs(plain.route(request, options.build()).result()), within(1e-6));
            if (i < 7) {
                // A metric knows no turns, and a heading often forces a way round the block.
                assertBoundsHold(
                        prepared.snap(request, cost), request.getHeadings().isEmpty());
            }
            compared++;
        }
        assertThat(compared).isGreaterThan(20);
    }

    /** Snapped points cut edges, also those of other legs, and headings and curbs change the virtual edges. */
    @ParameterizedTest
    @CsvSource({"milan,WEIGHT", "cobb-county,DISTANCE"})
    void virtualEdgesChangeNoCost(String map, Cost cost) {
        GraphHopper hopper = Maps.real(map + ".osm.pbf");
        KRoutes kroutes = new KRoutes(hopper);
        KRoutes unprepared = new KRoutes(hopper).prepare("none");
        RandomPoints points = new RandomPoints(hopper, 5);
        Random random = new Random(5);
        SearchOptions options = SearchOptions.builder().cost(cost).k(25).build();
        for (int i = 0; i < 60; i++) {
            List<GHPoint> stops = new ArrayList<>(points.next(2 + i % 3));
            if (i % 5 == 0) {
                stops.add(1, new GHPoint(stops.get(0).lat + 1e-4, stops.get(0).lon));
            }
            GHRequest request = new GHRequest(stops).setProfile("car");
            if (i % 4 == 0) {
                request.setHeadings(List.of(random.nextDouble(360)));
            } else if (i % 4 == 1) {
                request.setCurbsides(Collections.nCopies(stops.size(), "right")).putHint("curbside_strictness", "soft");
            }
            SnappedPoints trip = kroutes.snap(request, cost);
            RoadNetwork network = trip.network();
            assertThat(Prepared.of(network).potentials(null, false).areTight()).isTrue();
            SearchResult steered = RouteSearch.find(network, trip.points(), options, null);
            SearchResult plain =
                    RouteSearch.find(unprepared.snap(request, cost).network(), trip.points(), options, null);
            assertThat(costs(steered)).as("request %d", i).containsExactly(costs(plain), within(1e-6));
        }
    }

    private static GHRequest request(RandomPoints points, Random random, int number) {
        List<GHPoint> stops = new ArrayList<>(points.next(2 + random.nextInt(2)));
        if (number % 5 == 0) {
            // Mostly on the same edge as the start.
            stops.add(1, new GHPoint(stops.get(0).lat + 1e-4, stops.get(0).lon));
        }
        GHRequest request = new GHRequest(stops).setProfile("car");
        if (number % 7 < MODELS.size()) {
            request.setCustomModel(MODELS.get(number % 7));
        }
        if (number % 4 == 0) {
            request.setHeadings(List.of(random.nextDouble(360))).putHint("u_turn_costs", 20);
        }
        return request;
    }

    private static void assertBoundsHold(SnappedPoints trip, boolean tight) {
        RoadNetwork network = trip.network();
        int source = trip.points()[0];
        Query query = new Query(
                network,
                source,
                trip.points()[1],
                1,
                TimeDependentCost.fixed(network),
                Budget.unlimited(),
                Prepared.of(network).potentials(null, false));
        int loose = 0;
        try (Potential potential = query.fromSource();
                CostsFromSource exact =
                        new CostsFromSource(query.costFunction(), source, Potential.NONE, query.budget())) {
            for (int node = network.nodeCount() - 1; node >= 0; node--) {
                double cost = exact.growToNode(node);
                assertThat(potential.leastCost(node)).isLessThanOrEqualTo(cost);
                loose += potential.leastCost(node) < 0.99 * cost ? 1 : 0;
            }
        }
        if (tight) {
            assertThat(loose).isLessThan(network.nodeCount() / 10);
        }
    }

    private static double[] costs(SearchResult result) {
        return result.routes().stream().mapToDouble(Route::cost).toArray();
    }
}
