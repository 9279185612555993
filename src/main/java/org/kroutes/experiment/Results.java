package org.kroutes.experiment;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kroutes.experiment.Claims.Finding;

/** All that a run found. It has no city unless {@code real} ran. */
record Results(
        long seed,
        Effort effort,
        Instant started,
        Duration took,
        Machine machine,
        @Nullable City city,
        List<Measurement> measurements,
        List<Finding> findings) {
    /** The real networks at both scales. */
    record City(Streets streets, PlanningNetwork planning) {
        /** Whose data it is; goes with every figure made from it. */
        String credit() {
            return streets.map().sampleTown() ? "Made-up sample town" : "© OpenStreetMap contributors, ODbL";
        }
    }

    String mode() {
        return effort.equals(Effort.QUICK) ? "quick" : "full";
    }

    List<Series> series() {
        return measurements.stream().map(m -> m.trial().series()).distinct().toList();
    }
}
