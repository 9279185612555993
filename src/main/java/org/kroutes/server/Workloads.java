package org.kroutes.server;

import com.graphhopper.GHRequest;
import com.graphhopper.util.DistanceCalcEarth;
import com.graphhopper.util.shapes.GHPoint;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.kroutes.search.Algorithm;
import org.kroutes.search.Cost;
import org.kroutes.search.SearchOptions;

/**
 * Tells heavy searches from light ones by the processor time that their like took lately. What is slow depends on the
 * map and on what is prepared for it, so no list of algorithms could say.
 */
final class Workloads {
    static final Duration MOST_OF_A_LIGHT_SEARCH = Duration.ofMillis(200);

    private static final int REMEMBERED_SEARCHES = 7;

    /** Searches that take about as long as each other. Sizes are powers of four, which keeps the kinds few. */
    record Kind(
            Algorithm algorithm,
            String profile,
            Cost cost,
            boolean customModel,
            boolean newModel,
            boolean departureTime,
            boolean largeAnswer,
            int routesSize,
            int kilometresSize) {

        static Kind of(GHRequest request, SearchOptions options, boolean newModel) {
            List<GHPoint> points = request.getPoints();
            int legs = points.size() - 1;
            double metres = 0;
            for (int i = 0; i < legs; i++) {
                GHPoint from = points.get(i);
                GHPoint to = points.get(i + 1);
                if (from != null && to != null) {
                    metres += DistanceCalcEarth.DIST_EARTH.calcDist(from.lat, from.lon, to.lat, to.lon);
                }
            }
            return new Kind(
                    options.algorithm(),
                    request.getProfile(),
                    options.cost(),
                    request.getCustomModel() != null,
                    newModel,
                    options.departureTime().isPresent(),
                    AnswerMemory.isLarge(options.k(), legs),
                    size((double) options.k() * legs),
                    size(metres / 1000));
        }

        private static int size(double amount) {
            return Math.getExponent(Math.max(1, amount)) / 2;
        }
    }

    private final Map<Kind, List<Duration>> recent = new ConcurrentHashMap<>();

    /** Goes by the median, which one slow search in a cold JVM does not hold up for long. */
    boolean isHeavy(Kind kind) {
        List<Duration> times = recent.get(kind);
        if (times == null) {
            return kind.largeAnswer();
        }
        Duration median = times.stream().sorted().toList().get((times.size() - 1) / 2);
        return median.compareTo(MOST_OF_A_LIGHT_SEARCH) > 0;
    }

    /** For a search that is still under way. */
    void recordSlow(Kind kind) {
        record(kind, MOST_OF_A_LIGHT_SEARCH.plusNanos(1));
    }

    void record(Kind kind, Duration processorTime) {
        recent.merge(kind, List.of(processorTime), (before, latest) -> {
            List<Duration> times = new ArrayList<>(latest);
            times.addAll(before.subList(0, Math.min(before.size(), REMEMBERED_SEARCHES - 1)));
            return times;
        });
    }
}
