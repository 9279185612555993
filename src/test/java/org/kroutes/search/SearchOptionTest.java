package org.kroutes.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalTime;
import java.util.List;
import org.junit.jupiter.api.Test;

class SearchOptionTest {
    @Test
    void aDefaultIsToldFromTheSameValueSet() {
        SearchOptions unset =
                SearchOptions.builder().algorithm(Algorithm.ALTERNATIVES).build();
        SearchOptions set = unset.toBuilder().maxStretch(unset.maxStretch()).build();

        assertThat(List.of(unset, unset.toBuilder().k(2).build(), set))
                .map(SearchOptions::hasMaxStretch)
                .containsExactly(false, false, true);
        assertThat(SearchOption.MAX_STRETCH.textIn(unset)).isEmpty();
        assertThat(SearchOption.MAX_STRETCH.textIn(set)).hasValue("1.4");
    }

    @Test
    void theTextOfEachOptionReadsBackAsItsValue() {
        List<SearchOptions.Builder> samples = List.of(
                SearchOptions.builder().k(7).cost(Cost.TIME).departureTime(LocalTime.of(8, 5, 1)),
                SearchOptions.builder()
                        .algorithm(Algorithm.DIVERSE)
                        .maxStretch(Double.POSITIVE_INFINITY)
                        .maxOverlap(1e-5),
                SearchOptions.builder()
                        .algorithm(Algorithm.LINK_PENALTY)
                        .seed(Long.MIN_VALUE)
                        .penalty(4 / 3.0)
                        .logit(0),
                SearchOptions.builder().algorithm(Algorithm.DISJOINT).freeRadius(1e12));
        for (SearchOptions.Builder sample : samples) {
            SearchOptions options = sample.build();
            SearchOptions.Builder copy = SearchOptions.builder();
            for (SearchOption option : SearchOption.values()) {
                option.textIn(options).ifPresent(text -> copy.set(option.toString(), text));
            }
            assertThat(SearchOption.values())
                    .allSatisfy(option -> assertThat(copy.build().given(option)).isEqualTo(options.given(option)));
        }
    }
}
