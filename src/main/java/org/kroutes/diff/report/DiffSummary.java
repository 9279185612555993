package org.kroutes.diff.report;

import com.google.common.collect.Iterables;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kroutes.diff.PairDiff;
import org.kroutes.diff.Status;

/** Counts the pairs by what became of them. */
public final class DiffSummary {
    private static final int MOST_WARNINGS = 5;

    private final Map<String, String> pairOfWarning = new LinkedHashMap<>();
    private final Map<Status, Long> counts = new EnumMap<>(Status.class);
    private long withoutRoute;
    private long offTheMaps;
    private @Nullable String firstUnknown;
    private String firstOffTheMaps = "";

    void add(PairDiff pair) {
        counts.merge(pair.status(), 1L, Long::sum);
        for (String warning :
                Iterables.concat(pair.before().warnings(), pair.after().warnings())) {
            if (pairOfWarning.size() < MOST_WARNINGS) {
                pairOfWarning.putIfAbsent(warning, pair.id());
            }
        }
        String problem = "pair " + pair.id() + ", " + pair.note();
        if (pair.status() == Status.UNKNOWN && firstUnknown == null) {
            firstUnknown = problem;
        }
        if (pair.status() == Status.SAME
                && pair.before().costs().isEmpty()
                && pair.after().costs().isEmpty()) {
            withoutRoute++;
            if (!pair.before().onMap() && !pair.after().onMap() && offTheMaps++ == 0) {
                firstOffTheMaps = problem;
            }
        }
    }

    long count(Status status) {
        return counts.getOrDefault(status, 0L);
    }

    long pairs() {
        return counts.values().stream().mapToLong(Long::longValue).sum();
    }

    long withoutRoute() {
        return withoutRoute;
    }

    /** The first few warnings of the searches, each with the pair that first had it. */
    public List<String> warnings() {
        return pairOfWarning.entrySet().stream()
                .map(warning -> "Pair " + warning.getValue() + ": " + warning.getKey())
                .toList();
    }

    /** A sentence on the pairs that have lost their last route, if any have. */
    public Optional<String> losses() {
        long lost = count(Status.LOST);
        return lost == 0
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT, "Of the pairs, %,d lost %s last route", lost, lost == 1 ? "its" : "their"));
    }

    public boolean differs() {
        return counts.keySet().stream().anyMatch(Status::differs);
    }

    /** Why the comparison cannot be trusted as a check, if so. */
    public Optional<String> fault() {
        if (firstUnknown != null) {
            return Optional.of(String.format(
                    Locale.ROOT,
                    "%,d of %,d pairs could not be compared. The first is %s",
                    count(Status.UNKNOWN),
                    pairs(),
                    firstUnknown));
        }
        return offTheMaps == pairs()
                ? Optional.of("no pair lies on either map, so nothing was compared. The first is " + firstOffTheMaps)
                : Optional.empty();
    }

    @Override
    public String toString() {
        String unrouted = String.format(Locale.ROOT, " (%,d with no route on either map)", withoutRoute);
        String unknown = String.format(Locale.ROOT, ", %,d not compared", count(Status.UNKNOWN));
        return String.format(
                Locale.ROOT,
                "%,d pair%s: %,d same%s, %,d changed, %,d lost, %,d gained%s",
                pairs(),
                pairs() == 1 ? "" : "s",
                count(Status.SAME),
                withoutRoute > 0 ? unrouted : "",
                count(Status.CHANGED),
                count(Status.LOST),
                count(Status.GAINED),
                firstUnknown != null ? unknown : "");
    }
}
