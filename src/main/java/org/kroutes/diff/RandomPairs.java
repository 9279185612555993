package org.kroutes.diff;

import com.graphhopper.util.shapes.GHPoint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kroutes.diff.roads.GraphDiff.ChangeSite;
import org.kroutes.diff.roads.Polyline;
import org.kroutes.diff.roads.Roads;
import org.kroutes.format.text.Decimals;
import org.kroutes.hopper.RoadNetwork;

/**
 * Seeded pairs for two maps. Every other one leads across a way that differs, and the ways take turns, so that a small
 * edit gets as many pairs as a large one. The rest lie anywhere.
 */
public final class RandomPairs {
    private static final double SHORTEST_WALK = 100;
    private static final double LONGEST_WALK = 3000;
    private static final int MOST_STEPS = 200;

    /** A shorter link, such as a barrier, has no room for a point. */
    private static final double SHORTEST_LINK = 5;

    /** Keeps a point clear of the junction, where it could snap to any road. */
    private static final double INSET = 0.1;

    private static final int DEGREE_DECIMALS = 7;

    private final Roads everywhere;
    private final int[] openLinks;
    private final List<List<ChangeSite>> sitesByWay;
    private final Random random;

    RandomPairs(Roads everywhere, List<ChangeSite> sites, long seed) {
        this.everywhere = everywhere;
        random = new Random(seed);
        openLinks = IntStream.range(0, everywhere.network().linkCount())
                .filter(link -> everywhere.isOpen(link) && !everywhere.isCopy(link))
                .toArray();
        if (openLinks.length == 0) {
            throw new IllegalArgumentException("No pairs can be drawn: the first map has no road for this profile");
        }
        Map<String, List<ChangeSite>> byWay = new LinkedHashMap<>();
        for (ChangeSite site : sites) {
            byWay.computeIfAbsent(site.roads.road(site.first()).wayKey(), way -> new ArrayList<>())
                    .add(site);
        }
        sitesByWay = new ArrayList<>(byWay.values());
        Collections.shuffle(sitesByWay, random);
    }

    /** The ways on which the maps differ, or where a turn that differs starts. */
    public int differingWays() {
        return sitesByWay.size();
    }

    /** May be called once. */
    public Stream<LocatedPair> stream(int count) {
        return IntStream.range(0, count)
                .mapToObj(index -> LocatedPair.between(Integer.toString(index + 1), ends(index)));
    }

    private List<GHPoint> ends(int index) {
        if (index % 2 == 1 || sitesByWay.isEmpty()) {
            return List.of(anywhere(), anywhere());
        }
        List<ChangeSite> sites = sitesByWay.get(index / 2 % sitesByWay.size());
        ChangeSite site = sites.get(random.nextInt(sites.size()));
        // A way's first pair is too short for its route to avoid the difference.
        boolean first = index / 2 < sitesByWay.size();
        int from = walk(site.roads, site.first(), false, first ? 0 : walkLength());
        int to = walk(site.roads, site.last(), true, first ? 0 : walkLength());
        return List.of(point(site.roads, from, INSET), point(site.roads, to, 1 - INSET));
    }

    private GHPoint anywhere() {
        int link = openLinks[random.nextInt(openLinks.length)];
        return point(everywhere, link, INSET + (1 - 2 * INSET) * random.nextDouble());
    }

    private double walkLength() {
        return SHORTEST_WALK * Math.pow(LONGEST_WALK / SHORTEST_WALK, random.nextDouble());
    }

    /** Drives away from a link, forwards or backwards, and returns the link where it stops. */
    private int walk(Roads roads, int start, boolean forwards, double metres) {
        RoadNetwork network = roads.network();
        GHPoint origin = roads.position(forwards ? network.tail(start) : network.head(start));
        int link = start;
        double walked = 0;
        for (int step = 0; step < MOST_STEPS && (walked < metres || network.length(link) < SHORTEST_LINK); step++) {
            int[] next = nextLinks(roads, link, forwards);
            if (next.length == 0) {
                break;
            }
            // The farther of two random choices keeps the walk from circling.
            int one = next[random.nextInt(next.length)];
            int two = next[random.nextInt(next.length)];
            link = away(roads, origin, one, forwards) >= away(roads, origin, two, forwards) ? one : two;
            walked += network.length(link);
        }
        return link;
    }

    private static int[] nextLinks(Roads roads, int link, boolean forwards) {
        RoadNetwork network = roads.network();
        return (forwards ? roads.linksOut(network.head(link)) : roads.linksIn(network.tail(link)))
                .filter(next -> next != (link ^ 1) && roads.isOpen(next) && !roads.isCopy(next))
                .filter(next -> forwards ? roads.mayTurn(link, next) : roads.mayTurn(next, link))
                .toArray();
    }

    private static double away(Roads roads, GHPoint origin, int link, boolean forwards) {
        int node = forwards ? roads.network().head(link) : roads.network().tail(link);
        return PairRoutes.distance(origin, roads.position(node));
    }

    private static GHPoint point(Roads roads, int link, double share) {
        Polyline polyline = roads.polyline(link);
        GHPoint point = polyline.at(share * polyline.length());
        return new GHPoint(Decimals.round(point.lat, DEGREE_DECIMALS), Decimals.round(point.lon, DEGREE_DECIMALS));
    }
}
