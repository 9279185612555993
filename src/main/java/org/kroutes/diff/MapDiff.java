package org.kroutes.diff;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterators;
import com.graphhopper.util.shapes.GHPoint;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;
import org.kroutes.diff.PairDiff.Side;
import org.kroutes.diff.roads.GraphDiff;
import org.kroutes.diff.roads.RoadMap;
import org.kroutes.format.demand.Pair;
import org.kroutes.hopper.load.source.Places;
import org.kroutes.trip.MapRouter;
import org.kroutes.trip.PairRunner;
import org.kroutes.trip.Request;
import org.kroutes.trip.Trip;

/** Routes the same pairs on two maps, on several threads, and hands on what differs in the order of the pairs. */
public final class MapDiff {
    /** The lines of so many routes wait to be written, for each slice. */
    private static final int ROUTES_A_SLICE = 48;

    private static final int MOST_PAIRS_A_SLICE = 16;

    private final MapSide before;
    private final MapSide after;
    private final Places places;
    private final PairComparison.Rules rules;
    private final PairRunner runner;

    /** Without a tolerance, any change of a route counts. */
    public MapDiff(MapRouter before, MapRouter after, Request request, @Nullable Tolerance tolerance, int threads) {
        this.before = new MapSide(RoadMap.Version.BEFORE, before, request);
        this.after = new MapSide(RoadMap.Version.AFTER, after, request);
        runner = new PairRunner(threads);
        // An edited copy has another name than its area, and so no places of its own.
        Map<String, GHPoint> byName = new LinkedHashMap<>(before.places().byName());
        after.places().byName().forEach(byName::putIfAbsent);
        places = new Places(byName);
        rules = new PairComparison.Rules(
                request.search(), tolerance, Suppliers.memoize(() -> GraphDiff.of(this.before.map, this.after.map)));
    }

    public RoadMap mapAfter() {
        return after.map;
    }

    /** Seeded pairs, every other one across something that differs. */
    public RandomPairs draw(long seed) {
        return new RandomPairs(before.map.roads(), rules.sites().get(), seed);
    }

    /** Looks up the places of a file's pair. */
    public LocatedPair locate(Pair pair) {
        if (pair.error() != null) {
            return new LocatedPair(pair.id(), List.of(), pair.error());
        }
        try {
            return LocatedPair.between(pair.id(), List.of(places.point(pair.from()), places.point(pair.to())));
        } catch (IllegalArgumentException e) {
            return new LocatedPair(pair.id(), List.of(), pair.where() + ": " + e.getMessage());
        }
    }

    public void compare(Stream<LocatedPair> pairs, IOConsumer<PairDiff> receiver) throws IOException {
        int size = Math.max(
                1, Math.min(MOST_PAIRS_A_SLICE, ROUTES_A_SLICE / rules.options().k()));
        runner.run(
                Iterators.partition(pairs.iterator(), size),
                this::compareSlice,
                false,
                slice -> IOConsumer.forEach(slice, receiver));
    }

    private List<PairDiff> compareSlice(List<LocatedPair> pairs) {
        List<Trip> trips = pairs.stream()
                .filter(pair -> pair.error() == null)
                .map(LocatedPair::trip)
                .toList();
        Iterator<PairRoutes> first = before.route(runner, trips);
        Iterator<PairRoutes> second = after.route(runner, trips);
        List<PairDiff> diffs = new ArrayList<>();
        for (LocatedPair pair : pairs) {
            String error = pair.error();
            diffs.add(
                    error == null
                            ? PairComparison.of(rules, pair.id(), pair.ends(), first.next(), second.next())
                            : new PairDiff(
                                    pair.id(), List.of(), Status.UNKNOWN, Side.NONE, Side.NONE, Set.of(), error));
        }
        return diffs;
    }
}
