package org.kroutes.batch.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.kroutes.format.routes.BatchFormat;
import org.kroutes.format.routes.BatchLayout;
import org.kroutes.search.Algorithm;
import org.kroutes.search.SearchOption;
import org.kroutes.search.SearchOptions;
import org.kroutes.trip.RoadOptions;

class JobTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    private static Job shipped(SearchOptions.Builder search, RoadOptions road) throws IOException {
        Job job = Job.of(search.build(), road, 1, new BatchLayout(BatchFormat.CSV, List.of()), new WorkFolder("work"));
        return JSON.readValue(JSON.writeValueAsBytes(job), Job.class);
    }

    @Test
    void aDefaultArrivesAsADefault() throws IOException {
        SearchOptions.Builder search = SearchOptions.builder().algorithm(Algorithm.ALTERNATIVES);
        SearchOptions unset = shipped(search, RoadOptions.NONE).request().search();
        SearchOptions set =
                shipped(search.maxStretch(1.4), RoadOptions.NONE).request().search();

        assertThat(SearchOption.MAX_STRETCH.textIn(unset)).isEmpty();
        assertThat(SearchOption.MAX_STRETCH.textIn(set)).hasValue("1.4");
        assertThat(unset.timeout()).isEmpty();
    }

    @Test
    void valuesThatJsonLacksArrive() throws IOException {
        RoadOptions road =
                new RoadOptions(null, null, List.of(Double.NaN, 90.0), List.of(), true, Double.POSITIVE_INFINITY);
        Job job = shipped(SearchOptions.builder().timeout(Duration.ofNanos(1500)), road);

        assertThat(job.road()).isEqualTo(road);
        assertThat(job.request().search().timeout()).hasValue(Duration.ofNanos(1500));
    }
}
