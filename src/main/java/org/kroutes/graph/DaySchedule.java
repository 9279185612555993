package org.kroutes.graph;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * How fast a link is driven at each time of day; immutable. A vehicle changes speed where it is when an interval ends
 * (Ichoua, Gendreau and Potvin's model), so leaving later never arrives earlier. Times are seconds after midnight, and
 * the day repeats. An interval whose end is not after its start runs over midnight.
 */
public final class DaySchedule {
    private static final double DAY = 86_400;

    /** The schedule with no interval: the link takes its ordinary time all day. */
    public static final DaySchedule EMPTY = new DaySchedule(new double[] {0, DAY}, new Pace[] {Pace.ORDINARY});

    /** The time for a whole link is the sum of these three, each times its quantity. */
    private record Pace(double perMetre, double perLink, double perOrdinarySecond) {
        static final Pace ORDINARY = new Pace(0, 0, 1);

        double seconds(double metres, double ordinarySeconds) {
            return perMetre * metres + perLink + perOrdinarySecond * ordinarySeconds;
        }
    }

    private final double[] borders;
    private final Pace[] paces;

    private DaySchedule(double[] borders, Pace[] paces) {
        this.borders = borders;
        this.paces = paces;
    }

    /** This schedule with a speed in km/h from start to end, for links whose lengths are metres. */
    public DaySchedule withSpeed(double start, double end, double kmh) {
        if (!Double.isFinite(kmh) || kmh <= 0) {
            throw new IllegalArgumentException("A speed must be above 0, but is " + kmh);
        }
        return interval(start, end, new Pace(3.6 / kmh, 0, 0)).over(this);
    }

    /** This schedule with a time for the whole link from start to end. */
    public DaySchedule withSeconds(double start, double end, double seconds) {
        if (!Double.isFinite(seconds) || seconds < 0) {
            throw new IllegalArgumentException("A travel time must be 0 or more, but is " + seconds);
        }
        return interval(start, end, new Pace(0, seconds, 0)).over(this);
    }

    /** This schedule with no speed above the given one, in km/h. Times for the whole link stay as they are. */
    public DaySchedule limitedTo(double kmh) {
        if (!(kmh > 0)) {
            throw new IllegalArgumentException("A speed must be above 0, but is " + kmh);
        }
        Pace limit = new Pace(3.6 / kmh, 0, 0);
        Pace[] limited = Arrays.stream(paces)
                .map(pace -> pace.perMetre() > 0 && pace.perMetre() < limit.perMetre() ? limit : pace)
                .toArray(Pace[]::new);
        return Arrays.equals(limited, paces) ? this : new DaySchedule(borders, limited);
    }

    private static DaySchedule interval(double start, double end, Pace pace) {
        if (!(start >= 0 && start <= DAY && end >= 0 && end <= DAY)) {
            throw new IllegalArgumentException("The interval " + start + " s to " + end + " s is not within a day");
        }
        double[] borders =
                DoubleStream.of(0, start, end, DAY).sorted().distinct().toArray();
        Pace[] paces = new Pace[borders.length - 1];
        Arrays.setAll(paces, i -> {
            double time = borders[i];
            boolean inside = start < end ? time >= start && time < end : time >= start || time < end;
            return inside ? pace : Pace.ORDINARY;
        });
        return new DaySchedule(borders, paces);
    }

    /** This schedule, with the times that it leaves open taken from another. */
    public DaySchedule over(DaySchedule fallback) {
        double[] merged = DoubleStream.concat(DoubleStream.of(borders), DoubleStream.of(fallback.borders))
                .sorted()
                .distinct()
                .toArray();
        Pace[] mergedPaces = new Pace[merged.length - 1];
        Arrays.setAll(mergedPaces, i -> {
            Pace own = paces[intervalAt(merged[i])];
            return own.equals(Pace.ORDINARY) ? fallback.paces[fallback.intervalAt(merged[i])] : own;
        });
        return new DaySchedule(merged, mergedPaces);
    }

    private int intervalAt(double timeOfDay) {
        int found = Arrays.binarySearch(borders, timeOfDay);
        return found >= 0 ? found : -found - 2;
    }

    /** The seconds needed for a link that is entered at the given time, which may lie on a later day. */
    public double travelTime(double metres, double ordinarySeconds, double entry) {
        double clock = entry < DAY ? entry : entry % DAY;
        double elapsed = 0;
        double shareLeft = 1;
        for (int i = intervalAt(clock); ; i++) {
            if (i == paces.length) {
                // Whole days are skipped at once, so that an absurdly slow link takes no longer to work out.
                double sharePerDay = sharePerDay(metres, ordinarySeconds);
                double days = Math.max(0, Math.ceil(shareLeft / sharePerDay) - 1);
                if (days > 0) {
                    elapsed += days * DAY;
                    shareLeft = Math.min(sharePerDay, Math.max(0, shareLeft - days * sharePerDay));
                }
                i = 0;
                clock = 0;
            }
            double whole = paces[i].seconds(metres, ordinarySeconds);
            double available = borders[i + 1] - clock;
            if (shareLeft * whole <= available) {
                return elapsed + shareLeft * whole;
            }
            shareLeft -= available / whole;
            elapsed += available;
            clock = borders[i + 1];
        }
    }

    private double sharePerDay(double metres, double ordinarySeconds) {
        double share = 0;
        for (int i = 0; i < paces.length; i++) {
            share += (borders[i + 1] - borders[i]) / paces[i].seconds(metres, ordinarySeconds);
        }
        return share;
    }

    /** No vehicle that is on the link only between the two times needs fewer seconds for it. */
    public double leastTravelTime(double metres, double ordinarySeconds, double from, double until) {
        double clock = from < DAY ? from : from % DAY;
        int i = intervalAt(clock);
        double least = paces[i].seconds(metres, ordinarySeconds);
        double covered = borders[i + 1] - clock;
        for (int seen = 1; seen < paces.length && covered <= until - from; seen++) {
            i = (i + 1) % paces.length;
            least = Math.min(least, paces[i].seconds(metres, ordinarySeconds));
            covered += borders[i + 1] - borders[i];
        }
        return least;
    }
}
