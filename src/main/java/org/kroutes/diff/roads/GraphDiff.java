package org.kroutes.diff.roads;

import static org.kroutes.graph.Network.NO_LINK;

import com.carrotsearch.hppc.LongIntHashMap;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.kroutes.hopper.RoadNetwork;

/** Compares every link and turn of two maps, whether or not a route uses it. */
public final class GraphDiff {
    /** A link, or a turn over a few links, that is not the same on the other map. */
    public static final class ChangeSite {
        public final Roads roads;
        private final Roads other;
        private final int[] links;

        private ChangeSite(Roads roads, Roads other, int... links) {
            this.other = other;
            this.roads = roads;
            this.links = links;
        }

        public int first() {
            return links[0];
        }

        public int last() {
            return roads.network().original(links[links.length - 1]);
        }

        /** Empty for a restriction over several ways, which is a site of the map that bans it. */
        public Set<Difference> differences() {
            return Replay.of(links, roads, other).differences();
        }
    }

    private static final int MOST_SHORT_LINKS = 3;

    /** More links than any restriction spans. It only guards against a ring of copies. */
    private static final int LONGEST_RESTRICTION = 100;

    private final Roads own;
    private final Roads other;
    private final RoadNetwork network;
    private final int[] identicalLinks;
    private final BitSet unchanged = new BitSet();
    private final List<ChangeSite> sites;

    private GraphDiff(Roads own, Roads other, List<ChangeSite> sites) {
        this.own = own;
        this.other = other;
        this.sites = sites;
        network = own.network();
        LongIntHashMap byLine = new LongIntHashMap(other.network().linkCount());
        for (int link = 0; link < other.network().linkCount(); link++) {
            if (other.isOpen(link) && !other.isCopy(link)) {
                byLine.put(other.lineHash(link), link);
            }
        }
        identicalLinks = new int[network.linkCount()];
        Arrays.setAll(identicalLinks, link -> byLine.getOrDefault(own.lineHash(link), NO_LINK));
    }

    public static List<ChangeSite> of(RoadMap before, RoadMap after) {
        List<ChangeSite> sites = new ArrayList<>();
        compare(before.roads(), after.roads(), sites);
        // A one-way that a bike may be pushed against, or a toll that a custom model avoids, shows only here.
        if (before.costsDifferForThroughTraffic() || after.costsDifferForThroughTraffic()) {
            compare(before.throughRoads(), after.throughRoads(), sites);
        }
        return sites;
    }

    private static void compare(Roads before, Roads after, List<ChangeSite> sites) {
        new GraphDiff(before, after, sites).run();
        new GraphDiff(after, before, sites).run();
    }

    private void run() {
        for (int link = 0; link < identicalLinks.length; link++) {
            if (own.isOpen(link) && !own.isCopy(link)) {
                boolean same =
                        (identicalLinks[link] != NO_LINK && own.compareRate(link, other, identicalLinks[link]) == 0)
                                || replaysUnchanged(link);
                unchanged.set(link, same);
                if (!same) {
                    sites.add(new ChangeSite(own, other, link));
                }
            }
        }
        unchanged.stream().forEach(this::compareTurnsFrom);
    }

    private void compareTurnsFrom(int in) {
        if (!own.isShort(in, other)) {
            compareTurns(new int[] {in}, true);
        }
    }

    /** Goes on over short links, such as open gates, to the next road that can be told by its line. */
    private void compareTurns(int[] links, boolean identicalSoFar) {
        int last = links[links.length - 1];
        for (int out = network.firstOut(network.head(last)); out != NO_LINK; out = network.nextOut(out)) {
            int original = network.original(out);
            if (!unchanged.get(original)
                    || original == (network.original(last) ^ 1)
                    || network.turnCost(last, out) == Double.POSITIVE_INFINITY) {
                continue;
            }
            int[] longer = Ints.concat(links, new int[] {out});
            boolean identical = identicalSoFar && identicalLinksMayTurn(network.original(last), original);
            if (!identical && !replaysUnchanged(longer)) {
                sites.add(new ChangeSite(own, other, longer));
            } else if (own.isShort(out, other) && links.length <= MOST_SHORT_LINKS) {
                compareTurns(longer, identical);
            }
            if (out != original && own.isOpen(out)) {
                compareRestriction(longer);
            }
        }
    }

    private boolean identicalLinksMayTurn(int in, int out) {
        return identicalLinks[in] != NO_LINK
                && identicalLinks[out] != NO_LINK
                && other.mayTurn(identicalLinks[in], identicalLinks[out]);
    }

    /** A restriction over several ways leads over copies to a banned turn, which the other map may allow. */
    private void compareRestriction(int[] links) {
        int last = links[links.length - 1];
        for (int out : own.linksOut(network.head(last)).toArray()) {
            int[] longer = Ints.concat(links, new int[] {out});
            if (unchanged.get(out) && !own.mayTurn(last, out)) {
                if (own.mayTurn(network.original(last), out) && replaysUnchanged(longer)) {
                    sites.add(new ChangeSite(own, other, longer));
                }
            } else if (own.isCopy(out)
                    && own.isOpen(out)
                    && network.turnCost(last, out) < Double.POSITIVE_INFINITY
                    && links.length < LONGEST_RESTRICTION) {
                compareRestriction(longer);
            }
        }
    }

    private boolean replaysUnchanged(int... links) {
        return Replay.of(links, own, other).differences().isEmpty();
    }
}
