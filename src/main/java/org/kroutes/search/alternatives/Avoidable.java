package org.kroutes.search.alternatives;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.search.alternatives.CorridorRoutes.Via;
import org.kroutes.search.core.Rounding;

/**
 * Finds the links of the best route that some sensible route avoids. A way round is sensible if it keeps to the stretch
 * limit by itself, is more than a lay-by, and does not just run alongside.
 */
final class Avoidable {
    /** A way round less than both of these is a lay-by. */
    private static final double LEAST_SHARE_BYPASSED = 0.1;

    private static final double LEAST_METRES_BYPASSED = 1000;

    /** The longest ways round settle nearly all links. After this many in vain, the rest are taken as settled too. */
    private static final int MOST_VAIN_LOOKS = 3;

    /** Sections that replace the best route's links from one position up to another. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record WayRound(int[] sections, int first, int end) {}

    private final AttributeCache cache;
    private final Route best;
    private final Corridor corridor;
    private final double[] spent;
    private final double[] driven;

    /** For each section of the best route, the positions at which it begins and ends; -1 for the others. */
    private final int[] begins;

    private final int[] ends;

    Avoidable(Network network, AttributeCache cache, Route best, Corridor corridor) {
        this.cache = cache;
        this.best = best;
        this.corridor = corridor;
        spent = new double[best.size() + 1];
        driven = new double[best.size() + 1];
        Map<Integer, Integer> positions = new HashMap<>();
        for (int i = 0; i < best.size(); i++) {
            positions.put(best.link(i), i);
            spent[i + 1] = spent[i] + network.cost(best.link(i));
            driven[i + 1] = driven[i] + network.length(best.link(i));
        }
        begins = new int[corridor.size()];
        ends = new int[corridor.size()];
        for (int section = 0; section < begins.length; section++) {
            begins[section] = positions.getOrDefault(corridor.firstLink(section), -1);
            ends[section] = begins[section] < 0 ? -1 : begins[section] + corridor.links(section).length;
        }
    }

    /** By position in the best route. */
    boolean[] find(CorridorRoutes routes, double maxStretch) {
        List<Via> vias = routes.vias();
        List<WayRound> ways = new ArrayList<>();
        for (Via via : vias) {
            if (begins[via.section()] < 0) {
                WayRound way = wayRound(routes.sections(via), via.section());
                double bypassed = spent[way.end()] - spent[way.first()];
                if (way.end() > way.first()
                        && !isLayBy(way)
                        && (Double.isInfinite(maxStretch)
                                || via.cost() <= Rounding.up(vias.get(0).cost() + (maxStretch - 1) * bypassed))) {
                    ways.add(way);
                }
            }
        }
        ways.sort(Comparator.comparingDouble(way -> driven[way.first()] - driven[way.end()]));
        boolean[] avoidable = new boolean[best.size()];
        int[] vainLooks = new int[best.size()];
        ways.forEach(way -> markAvoided(way, avoidable, vainLooks));
        return avoidable;
    }

    private WayRound wayRound(int[] sections, int section) {
        int first = 0;
        while (sections[first] != section) {
            first++;
        }
        int end = first;
        while (first > 0 && begins[sections[first - 1]] < 0) {
            first--;
        }
        while (end < sections.length && begins[sections[end]] < 0) {
            end++;
        }
        return new WayRound(
                Arrays.copyOfRange(sections, first, end),
                first == 0 ? 0 : Math.min(best.size(), ends[sections[first - 1]]),
                end == sections.length ? best.size() : begins[sections[end]]);
    }

    private boolean isLayBy(WayRound way) {
        double least = LEAST_SHARE_BYPASSED * driven[best.size()];
        boolean inMetres = cache.line(best.link(0)).length > 0;
        return driven[way.end()] - driven[way.first()] < (inMetres ? Math.min(least, LEAST_METRES_BYPASSED) : least);
    }

    private void markAvoided(WayRound way, boolean[] avoidable, int[] vainLooks) {
        Buffer buffer = null;
        for (int i = way.first(); i < way.end(); i++) {
            if (!avoidable[i] && vainLooks[i] < MOST_VAIN_LOOKS) {
                if (buffer == null) {
                    buffer = new Buffer(cache, corridor.links(way.sections()));
                }
                avoidable[i] = buffer.share(best.link(i)) < 0.5;
                vainLooks[i]++;
            }
        }
    }
}
