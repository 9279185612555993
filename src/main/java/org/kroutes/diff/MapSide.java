package org.kroutes.diff;

import com.google.common.primitives.Ints;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.kroutes.diff.roads.RoadMap;
import org.kroutes.diff.roads.Roads;
import org.kroutes.format.routes.Answer;
import org.kroutes.graph.Route;
import org.kroutes.hopper.RoadNetwork;
import org.kroutes.hopper.SnappedPoints;
import org.kroutes.search.SearchLimitException;
import org.kroutes.trip.MapRouter;
import org.kroutes.trip.Outcome;
import org.kroutes.trip.PairRunner;
import org.kroutes.trip.Request;
import org.kroutes.trip.Trip;

/** Routes trips on one of the two maps. Safe to use from many threads. */
final class MapSide {
    final RoadMap map;

    private final MapRouter router;
    private final Request request;

    MapSide(RoadMap.Version version, MapRouter router, Request request) {
        this.router = router;
        this.request = request;
        map = new RoadMap(
                version,
                router.hopper(),
                router.profile(request),
                router.network(request),
                () -> router.throughNetwork(request));
    }

    /** One for each trip, in order. */
    Iterator<PairRoutes> route(PairRunner runner, List<Trip> trips) {
        List<Outcome> outcomes = runner.route(router, request, trips);
        return IntStream.range(0, trips.size())
                .mapToObj(index -> pairRoutes(request.between(trips.get(index)), outcomes.get(index)))
                .iterator();
    }

    private PairRoutes pairRoutes(Request trip, Outcome outcome) {
        Answer answer;
        try {
            answer = outcome.orElseThrow();
        } catch (IllegalArgumentException | SearchLimitException e) {
            return withoutRoute(trip, e);
        }
        Route first = answer.result().routes().get(0);
        if (answer.result().network() instanceof RoadNetwork network && first.size() > 0) {
            List<Integer> nodes = List.of(network.tail(first.link(0)), network.head(first.link(first.size() - 1)));
            return new PairRoutes(new Roads(map, network), nodes, answer);
        }
        SnappedPoints snapped = router.snap(trip);
        return new PairRoutes(new Roads(map, snapped.network()), Ints.asList(snapped.points()), answer);
    }

    private PairRoutes withoutRoute(Request trip, RuntimeException failure) {
        try {
            SnappedPoints snapped = router.snap(trip);
            return new PairRoutes(new Roads(map, snapped.network()), Ints.asList(snapped.points()), failure);
        } catch (IllegalArgumentException e) {
            return new PairRoutes(map.roads(), List.of(), e);
        }
    }
}
