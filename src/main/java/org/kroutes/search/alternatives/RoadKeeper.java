package org.kroutes.search.alternatives;

import static org.kroutes.graph.Network.NO_LINK;

import com.carrotsearch.hppc.IntArrayList;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.kroutes.search.core.EdgeAttributes;
import org.kroutes.search.core.ForwardSearch;
import org.kroutes.search.core.Query;

/** Keeps a route on a road that it would leave only to join it again, even where leaving is a little cheaper. */
final class RoadKeeper extends ForwardSearch {
    /** A longer way off the road is a choice: without this limit, a trip across Taiwan loses 0.14 routes. */
    private static final double MOST_METRES_AWAY = 3000;

    /** Longer than this share of the choice, a way off the road is a route of its own, unless by slip roads alone. */
    private static final double MOST_SHARE_AWAY = 0.25;

    /** What staying may cost over leaving. Leaving by slip roads is never worth the little that it saves. */
    private static final double PRICE_OF_STAYING = 1.1;

    private static final double PRICE_OF_SHUNNING_SLIP_ROADS = 1.5;

    private final EdgeAttributes attributes;
    private final AttributeCache cache;
    private final IntArrayList staying = new IntArrayList();
    /** Of the route at hand, as far as they were asked for. */
    private @Nullable String[] roads = new String[0];

    private String road = "";
    private double maxCost;

    RoadKeeper(Query query, EdgeAttributes attributes, AttributeCache cache) {
        super(query.network(), query.network().hasTurnCosts(), query.budget());
        this.attributes = attributes;
        this.cache = cache;
    }

    /** @param inBest what the best route does is left alone */
    int[] keepToRoads(int[] links, double lengthInPlay, IntPredicate inBest) {
        roads = new String[links.length];
        IntArrayList kept = new IntArrayList();
        for (int i = 0; i < links.length; i++) {
            kept.add(links[i]);
            int back = i + 1 == links.length || inBest.test(links[i + 1]) ? -1 : positionOfReturn(links, i);
            if (back > 0 && findWayOfStaying(links, i, back, lengthInPlay)) {
                for (int j = 0; j < staying.size() - 1; j++) {
                    kept.add(staying.get(j));
                }
                i = back - 1;
            }
        }
        return kept.toArray();
    }

    /** Where the route is back on the road that it leaves after a position; -1 if it does not, or not soon. */
    private int positionOfReturn(int[] links, int last) {
        String left = roadAt(links, last);
        if (left.isEmpty() || roadAt(links, last + 1).equals(left)) {
            return -1;
        }
        double away = 0;
        for (int i = last + 1; i < links.length && away <= MOST_METRES_AWAY; i++) {
            if (roadAt(links, i).equals(left)) {
                return i;
            }
            away += network.length(links[i]);
        }
        return -1;
    }

    private boolean findWayOfStaying(int[] links, int last, int back, double lengthInPlay) {
        double cost = 0;
        double away = 0;
        double onSlipRoads = 0;
        for (int i = last + 1; i < back; i++) {
            cost += network.turnCost(links[i - 1], links[i]) + network.cost(links[i]);
            away += network.length(links[i]);
            onSlipRoads += attributes.isSlipRoad(links[i]) ? network.length(links[i]) : 0;
        }
        boolean bySlipRoads = onSlipRoads > away / 2;
        if (!bySlipRoads && away > MOST_SHARE_AWAY * lengthInPlay) {
            return false;
        }
        road = roadAt(links, last);
        maxCost = cost * (bySlipRoads ? PRICE_OF_SHUNNING_SLIP_ROADS : PRICE_OF_STAYING)
                + network.turnCost(links[back - 1], links[back])
                + network.cost(links[back]);
        startAfter(links[last], 0);
        for (int link = settleNext(); link != NO_LINK; link = settleNext()) {
            if (link == links[back]) {
                trace(links[last], link, staying);
                return true;
            }
            expand(link);
        }
        return false;
    }

    private String roadAt(int[] links, int position) {
        String known = roads[position];
        if (known == null) {
            known = cache.road(links[position]);
            roads[position] = known;
        }
        return known;
    }

    @Override
    protected double estimate(int link, double spent) {
        return spent <= maxCost && cache.road(link).equals(road) ? spent : Double.POSITIVE_INFINITY;
    }
}
