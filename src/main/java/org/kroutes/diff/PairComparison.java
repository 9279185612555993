package org.kroutes.diff;

import com.graphhopper.util.shapes.GHPoint;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kroutes.diff.roads.Change;
import org.kroutes.diff.roads.Difference;
import org.kroutes.diff.roads.GraphDiff.ChangeSite;
import org.kroutes.diff.roads.SnapFailure;
import org.kroutes.search.SearchOptions;

/**
 * Decides whether the routes of one pair differ, and what is to blame.
 *
 * <p>The lists of routes are never compared link by link, since ties fall as the graphs happen to be numbered. Each route
 * is driven on the other map instead. If none meets a difference, each list is open to both maps at the same costs. An
 * exact algorithm then has the same answer on both but for ties, also at the K-th place.
 */
final class PairComparison {
    /** Costs are summed in another order, from lengths in whole millimetres. */
    private static final double LEAST_SLACK = 0.01;

    /** In metres. GraphHopper is sure to find a road that is this near to a point. */
    private static final double INDEX_CELL = 300;

    /** The same for all pairs. The sites are asked for only where an algorithm that is not exact needs them. */
    record Rules(SearchOptions options, @Nullable Tolerance tolerance, Supplier<List<ChangeSite>> sites) {}

    private final Rules rules;
    private final List<GHPoint> ends;
    private final PairRoutes before;
    private final PairRoutes after;
    private final double precision;
    private final Set<Difference> blamed = new LinkedHashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final double slack;

    private PairComparison(Rules rules, List<GHPoint> ends, PairRoutes before, PairRoutes after) {
        this.rules = rules;
        this.ends = ends;
        this.before = before;
        this.after = after;
        precision = before.roads.map().precision(after.roads.map());
        before.replayOn(after, precision);
        after.replayOn(before, precision);
        slack = LEAST_SLACK + Math.max(before.rounding(), after.rounding());
    }

    static PairDiff of(Rules rules, String id, List<GHPoint> ends, PairRoutes before, PairRoutes after) {
        PairRoutes second = after.unlessCutOff(before);
        // A pair that loses one end and gains the other is lost.
        PairRoutes first = second.equals(after) ? before.unlessCutOff(after) : before;
        return new PairComparison(rules, ends, first, second).compare(id);
    }

    private PairDiff compare(String id) {
        noteProblems();
        blamed.addAll(before.differences());
        blamed.addAll(after.differences());
        Status status = status();
        Tolerance tolerance = rules.tolerance();
        if (status == Status.CHANGED && tolerance != null) {
            status = applying(tolerance);
        }
        boolean differs = status.differs();
        return new PairDiff(
                id,
                ends,
                status,
                before.side(differs),
                after.side(differs),
                differs ? blamed : Set.of(),
                String.join("; ", notes));
    }

    private void noteProblems() {
        if (before.problem.equals(after.problem)) {
            noteIf(!before.problem.isEmpty(), "on both maps: " + before.problem);
        } else {
            noteIf(!before.problem.isEmpty(), "before: " + before.problem);
            noteIf(!after.problem.isEmpty(), "after: " + after.problem);
        }
    }

    private Status status() {
        if (Stream.of(before, after).anyMatch(side -> side.cutShort && side.routes.isEmpty())) {
            return Status.UNKNOWN;
        }
        if (before.routes.isEmpty() && after.routes.isEmpty()) {
            return Status.SAME;
        }
        boolean moved = before.isOnMap() && after.isOnMap() && findMovedPoints();
        if (blamed.isEmpty() && (missesByChance(before) || missesByChance(after))) {
            return Status.SAME;
        }
        if (before.routes.isEmpty() || after.routes.isEmpty()) {
            return after.routes.isEmpty() ? Status.LOST : Status.GAINED;
        }
        if (moved) {
            return Status.CHANGED;
        }
        before.matchWith(after, slack);
        if (!blamed.isEmpty()) {
            return Status.CHANGED;
        }
        if (before.cutShort || after.cutShort) {
            return Status.UNKNOWN;
        }
        return Stream.of(before, after).allMatch(this::hasNoOwnRoute) ? Status.SAME : whenOnlyCostsDiffer();
    }

    /** Whether a point snaps to a nearer road on one map. That road is blamed, unless the routes met a difference. */
    private boolean findMovedPoints() {
        boolean moved = false;
        boolean explained = !blamed.isEmpty();
        for (int end = 0; end < 2; end++) {
            double farther = after.distance(end, ends.get(end)) - before.distance(end, ends.get(end));
            boolean cutOff = before.isCutOff(end) || after.isCutOff(end);
            if (cutOff) {
                blameCut(after.isCutOff(end) ? before : after, end);
            }
            if (cutOff
                    || (Math.abs(farther) > precision && (explained || blameSnap(farther > 0 ? before : after, end)))) {
                moved = true;
                notes.add(String.format(
                        Locale.ROOT, "the %s snaps %.0f m from where it did", PairRoutes.nameOf(end), shift(end)));
            }
        }
        return moved;
    }

    /** The routes need not meet what cuts a place off: they may leave by a one-way exit, while the entrance is closed. */
    private void blameCut(PairRoutes reaching, int end) {
        boolean explained = !blamed.isEmpty();
        SnapFailure.explain(reaching.node(end), reaching.roads, otherOf(reaching).roads).stream()
                .filter(difference -> !explained || difference.change() != Change.SNAPPING)
                .forEach(blamed::add);
    }

    /** Whether a map finds no road for a point, though it has the road that the other map finds. */
    private boolean missesByChance(PairRoutes side) {
        OptionalInt end = side.endWithoutRoad;
        return end.isPresent() && !blameSnap(otherOf(side), end.getAsInt());
    }

    /**
     * Blames what keeps a point off its road on the other map. False if that is only GraphHopper's index: it covers the
     * junctions and is searched a few cells far, so even a split way can move its limits.
     */
    private boolean blameSnap(PairRoutes nearer, int end) {
        PairRoutes other = otherOf(nearer);
        Set<Difference> found = SnapFailure.explain(nearer.node(end), nearer.roads, other.roads);
        boolean atLimit = other.outOfBounds || nearer.distance(end, ends.get(end)) > INDEX_CELL;
        if (atLimit && found.stream().allMatch(difference -> difference.change() == Change.SNAPPING)) {
            return false;
        }
        blamed.addAll(found);
        return true;
    }

    private double shift(int end) {
        return before.distance(end, after.snapped(end));
    }

    /** Rounding may put a route on either side of the stretch limit. */
    private boolean hasNoOwnRoute(PairRoutes side) {
        double limit = side.cost(0) * rules.options().maxStretch();
        return side.own().allMatch(index -> index > 0 && Math.abs(side.cost(index) - limit) <= 2 * slack);
    }

    /** The answers differ, though every route of each map can be driven unchanged on the other. */
    private Status whenOnlyCostsDiffer() {
        if (Math.max(shift(0), shift(1)) > precision) {
            notes.add("a point snaps elsewhere, though the roads around it are the same");
            return Status.SAME;
        }
        if (rules.options().algorithm().exact() || isRetimed()) {
            notes.add("no road of these routes has changed, but their costs or their number have");
            return Status.CHANGED;
        }
        Optional<ChangeSite> nearest = nearestSiteInReach();
        if (nearest.isEmpty()) {
            notes.add("the algorithm chose other routes, though the maps do not differ within its reach");
            return Status.SAME;
        }
        notes.add("no road of these routes has changed, but the algorithm chose others near a change");
        blamed.addAll(nearest.get().differences());
        return Status.CHANGED;
    }

    /** Speeds by time of day belong to no road, so they show only in the earliest arrival, or in that of a common route. */
    private boolean isRetimed() {
        return rules.options().departureTime().isPresent()
                && (Math.abs(after.cost(0) - before.cost(0)) > slack || before.hasRouteAtOtherCost(after, slack));
    }

    /** A site is in reach if straight lines by way of it are no longer than the longest route that was found. */
    private Optional<ChangeSite> nearestSiteInReach() {
        double reach = Stream.of(before, after)
                .flatMapToDouble(side -> side.routes.stream().mapToDouble(route -> route.length(side.roads.network())))
                .max()
                .orElseThrow();
        return rules.sites().get().stream()
                .filter(site -> byWayOf(site) <= reach)
                .min(Comparator.comparingDouble(this::byWayOf));
    }

    private double byWayOf(ChangeSite site) {
        GHPoint entry = site.roads.position(site.roads.network().tail(site.first()));
        GHPoint exit = site.roads.position(site.roads.network().head(site.last()));
        return before.distance(0, entry) + PairRoutes.distance(entry, exit) + before.distance(1, exit);
    }

    private Status applying(Tolerance tolerance) {
        int count = Math.min(before.routes.size(), after.routes.size());
        boolean within = IntStream.range(0, count)
                .allMatch(index -> Math.abs(after.cost(index) - before.cost(index))
                        <= tolerance.allowedFor(before.cost(index)) + LEAST_SLACK);
        if (within && (before.cutShort || after.cutShort)) {
            return Status.UNKNOWN;
        }
        if (within && before.routes.size() == after.routes.size()) {
            notes.add("changed within the tolerance");
            return Status.SAME;
        }
        // Redrawn roads are what a tolerance is for. They share no blame with an edit that matters.
        Set<Difference> redrawn = blamed.stream()
                .filter(difference -> difference.change() == Change.RESHAPED)
                .collect(Collectors.toSet());
        if (redrawn.size() < blamed.size()) {
            blamed.removeAll(redrawn);
        }
        return Status.CHANGED;
    }

    private PairRoutes otherOf(PairRoutes side) {
        return side.equals(before) ? after : before;
    }

    private void noteIf(boolean applies, String note) {
        if (applies) {
            notes.add(note);
        }
    }
}
