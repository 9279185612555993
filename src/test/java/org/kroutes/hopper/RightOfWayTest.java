package org.kroutes.hopper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.graphhopper.GHRequest;
import com.graphhopper.json.Statement;
import com.graphhopper.util.CustomModel;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.shapes.GHPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.kroutes.search.Cost;
import org.kroutes.search.SearchOptions;
import org.kroutes.search.core.Budget;
import org.kroutes.search.core.CostsFromSource;
import org.kroutes.search.core.Potential;
import org.kroutes.search.core.TimeDependentCost;
import org.kroutes.testing.Maps;

/**
 * Last-resort links and headings on a made-up map. Double lines are for destination traffic only; CD is one-way, so a
 * bike can be pushed from D to C. A road is named by its ends.
 *
 * <pre>
 *     E ------- F           M ------- N
 *     |         |           |         |
 * A - B == x == C -> D == J - K == z == L - O
 *     |    ‖    |    |
 *     |    y    |    |
 *     G ------- H -- I
 * </pre>
 */
class RightOfWayTest {
    private static final String NODES =
            "A0,0 B1,0 x2,0 C3,0 D4,0 J5,0 K6,0 z7,0 L8,0 O9,0 E1,1 F3,1 M6,1 N8,1 y2,-1 G1,-2 H3,-2 I4,-2";
    private static final String PUBLIC = "AB BE EF FC BG GH HC HI ID JK KM MN NL LO";
    private static final String RESTRICTED = "Bx xC xy DJ Kz zL";

    /** The penalty of car_turns is on the turn into a street, and that of car_links on the street itself. */
    private static final Consumer<ObjectNode> PROFILES = Maps.BIKE_AND_FOOT.andThen(section -> {
        ArrayNode profiles = (ArrayNode) section.get("profiles");
        ObjectNode turns = profiles.addObject().put("name", "car_turns");
        turns.putArray("custom_model_files").add("car.json").add("car_avoid_private_etc.json");
        turns.putObject("turn_costs").putArray("vehicle_types").add("motorcar");
        ObjectNode model = profiles.addObject().put("name", "car_links").putObject("custom_model");
        model.putArray("speed").addObject().put("if", "true").put("limit_to", "car_average_speed");
        ArrayNode priority = model.putArray("priority");
        priority.addObject().put("if", "!car_access").put("multiply_by", "0");
        priority.addObject().put("else_if", "road_access != YES").put("multiply_by", "0.5");
    });

    private static final KRoutes KROUTES = new KRoutes(Maps.fromXml(map(), PROFILES));

    private static String map() {
        StringBuilder xml = new StringBuilder("<?xml version='1.0'?><osm version='0.6'>");
        Stream.of(NODES.split(" ")).sorted().forEach(node -> {
            GHPoint at = point(node.substring(0, 1));
            xml.append("<node id='%d' lat='%s' lon='%s'/>".formatted((int) node.charAt(0), at.lat, at.lon));
        });
        int id = 0;
        for (String road : (PUBLIC + " CD " + RESTRICTED).split(" ")) {
            xml.append("<way id='%d'><nd ref='%d'/><nd ref='%d'/>"
                            .formatted(++id, (int) road.charAt(0), (int) road.charAt(1)))
                    .append("<tag k='highway' v='residential'/><tag k='name' v='" + road + "'/>")
                    .append(RESTRICTED.contains(road) ? "<tag k='access' v='destination'/>" : "")
                    .append(road.equals("CD") ? "<tag k='oneway' v='yes'/></way>" : "</way>");
        }
        return xml + "</osm>";
    }

    /** A node; or for several, their centre. So "AB" is the middle of that road, and "AAB" lies nearer to A. */
    private static GHPoint point(String nodes) {
        GHPoint centre = new GHPoint(0, 0);
        for (char node : nodes.toCharArray()) {
            String[] place = NODES.substring(NODES.indexOf(node) + 1).split("[, ]", -1);
            centre.lon += Integer.parseInt(place[0]) * 0.002 / nodes.length();
            centre.lat += Integer.parseInt(place[1]) * 0.002 / nodes.length();
        }
        return centre;
    }

    private static GHRequest request(String profile, String points) {
        return new GHRequest(
                        Stream.of(points.split(" ")).map(RightOfWayTest::point).toList())
                .setProfile(profile);
    }

    private static List<String> routes(GHRequest request, Cost cost) {
        RoadRoutes routes =
                KROUTES.route(request, SearchOptions.builder().cost(cost).k(100).build());
        List<String> all = new ArrayList<>();
        for (int i = 0; i < routes.size(); i++) {
            double ranked = routes.result().routes().get(i).cost();
            if (cost != Cost.WEIGHT) {
                double measured = cost == Cost.TIME
                        ? routes.path(i).getTime() / 1000.0
                        : routes.path(i).getDistance();
                assertThat(ranked).isCloseTo(measured, within(1e-6));
            }
            List<String> names =
                    routes.edges(i).stream().map(EdgeIteratorState::getName).toList();
            all.add(IntStream.range(0, names.size())
                    .filter(j -> j == 0 || !names.get(j).equals(names.get(j - 1)))
                    .mapToObj(names::get)
                    .collect(Collectors.joining(" ")));
        }
        return all;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            AB C   | AB BE EF FC, AB BG GH HC
            AB xy  | AB Bx xy, AB BE EF FC xC xy, AB BG GH HC xC xy
            xy AB  | xy Bx AB, xy xC FC EF BE AB, xy xC HC GH BG AB, xy xC CD ID HI GH BG AB
            Bx EF  | Bx BE EF, Bx xC FC EF, Bx BG GH HC FC EF, Bx xC HC GH BG BE EF, Bx xC CD ID HI GH BG BE EF
            ID LO  | ID DJ JK KM MN NL LO, ID HI HC CD DJ JK KM MN NL LO, ID HI GH BG BE EF FC CD DJ JK KM MN NL LO
            """)
    void restrictedStreetsServeOnlyToLeaveOrReachAPointOrWhereNoOtherRouteExists(String points, String expected) {
        List<String> legal = List.of(expected.split(", "));
        for (String profile : List.of("car_turns", "car_links", "bike")) {
            for (Cost cost : List.of(Cost.DISTANCE, Cost.TIME)) {
                assertThat(routes(request(profile, points), cost))
                        .as(profile)
                        .containsExactlyInAnyOrderElementsOf(legal);
            }
        }
    }

    @Test
    void eachLegOpensWhatItNeeds() {
        assertThat(routes(request("bike", "xy AB C"), Cost.DISTANCE))
                .hasSize(4 * 2)
                .allMatch(route -> !route.substring(route.indexOf("AB")).contains("x"));
    }

    @Test
    void costsThatABatchSharesDoNotHideWhatOneTripOpens() {
        SnappedPoints origin = KROUTES.snap(request("bike", "AB AB"), Cost.DISTANCE);
        SearchOptions options = SearchOptions.builder().k(100).build();
        int farEnd = KROUTES.snap(request("bike", "AB L"), Cost.DISTANCE).points()[1];
        try (CostsFromSource costs = new CostsFromSource(
                TimeDependentCost.fixed(origin.network()), origin.points()[0], Potential.NONE, Budget.unlimited())) {
            costs.growToNode(farEnd);
            GHRequest request = request("bike", "AB LO");
            assertThat(KROUTES.route(request, options, costs::bound).result().routes())
                    .hasSameElementsAs(KROUTES.route(request, options).result().routes());
        }
    }

    @Test
    void aProfileWithoutAPenaltyAndTheWeightKeepEveryLink() {
        assertThat(routes(request("car", "AB C"), Cost.DISTANCE).get(0)).isEqualTo("AB Bx xC");
        assertThat(routes(request("bike", "AB C"), Cost.WEIGHT)).contains("AB Bx xC", "AB BG GH HI ID CD");
    }

    @Test
    void aCustomModelMayLeaveOnlyTheLastResort() {
        GHRequest request = request("car_links", "AB C");
        CustomModel noPublicRoads =
                new CustomModel().addToPriority(Statement.If("road_access == YES", Statement.Op.MULTIPLY, "0"));
        assertThat(routes(
                        request.setPoints(List.of(point("B"), point("C"))).setCustomModel(noPublicRoads),
                        Cost.DISTANCE))
                .containsExactly("Bx xC");
    }

    @ParameterizedTest
    @EnumSource(Cost.class)
    void aHeadingNeverMakesATripImpossible(Cost cost) {
        List<String> places = List.of("AAB", "ABB", "CCD", "CDD", "xy", "EF", "DJ", "LO");
        for (String profile : List.of("car", "car_turns", "bike")) {
            for (String from : places) {
                for (String to : places) {
                    for (double start : new double[] {0, 90, 270}) {
                        GHRequest request = request(profile, from + " " + to + " ABB")
                                .setHeadings(List.of(start, 360 - Math.max(90, start), 90.0))
                                .putHint("pass_through", start == 90);
                        assertThat(KROUTES.route(
                                                request,
                                                SearchOptions.builder()
                                                        .cost(cost)
                                                        .k(1)
                                                        .build())
                                        .size())
                                .isOne();
                    }
                }
            }
        }
    }

    @Test
    void aHeadingIsKeptAtTheEndWhereItCannotBeAtTheStart() {
        GHRequest request = request("car", "AB EF").setHeadings(List.of(270.0, 270.0));
        assertThat(routes(request, Cost.DISTANCE)).isNotEmpty().allMatch(route -> route.endsWith("FC EF"));
    }

    @Test
    void aHeadingOpensNoLastResort() {
        assertThat(routes(request("bike", "CD H").setHeadings(List.of(270.0)), Cost.DISTANCE))
                .containsExactly("CD ID HI");
    }
}
