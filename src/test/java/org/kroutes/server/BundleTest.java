package org.kroutes.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kroutes.server.Requests.MILL;
import static org.kroutes.server.Requests.SCHOOL;
import static org.kroutes.server.Requests.TRIP;
import static org.kroutes.server.Requests.assertRefused;
import static org.kroutes.server.Requests.costs;
import static org.kroutes.server.Requests.paths;

import com.fasterxml.jackson.databind.JsonNode;
import com.graphhopper.application.GraphHopperServerConfiguration;
import com.graphhopper.http.GHRequestTransformer;
import com.graphhopper.http.GraphHopperBundle;
import com.graphhopper.http.ProfileResolver;
import com.graphhopper.util.PMap;
import io.dropwizard.core.Application;
import io.dropwizard.core.setup.Bootstrap;
import io.dropwizard.core.setup.Environment;
import java.io.IOException;
import java.util.List;
import org.glassfish.hk2.utilities.binding.AbstractBinder;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.kroutes.hopper.load.PreparedMap;
import org.kroutes.testing.TestServer;

/** The bundle in someone else's GraphHopper application, with settings other than the defaults. */
class BundleTest {
    private static TestServer server;

    private static final class Host extends Application<GraphHopperServerConfiguration> {
        @Override
        public void initialize(Bootstrap<GraphHopperServerConfiguration> bootstrap) {
            bootstrap.addBundle(new GraphHopperBundle());
            bootstrap.addBundle(new KRoutesBundle());
        }

        @Override
        public void run(GraphHopperServerConfiguration configuration, Environment environment) {
            GHRequestTransformer transformer = request -> {
                if (request.getHints().getBool("faulty", false)) {
                    request.setPointHints(null); // A fault that shows only within the search.
                }
                return request.getHints().getBool("german", false) ? request.setLocale("de") : request;
            };
            ProfileResolver resolver = new ProfileResolver(List.of()) {
                @Override
                protected String doResolveProfile(String name, PMap hints) {
                    return name.equals("taxi") ? "car" : name;
                }
            };
            environment.jersey().register(new AbstractBinder() {
                @Override
                protected void configure() {
                    bind(transformer).to(GHRequestTransformer.class).ranked(1);
                    bind(resolver).to(ProfileResolver.class).ranked(1);
                }
            });
        }
    }

    @BeforeAll
    static void start() throws IOException {
        PreparedMap map = TestServer.prepare(
                "sample-town",
                section -> section.put("kroutes.max_k", 5)
                        .put("kroutes.max_points", 2)
                        .put("kroutes.extra_hints", "german, faulty")
                        .put("kroutes.travel_times", "osm/sample-town-rush-hour.csv")
                        .put("routing.snap_preventions_default", "lava"));
        server = new TestServer(KRoutesServer.start(new Host(), ServerConfig.parse(map.config(), 0)));
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void theApplicationsResolverAndTransformerApply() {
        JsonNode paths =
                paths(server.get("/kroutes?" + MILL + "&" + SCHOOL + "&profile=taxi&german=true&snap_prevention="));
        assertThat(paths).hasSize(3).allMatch(path -> path.toString().contains("Ziel erreicht"));
    }

    @Test
    void aCustomModelIsBlamedForItsOwnFaultsOnly() {
        String model =
                "'snap_preventions':[],'cost':'weight','custom_model':{'priority':[{'if':'%s','multiply_by':'0.5'}]}";
        String sound = model.formatted("road_class == PRIMARY");
        assertThat(paths(server.post("/kroutes", Requests.body(sound)))).hasSize(3);
        assertThat(server.post("/kroutes", Requests.body(sound + ",'faulty':true"))
                        .status())
                .isEqualTo(500);
        assertRefused(
                server.post("/kroutes", Requests.body(model.formatted("osm_way_id / (osm_way_id - osm_way_id) > 1"))),
                400,
                "custom_model cannot be applied");
    }

    @Test
    void theDefaultSnapPreventionsApplyUnlessTheRequestHasItsOwn() {
        assertRefused(server.get("/kroutes?" + TRIP), 400, "lava");
        assertRefused(server.post("/kroutes", Requests.body("")), 400, "lava");
        assertThat(paths(server.post("/kroutes", Requests.body("'snap_preventions':[]"))))
                .hasSize(3);
    }

    @Test
    void theConfiguredLimitsHoldAndAreDescribed() {
        assertRefused(server.get("/kroutes?" + TRIP + "&k=6"), 400, "at most 5");
        assertRefused(server.get("/kroutes?" + TRIP + "&" + MILL), 400, "at most 2");
        assertThat(server.get("/kroutes/openapi.json")
                        .json()
                        .at("/components/schemas/K/maximum")
                        .asInt())
                .isEqualTo(5);
    }

    @Test
    void theRushHourTakesLonger() {
        String query = "/kroutes?" + TRIP + "&snap_prevention=&departure_time=";
        assertThat(costs(server.get(query + "08:00")).get(0))
                .isGreaterThan(costs(server.get(query + "12:00")).get(0));
        assertRefused(server.get(query + "08:00&algorithm=mgf"), 400, "departure_time needs algorithm");
    }
}
