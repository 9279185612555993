package org.kroutes.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kroutes.server.Requests.MILL;
import static org.kroutes.server.Requests.SCHOOL;
import static org.kroutes.server.Requests.TEMPLE;
import static org.kroutes.server.Requests.TRIP;
import static org.kroutes.server.Requests.body;
import static org.kroutes.server.Requests.costs;
import static org.kroutes.server.Requests.ok;
import static org.kroutes.server.Requests.paths;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.graphhopper.GHRequest;
import com.graphhopper.GHResponse;
import com.graphhopper.ResponsePath;
import com.graphhopper.api.GraphHopperWeb;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kroutes.search.Algorithm;
import org.kroutes.testing.TestServer;

class EndpointTest {
    private final TestServer server = TestServer.sampleTown();

    @Test
    void defaultsAreThreeShortestRoutesByYen() {
        JsonNode answer = ok(server.get("/kroutes?" + TRIP));
        assertThat(answer.get("kroutes").toString())
                .startsWith("{\"algorithm\":\"yen\",\"cost\":\"distance\",\"exact\":true,\"stopped\":\"k\",");
        assertThat(answer.get("paths").findValuesAsText("rank")).containsExactly("1", "2", "3");
        assertThat(answer.at("/paths/0/stretch").asDouble()).isEqualTo(1);
        assertThat(answer.at("/paths/0/overlap").asDouble()).isEqualTo(1);
        assertThat(answer.at("/paths/1/overlap").asDouble()).isLessThan(1);
        assertThat(answer.at("/paths/2/cost")).isEqualTo(answer.at("/paths/2/distance"));
    }

    @ParameterizedTest
    @EnumSource
    void getPostAndPrefixedRouteAgree(Algorithm algorithm) {
        JsonNode expected = paths(server.get("/kroutes?" + TRIP + "&k=4&algorithm=" + algorithm));
        assertThat(expected.size()).isBetween(2, 4);
        String prefixed = "'kroutes.k':4,'kroutes.algorithm':'" + algorithm + "'";
        assertThat(List.of(
                        server.post("/kroutes", body("'k':4,'algorithm':'" + algorithm + "'")),
                        server.post("/kroutes", body("'k':4.0,'algorithm':'" + algorithm + "'")),
                        server.post("/kroutes?k=4&key=", body("'algorithm':'" + algorithm + "','locale':null")),
                        server.get("/route?" + TRIP + "&algorithm=astar&kroutes.k=4&kroutes.algorithm=" + algorithm),
                        server.post(
                                "/route",
                                body("'algorithm':'alternative_route','alternative_route.max_paths':2," + prefixed))))
                .allSatisfy(reply -> assertThat(paths(reply)).isEqualTo(expected));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                TRIP,
                TRIP + "&details=street_name&details=time&details=road_class&locale=de",
                TRIP + "&points_encoded=false&way_point_max_distance=0",
                TRIP + "&points_encoded_multiplier=1e6&instructions=false",
                TRIP + "&calc_points=false&snap_prevention=",
                TRIP + "&heading=270&snap_prevention=bridge&point_hint=&point_hint=Eastern",
                MILL + "&" + TEMPLE + "&" + SCHOOL + "&profile=car&details=leg_time"
            })
    void theBestRouteByWeightIsThatOfRoute(String query) {
        assertSamePath(
                paths(server.get("/kroutes?cost=weight&" + query)).get(0),
                paths(server.get("/route?" + query)).get(0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'elevation':true,'points_encoded_multiplier':1e6,'snap_preventions':['ferry'],'details':['max_speed']",
                "'point_hints':[null,'Eastern']",
                "'ch.disable':true,'custom_model':{'priority':[{'if':'road_class == PRIMARY','multiply_by':0.1}]}"
            })
    void soItIsForAPost(String fields) {
        assertSamePath(
                paths(server.post("/kroutes", body("'cost':'weight'," + fields)))
                        .get(0),
                paths(server.post("/route", body(fields))).get(0));
    }

    private static void assertSamePath(JsonNode ours, JsonNode stock) {
        assertThat(((ObjectNode) ours).remove(List.of("rank", "cost", "stretch", "overlap")))
                .isEqualTo(stock);
    }

    @Test
    void routeWithoutOurOptionsIsUntouchedAndHasNoLimitOnItsBody() {
        String padded = body("'k':5,'note':'kroutes.k " + "x".repeat(300_000) + "'");
        JsonNode answer = ok(server.post("/route", padded));
        assertThat(answer.has("kroutes")).isFalse();
        assertThat(answer.get("paths")).isEqualTo(paths(server.get("/route?" + TRIP)));
    }

    @Test
    void theStretchLimitEndsTheList() {
        JsonNode answer = ok(server.get("/kroutes?" + TRIP + "&k=1000&max_stretch=1.03&calc_points=false"));
        assertThat(answer.at("/kroutes/stopped").asText()).isEqualTo("max_stretch");
        assertThat(answer.findValues("stretch")).isNotEmpty().allMatch(stretch -> stretch.asDouble() <= 1.03);
    }

    @Test
    void startEqualToEndIsOneEmptyRoute() {
        assertThat(costs(server.get("/kroutes?profile=car&" + MILL + "&" + MILL)))
                .containsExactly(0.0);
    }

    @Test
    void aLongAnswerArrivesWhole() {
        assertThat(costs(server.get("/kroutes?" + TRIP + "&k=1000")))
                .hasSize(1000)
                .isSorted();
    }

    @ParameterizedTest
    @CsvSource({"/kroutes,k,true", "/kroutes,k,false", "/route,kroutes.k,true", "/route,kroutes.k,false"})
    void graphHoppersJavaClientGetsKRoutes(String path, String option, boolean post) {
        GHRequest request = new GHRequest(23.494633, 122.486591, 23.507232, 122.511458)
                .setProfile("car")
                .setPathDetails(List.of("street_name"))
                .putHint(option, 7);
        GHResponse response = new GraphHopperWeb(server.uri(path).toString())
                .setPostRequest(post)
                .route(request);
        assertThat(response.getErrors()).isEmpty();
        assertThat(response.getAll())
                .extracting(ResponsePath::getDistance)
                .isEqualTo(costs(server.get("/kroutes?" + TRIP + "&k=7")));
        assertThat(response.getAll()).allSatisfy(route -> {
            assertThat(route.getInstructions()).hasSizeGreaterThan(2);
            assertThat(route.getPathDetails().get("street_name")).isNotEmpty();
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"/info", "/health", "/nearest?" + MILL, "/maps/", "/mvt/14/13767/7091.mvt", "/i18n/en"})
    void graphHoppersOwnEndpointsStay(String path) {
        assertThat(server.get(path).status()).isEqualTo(200);
    }

    @Test
    void pagesOfOtherSitesMayCall() {
        assertThat(server.get("/kroutes?" + TRIP).header("Access-Control-Allow-Origin"))
                .isEqualTo("*");
    }
}
