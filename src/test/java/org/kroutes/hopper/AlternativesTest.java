package org.kroutes.hopper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.kroutes.testing.Sketch.point;

import com.graphhopper.GHRequest;
import com.graphhopper.GraphHopper;
import com.graphhopper.ResponsePath;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.shapes.GHPoint;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kroutes.graph.DaySchedule;
import org.kroutes.graph.Route;
import org.kroutes.search.Algorithm;
import org.kroutes.search.Cost;
import org.kroutes.search.SearchOptions;
import org.kroutes.search.SearchResult;
import org.kroutes.search.core.LoopRule;
import org.kroutes.search.core.TimeDependentCost;
import org.kroutes.testing.GoodRoutes;
import org.kroutes.testing.Maps;
import org.kroutes.testing.RandomPoints;
import org.kroutes.testing.Sketch;

class AlternativesTest {
    private static final String MAIN = "highway=secondary";
    private static final SearchOptions FIVE = five(Algorithm.ALTERNATIVES).build();

    private static SearchOptions.Builder five(Algorithm algorithm) {
        return SearchOptions.builder().algorithm(algorithm).k(5);
    }

    private static List<String> roads(Sketch sketch, SearchOptions options, GHPoint... points) {
        KRoutes kroutes = new KRoutes(Maps.fromXml(sketch.toXml()));
        return roads(kroutes.route(new GHRequest(List.of(points)).setProfile("car"), options));
    }

    private static List<String> roads(RoadRoutes routes) {
        return IntStream.range(0, routes.size())
                .mapToObj(i -> routes.edges(i).stream()
                        .map(EdgeIteratorState::getName)
                        .distinct()
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    private static Sketch town(int west) {
        return new Sketch()
                .way("High", MAIN, west, 0, west, 300, west + 3000, 300, west + 3000, 0)
                .way("Low", MAIN, west, 0, west, -450, west + 3000, -450, west + 3000, 0)
                .way("End", MAIN, west + 3000, 0, west + 3300, 0);
    }

    @Test
    void neitherLayBysNorAFrontageRoadMakeAValleyAvoidable() {
        Sketch valley = town(12_000)
                .way("Valley", MAIN, 0, 0, 300, 0, 5000, 0, 6000, 0, 6500, 0, 8000, 0, 8600, 0, 12_000, 0)
                .way("Frontage", MAIN, 300, 0, 310, 15, 4990, 15, 5000, 0)
                .way("Rest", MAIN, 6000, 0, 6100, 60, 6400, 60, 6500, 0)
                .way("View", MAIN, 8000, 0, 8100, -70, 8500, -70, 8600, 0);
        assertThat(roads(valley, FIVE, point(100, 0), point(15_200, 0)))
                .containsExactly("Valley High End", "Valley Low End");
    }

    @Test
    void aLayByAloneIsNoAlternative() {
        Sketch valley = new Sketch()
                .way("Valley", MAIN, 0, 0, 6000, 0, 6500, 0, 12_000, 0)
                .way("Rest", MAIN, 6000, 0, 6100, 90, 6400, 90, 6500, 0)
                .way("Far", MAIN, 12_000, 0, 12_500, 0);
        assertThat(roads(valley, FIVE, point(100, 0), point(12_400, 0))).containsExactly("Valley Far");
    }

    @Test
    void aStreetBesideMostOfAShortTripIsOneThoughItLeavesTheRoadAndJoinsItAgain() {
        Sketch village = new Sketch()
                .way("Main", MAIN, -300, 0, 0, 0, 2000, 0, 2300, 0)
                .way("Side", MAIN, 0, 0, 100, 200, 1900, 200, 2000, 0);
        assertThat(roads(village, FIVE, point(-200, 0), point(2200, 0))).containsExactly("Main", "Main Side");
    }

    @Test
    void aFerryHidesNoDetourAndNoChoice() {
        Sketch island = town(6000)
                .way("Quay", MAIN, 0, 0, 300, 0)
                .way("Ferry", "route=ferry,motorcar=yes,duration=01:00", 300, 0, 6000, 0)
                .way("Coast", MAIN, 6000, 0, 5900, 2500, 9100, 2500, 9000, 0);
        assertThat(roads(island, FIVE, point(100, 0), point(9200, 0)))
                .containsExactly("Quay Ferry High End", "Quay Ferry Low End");
    }

    @Test
    void aMotorwayIsNotLeftEvenForSlipRoadsThatAreCheaper() {
        Sketch country = new Sketch()
                .way("Start", MAIN, -300, 0, 0, 0)
                .way("End", MAIN, 9000, 0, 9300, 0)
                .way("North", "highway=motorway", 0, 0, 0, 300, 9000, 300, 9000, 0)
                .way(
                        "South",
                        "highway=motorway",
                        0,
                        0,
                        0,
                        -600,
                        4000,
                        -600,
                        4500,
                        -950,
                        5000,
                        -600,
                        9000,
                        -600,
                        9000,
                        0)
                .way("Slip", "highway=motorway_link,maxspeed=110", 4000, -600, 5000, -600);
        GHPoint[] ends = {point(-200, 0), point(9200, 0)};
        assertThat(roads(country, five(Algorithm.DIVERSE).cost(Cost.WEIGHT).build(), ends))
                .contains("Start South Slip End");
        assertThat(roads(country, FIVE, ends)).containsExactly("Start North End", "Start South End");
    }

    @Test
    void noAlternativeTurnsRoundOnADualCarriageway() {
        String oneWay = MAIN + ",oneway=yes";
        Sketch suburb = new Sketch()
                .way("Start", MAIN, -300, 0, 0, 0)
                .way("Direct", MAIN, 0, 0, 0, 300, 4000, 300, 4000, 15)
                .way("Outward", oneWay, 0, 0, 100, -100, 3900, -100, 3950, 0, 4400, 0)
                .way("Gap", oneWay, 4400, 0, 4400, 15)
                .way("Back", oneWay, 4400, 15, 4000, 15)
                .way("End", MAIN, 4000, 15, 3800, 150);
        GHPoint[] ends = {point(-200, 0), point(3850, 116)};
        assertThat(roads(suburb, five(Algorithm.DIVERSE).build(), ends)).hasSize(2);
        assertThat(roads(suburb, FIVE, ends)).containsExactly("Start Direct End");
    }

    @Test
    void aStreetDrawnTwiceIsOneRoadButItsMirrorImageIsAnother() {
        Sketch twice = new Sketch()
                .way("Crescent", MAIN, 0, 0, 500, 200, 1000, 0)
                .way("Crescent", MAIN, 1000, 0, 500, 200, 0, 0)
                .way("Mirror", MAIN, 0, 0, 500, -200, 1000, 0);
        assertThat(roads(twice, five(Algorithm.DIVERSE).build(), point(0, 0), point(1000, 0)))
                .containsExactlyInAnyOrder("Crescent", "Mirror");
    }

    @Test
    void aDepartureTimeRanksAndLimitsThem() {
        Sketch sketch =
                town(0).way("Start", MAIN, -300, 0, 0, 0).way("Ring", "highway=primary", 0, 0, 1500, 20, 3000, 0);
        RoadSpeeds jam = RoadSpeeds.builder()
                .roadClass(RoadClass.PRIMARY, DaySchedule.EMPTY.withSpeed(7 * 3600, 9 * 3600, 10))
                .build();
        KRoutes kroutes = new KRoutes(Maps.fromXml(sketch.toXml()), jam);
        for (List<GHPoint> points : List.of(
                List.of(point(-200, 0), point(3200, 0)), List.of(point(-200, 0), point(-100, 0), point(3200, 0)))) {
            GHRequest request = new GHRequest(points).setProfile("car");
            SearchOptions.Builder options = five(Algorithm.ALTERNATIVES);
            RoadRoutes early = kroutes.route(
                    request, options.departureTime(LocalTime.of(5, 0)).build());
            RoadRoutes jammed = kroutes.route(
                    request, options.departureTime(LocalTime.of(8, 0)).build());
            assertThat(roads(early)).startsWith("Start Ring End", "Start High End");
            assertThat(roads(jammed)).containsExactly("Start High End", "Start Low End");
            assertThat(jammed.result().routes().get(1).cost()).isCloseTo(jammed.timeMillis(1) / 1000.0, within(0.01));
        }
    }

    /** With a hierarchy, the longer of these trips take their corridor from it. */
    @ParameterizedTest
    @CsvSource({"milan,false", "milan,true", "cobb-county,true"})
    void onRealMapsTheyAreLegalAndNearlyAllGood(String map, boolean prepared) {
        GraphHopper hopper = Maps.real(map + ".osm.pbf");
        KRoutes kroutes = new KRoutes(hopper);
        if (prepared) {
            kroutes.prepare("car", Cost.WEIGHT);
        }
        RandomPoints points = new RandomPoints(hopper, 7);
        int trips = 0;
        int offered = 0;
        int good = 0;
        while (trips < 25) {
            GHRequest request = new GHRequest(points.next(2)).setProfile("car");
            var theirs = hopper.route(request);
            if (theirs.hasErrors() || theirs.getBest().getDistance() < 6000) {
                continue;
            }
            RoadRoutes routes = kroutes.route(request, FIVE);
            List<ResponsePath> paths = routes.toResponse().getAll();
            assertThat(paths.get(0).getRouteWeight()).isCloseTo(theirs.getBest().getRouteWeight(), within(1e-3));
            assertThat(paths)
                    .allMatch(path -> path.getTime() <= 1.4 * paths.get(0).getTime() + 1);
            assertLegal(routes.result());
            assertLegal(kroutes.route(
                            request, five(Algorithm.DIVERSE).cost(Cost.WEIGHT).build())
                    .result());
            trips++;
            offered += paths.size();
            good += GoodRoutes.count(paths, theirs.getBest());
        }
        assertThat(good).isGreaterThan(3 * trips).isGreaterThanOrEqualTo((int) (0.9 * offered));
    }

    private static void assertLegal(SearchResult result) {
        for (Route route : result.routes()) {
            for (int i = 1; i < route.size(); i++) {
                assertThat(result.network().tail(route.link(i)))
                        .isEqualTo(result.network().head(route.link(i - 1)));
            }
            assertThat(TimeDependentCost.fixed(result.network()).cost(route.links()))
                    .isCloseTo(route.cost(), within(1e-6));
            assertThat(LoopRule.isLoopless(result.network(), route.links())).isTrue();
            assertThat(route.cost())
                    .isLessThanOrEqualTo(1.4000001 * result.routes().get(0).cost());
        }
    }
}
