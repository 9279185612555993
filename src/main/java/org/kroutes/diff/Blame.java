package org.kroutes.diff;

import com.graphhopper.util.PointList;
import com.graphhopper.util.shapes.GHPoint;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.kroutes.diff.roads.Change;
import org.kroutes.diff.roads.Difference;
import org.kroutes.diff.roads.Road;

/** The ways to blame, with the pairs that each affects. Its size is bounded by the maps, however many pairs there are. */
public final class Blame {
    /** A way, and what its changes did. */
    public static final class BlamedWay {
        private final Set<Road> roads = new LinkedHashSet<>();
        private final Set<Change> changes = EnumSet.noneOf(Change.class);
        private final Set<Road> turnsOnto = new LinkedHashSet<>();
        private final Map<Status, Long> pairs = new EnumMap<>(Status.class);
        private double costChange;
        private double worstChange = -1;
        private String worstPair = "";

        private void count(PairDiff pair) {
            pairs.merge(pair.status(), 1L, Long::sum);
            boolean changed = pair.status() == Status.CHANGED;
            costChange += changed ? pair.costChange() : 0;
            double size = changed ? Math.abs(pair.costChange()) : Double.POSITIVE_INFINITY;
            if (size > worstChange) {
                worstChange = size;
                worstPair = pair.id();
            }
        }

        /** A part of the way, from the second map if it is still there. */
        public Road road() {
            return roads.stream()
                    .max(Comparator.comparing(road -> road.map().version()))
                    .orElseThrow();
        }

        /** A point on the way, where it changed. */
        public GHPoint position() {
            PointList points = road().points();
            int middle = points.size() / 2;
            return new GHPoint(
                    (points.getLat(middle - 1) + points.getLat(middle)) / 2,
                    (points.getLon(middle - 1) + points.getLon(middle)) / 2);
        }

        /** The lines of the parts that routes ran into. */
        public List<PointList> lines() {
            return roads.stream().map(Road::points).toList();
        }

        /** Their names, between spaces. */
        public String changes() {
            return changes.stream().map(Change::toString).collect(Collectors.joining(" "));
        }

        /** The ids of the ways that its changed turns enter, between spaces. */
        public String turnsOnto() {
            return idsOf(turnsOnto);
        }

        public long pairs() {
            return pairs(Status.CHANGED) + pairs(Status.LOST) + pairs(Status.GAINED);
        }

        public long pairs(Status status) {
            return pairs.getOrDefault(status, 0L);
        }

        /** The sum over its changed pairs of what their first route costs more. */
        public double costChange() {
            return costChange;
        }

        public String worstPair() {
            return worstPair;
        }
    }

    private final Map<String, BlamedWay> byWay = new LinkedHashMap<>();

    public void add(PairDiff pair) {
        Set<BlamedWay> blamedWays = new LinkedHashSet<>();
        for (Difference difference : pair.blamed()) {
            BlamedWay blamedWay = byWay.computeIfAbsent(difference.road().wayKey(), way -> new BlamedWay());
            blamedWay.roads.add(difference.road());
            blamedWay.changes.add(difference.change());
            if (difference.onto() != null) {
                blamedWay.turnsOnto.add(difference.onto());
            }
            blamedWays.add(blamedWay);
        }
        blamedWays.forEach(blamedWay -> blamedWay.count(pair));
    }

    /** Most pairs first; then most pairs lost, and the largest change in cost. */
    public List<BlamedWay> ranked() {
        return byWay.values().stream()
                .sorted(Comparator.<BlamedWay>comparingLong(BlamedWay::pairs)
                        .thenComparingLong(blamedWay -> blamedWay.pairs(Status.LOST))
                        .thenComparingDouble(blamedWay -> Math.abs(blamedWay.costChange))
                        .reversed())
                .toList();
    }

    /** The ids of the roads' ways, each once, between spaces. */
    public static String idsOf(Collection<Road> roads) {
        return roads.stream()
                .map(Road::id)
                .filter(id -> !id.isEmpty())
                .distinct()
                .collect(Collectors.joining(" "));
    }
}
