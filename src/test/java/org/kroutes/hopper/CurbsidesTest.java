package org.kroutes.hopper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.graphhopper.GHRequest;
import com.graphhopper.GHResponse;
import com.graphhopper.GraphHopper;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import com.graphhopper.util.shapes.GHPoint;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kroutes.search.Cost;
import org.kroutes.search.SearchOptions;
import org.kroutes.testing.Maps;

/** Curbsides on the roads of via-way restrictions, which GraphHopper stores more than once. */
class CurbsidesTest {
    private static final List<String> SIDES = List.of("left", "right", "any");

    private final GraphHopper hopper = Maps.real("cobb-county.osm.pbf", Maps.BIKE_AND_FOOT);
    private final KRoutes kroutes = new KRoutes(hopper);

    @Test
    void aCurbOnACopiedEdgeIsReached() {
        GHRequest request = new GHRequest(33.9030, -84.4900, 33.905029, -84.489167)
                .setProfile("car")
                .setCurbsides(List.of("any", "left"));
        assertThat(kroutes.route(request, SearchOptions.builder().build()).distance(0))
                .isCloseTo(332, within(1.0));
    }

    @Test
    void theFirstRouteIsGraphHoppersBesideEveryCopiedEdge() {
        RoadNetwork roads = kroutes.network("car", Cost.WEIGHT);
        int[] copies = IntStream.range(0, roads.linkCount())
                .filter(link -> roads.original(link) != link)
                .toArray();
        SearchOptions options = SearchOptions.builder().cost(Cost.WEIGHT).build();
        Random random = new Random(1);
        int compared = 0;
        for (int link : copies) {
            List<GHPoint> points =
                    List.of(beside(roads, link, random), beside(roads, copies[random.nextInt(copies.length)], random));
            GHRequest request = new GHRequest(points)
                    .setProfile("car")
                    .setCurbsides(List.of(SIDES.get(random.nextInt(3)), SIDES.get(random.nextInt(3))));
            GHResponse theirs = hopper.route(request);
            if (!theirs.hasErrors() && theirs.getBest().getDistance() > 0) {
                assertThat(kroutes.route(request, options)
                                .result()
                                .routes()
                                .get(0)
                                .cost())
                        .as("%s %s", points, request.getCurbsides())
                        .isCloseTo(theirs.getBest().getRouteWeight(), within(1e-3));
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(30);
    }

    /** Within some metres of a junction, or of the middle of a segment. */
    private static GHPoint beside(RoadNetwork roads, int link, Random random) {
        PointList line = roads.edge(link).fetchWayGeometry(FetchMode.ALL);
        double share = random.nextInt(2) / 2.0;
        return new GHPoint(
                line.getLat(0) + share * (line.getLat(1) - line.getLat(0)) + random.nextGaussian() * 3e-5,
                line.getLon(0) + share * (line.getLon(1) - line.getLon(0)) + random.nextGaussian() * 3e-5);
    }
}
