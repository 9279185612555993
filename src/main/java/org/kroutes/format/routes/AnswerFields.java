package org.kroutes.format.routes;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;
import org.kroutes.format.text.Decimals;
import org.kroutes.search.SearchOptions;
import org.kroutes.search.SearchResult;

/** What kroutes adds to GraphHopper's route JSON, the same for a map and for a network file. */
public final class AnswerFields {
    /** Hides the noise of adding doubles. A fixed number of decimals would not suit costs in any unit. */
    private static final MathContext DIGITS = new MathContext(13);

    /** Models take its logarithm, and it can be as small as 1/K. */
    private static final int PATH_SIZE_DECIMALS = 9;

    private static final int PROBABILITY_DECIMALS = 12;

    private AnswerFields() {}

    /** The fields that a path starts with. The stretch is null where the best cost gives no ratio. */
    public static ObjectNode ranking(SearchResult result, int index) {
        ObjectNode fields = JsonNodeFactory.instance
                .objectNode()
                .put("rank", index + 1)
                .put("cost", tidy(result.routes().get(index).cost()))
                .put("stretch", tidy(result.stretch(index)))
                .put("overlap", tidy(result.overlap(index)));
        if (result.options().logit().isPresent()) {
            fields.put("path_size", pathSize(result, index)).put("probability", probability(result, index));
        }
        return fields;
    }

    static double pathSize(SearchResult result, int index) {
        return Decimals.round(result.pathSize(index), PATH_SIZE_DECIMALS);
    }

    static double probability(SearchResult result, int index) {
        return Decimals.round(result.probability(index), PROBABILITY_DECIMALS);
    }

    /** The "kroutes" block. The cost is named by the caller, as that of a network file is one of its columns. */
    public static ObjectNode summary(SearchResult result, String costName) {
        SearchOptions options = result.options();
        return JsonNodeFactory.instance
                .objectNode()
                .put("algorithm", options.algorithm().toString())
                .put("cost", costName)
                .put("exact", options.algorithm().exact())
                .put("stopped", result.stopped().toString())
                .put("search_ms", Math.round(result.searchMillis() * 1000) / 1000.0);
    }

    private static @Nullable Double tidy(double value) {
        return Double.isFinite(value) ? new BigDecimal(value, DIGITS).doubleValue() : null;
    }
}
