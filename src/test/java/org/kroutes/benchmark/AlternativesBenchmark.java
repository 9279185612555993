package org.kroutes.benchmark;

import com.graphhopper.GHRequest;
import com.graphhopper.GraphHopper;
import com.graphhopper.ResponsePath;
import com.graphhopper.util.shapes.GHPoint;
import java.util.List;
import java.util.Locale;
import org.kroutes.hopper.KRoutes;
import org.kroutes.search.Algorithm;
import org.kroutes.search.SearchOptions;
import org.kroutes.testing.GoodRoutes;
import org.kroutes.testing.Maps;

/** Five {@code alternatives} beside GraphHopper's flexible {@code alternative_route}, on 100 trips in a city. */
public final class AlternativesBenchmark {
    private static final SearchOptions FIVE =
            SearchOptions.builder().algorithm(Algorithm.ALTERNATIVES).k(5).build();

    private AlternativesBenchmark() {}

    public static void main(String[] arguments) {
        GraphHopper milan = Maps.real("milan.osm.pbf", Maps.BIKE_AND_FOOT);
        for (String profile : List.of("car", "bike", "foot")) {
            run(new BenchmarkMap("milan", milan, new KRoutes(milan)), profile);
        }
        run(BenchmarkMap.load(BenchmarkMap.ZHONGLI), "car");
    }

    private static void run(BenchmarkMap map, String profile) {
        List<List<GHPoint>> pairs = map.randomPairs(100, 3000, profile);
        double[][] millis = Timing.race(
                pairs,
                List.of(
                        pair -> Timing.millis(() ->
                                map.kroutes().route(BenchmarkMap.bare(pair).setProfile(profile), FIVE)),
                        pair -> Timing.millis(() -> map.hopper()
                                .route(DiverseRace.alternatives(
                                        BenchmarkMap.bare(pair).setProfile(profile))))));
        String name = map.name() + ", " + profile;
        Timing.atMost(name + ": over alternative_route", Timing.median(millis[0]), Timing.median(millis[1]), 0.3);

        int offered = 0;
        int good = 0;
        int theirGood = 0;
        int sameFirst = 0;
        for (List<GHPoint> pair : pairs) {
            ResponsePath best =
                    map.hopper().route(new GHRequest(pair).setProfile(profile)).getBest();
            List<ResponsePath> ours = map.kroutes()
                    .route(new GHRequest(pair).setProfile(profile), FIVE)
                    .toResponse()
                    .getAll();
            offered += ours.size();
            good += GoodRoutes.count(ours, best);
            sameFirst += Math.abs(ours.get(0).getRouteWeight() - best.getRouteWeight()) < 1e-3 ? 1 : 0;
            GHRequest theirs = DiverseRace.alternatives(new GHRequest(pair).setProfile(profile));
            theirGood += GoodRoutes.count(map.hopper().route(theirs).getAll(), best);
        }
        System.out.printf(
                Locale.ROOT,
                "| %s: %.2f good routes a trip (GraphHopper %.2f), %d of %d offered; /route's first on %d | | |%n",
                name,
                good / 100.0,
                theirGood / 100.0,
                good,
                offered,
                sameFirst);
    }
}
