package org.kroutes.search.alternatives;

import static org.kroutes.graph.Network.NO_LINK;

import com.carrotsearch.hppc.IntHashSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.search.core.EdgeAttributes;
import org.kroutes.search.core.Query;
import org.kroutes.search.core.Rounding;
import org.kroutes.search.core.TimeDependentCost;

/**
 * Judges routes as a person who looks at a map. Road beside a route is shared with it, in either direction. What no
 * sensible route avoids counts for nothing. And no route may take much longer than the first, whatever its cost.
 */
public final class MapAdmissibility implements Admissibility {
    /** By this much, whole routes may overlap more than their limit before others are preferred. Without that, 1 in 20 on Zhongli is not good. */
    private static final double OVERLAP_FOR_THE_ENDS = 0.1;

    private final TimeDependentCost costFunction;
    private final Network network;
    private final EdgeAttributes attributes;
    private final double maxStretch;
    private final AttributeCache cache;
    private final IntHashSet unavoidable = new IntHashSet();
    private final Map<Route, Double> times = new HashMap<>();
    private final Map<Route, Footprint> footprints = new HashMap<>();

    public MapAdmissibility(TimeDependentCost costFunction, EdgeAttributes attributes, double maxStretch) {
        this.costFunction = costFunction;
        this.attributes = attributes;
        this.maxStretch = maxStretch;
        network = costFunction.network();
        cache = new AttributeCache(attributes);
    }

    @Override
    public void survey(Query query, Route best, Corridor corridor, CorridorRoutes routes) {
        boolean[] avoidable = new Avoidable(query.network(), cache, best, corridor).find(routes, maxStretch);
        for (int i = 0; i < avoidable.length; i++) {
            if (avoidable[i]) {
                unavoidable.remove(best.link(i));
            } else {
                unavoidable.add(best.link(i));
            }
        }
    }

    @Override
    public void survey(Route best, Route beyond) {
        Footprint footprint = footprint(beyond);
        IntStream.of(best.links()).filter(link -> footprint.share(link) < 0.5).forEach(unavoidable::remove);
    }

    @Override
    public boolean counts(int link) {
        return !unavoidable.contains(link);
    }

    /** Where routes can differ as a whole, one that differs only in what little is left is no gain. */
    @Override
    public double preferredOverlap(Route best, double maxOverlap) {
        double length = best.length(network);
        double inPlay = lengthInPlay(best);
        double shareable = (maxOverlap + OVERLAP_FOR_THE_ENDS) * length - (length - inPlay);
        return shareable > 0 && inPlay > 0 ? Math.min(maxOverlap, shareable / inPlay) : maxOverlap;
    }

    private double lengthInPlay(Route best) {
        return IntStream.of(best.links())
                .filter(this::counts)
                .mapToDouble(network::length)
                .sum();
    }

    @Override
    public Footprint footprint(Route route) {
        return footprints.computeIfAbsent(route, this::makeFootprint);
    }

    private Footprint makeFootprint(Route route) {
        IntHashSet links = LinkAdmissibility.linksOf(route, network, attributes);
        for (int link : route.links()) {
            for (int back = network.firstOut(network.head(link)); back != NO_LINK; back = network.nextOut(back)) {
                if (network.turnsRound(link, back)) {
                    links.add(back);
                }
            }
        }
        Buffer buffer = new Buffer(cache, route.links());
        return new Footprint() {
            @Override
            public double share(int link) {
                return links.contains(link) ? 1 : buffer.share(link);
            }

            @Override
            public boolean isSurelyShared(int link) {
                return links.contains(link);
            }
        };
    }

    @Override
    public int[] mend(int[] links, Route best, LocalOptimality optimality) {
        IntPredicate inBest = footprint(best)::isSurelyShared;
        try (RoadKeeper keeper = new RoadKeeper(optimality.query(), attributes, cache)) {
            return keeper.keepToRoads(Hooks.cut(links, cache, optimality), lengthInPlay(best), inBest);
        }
    }

    @Override
    public boolean accepts(Route route, List<Route> selected, double maxOverlap) {
        Route first = selected.get(0);
        return isQuickEnough(route, first)
                && makesNoMoreUTurns(route, first)
                && selected.stream().noneMatch(other -> isBackwards(route, other));
    }

    private boolean makesNoMoreUTurns(Route route, Route first) {
        int count = UTurns.count(route, network, cache);
        return count == 0 || count <= UTurns.count(first, network, cache);
    }

    /** With a departure time, the cost is the time. */
    private boolean isQuickEnough(Route route, Route first) {
        double limit = maxStretch * times.computeIfAbsent(first, this::time);
        return !costFunction.isFixed() || Double.isNaN(limit) || time(route) <= Rounding.up(limit);
    }

    private double time(Route route) {
        double time = 0;
        for (Route leg : route.legs()) {
            for (int i = 0; i < leg.size(); i++) {
                time += cache.time(leg.link(i)) + (i == 0 ? 0 : attributes.turnTime(leg.link(i - 1), leg.link(i)));
            }
        }
        return time;
    }

    /** Overlap alone lets that pass where all of a round trip is unavoidable, or the limit is 1. */
    private boolean isBackwards(Route route, Route other) {
        int last = route.size() - 1;
        return route.size() == other.size()
                && IntStream.rangeClosed(0, last)
                        .allMatch(i -> network.turnsRound(route.link(i), other.link(last - i)));
    }
}
