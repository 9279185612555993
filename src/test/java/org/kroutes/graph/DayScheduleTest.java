package org.kroutes.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DayScheduleTest {
    private static final int HOUR = 3600;

    @Example
    void theSpeedChangesWhereTheVehicleIsWhenAnIntervalEnds() {
        DaySchedule jam = DaySchedule.EMPTY.withSpeed(7 * HOUR, 9 * HOUR, 18);
        assertThat(jam.travelTime(1000, 100, 6 * HOUR)).isEqualTo(100);
        assertThat(jam.travelTime(1000, 100, 8 * HOUR)).isCloseTo(200, within(1e-9));
        assertThat(jam.travelTime(1000, 100, 7 * HOUR - 50)).isCloseTo(50 + 100, within(1e-9));
        assertThat(jam.travelTime(1000, 100, 9 * HOUR - 100)).isCloseTo(100 + 50, within(1e-9));
    }

    @Example
    void intervalsAndTripsRunOverMidnight() {
        DaySchedule night = DaySchedule.EMPTY.withSeconds(23 * HOUR, HOUR, 4 * HOUR);
        assertThat(night.travelTime(0, 100, 23 * HOUR)).isCloseTo(2 * HOUR + 50, within(1e-9));
        assertThat(DaySchedule.EMPTY.withSeconds(0, 24 * HOUR, 1e12).travelTime(0, 1, 5))
                .isCloseTo(1e12, within(1.0));
    }

    @Example
    void aFallbackFillsOnlyTheGaps() {
        DaySchedule both =
                DaySchedule.EMPTY.withSeconds(HOUR, 2 * HOUR, 10).over(DaySchedule.EMPTY.withSeconds(0, 3 * HOUR, 20));
        assertThat(new double[] {both.travelTime(0, 5, 0), both.travelTime(0, 5, HOUR), both.travelTime(0, 5, 4 * HOUR)
                })
                .containsExactly(20, 10, 5);
    }

    @Property(seed = "1")
    void leavingLaterNeverArrivesEarlier(@ForAll long seed) {
        Random random = new Random(seed);
        DaySchedule schedule = DaySchedule.EMPTY;
        for (int i = 0; i < 6; i++) {
            schedule = schedule.withSeconds(
                    HOUR * random.nextInt(24), HOUR * random.nextInt(25), random.nextInt(9 * HOUR));
        }
        double previous = 0;
        for (double entry = 0; entry < 50 * HOUR; entry += random.nextInt(HOUR)) {
            double arrival = entry + schedule.travelTime(0, 600, entry);
            assertThat(arrival).isGreaterThanOrEqualTo(previous - 1e-6);
            assertThat(schedule.leastTravelTime(0, 600, entry, arrival)).isLessThanOrEqualTo(arrival - entry + 1e-6);
            previous = arrival;
        }
    }
}
