package org.kroutes.format.routes;

import org.jspecify.annotations.Nullable;
import org.kroutes.format.demand.Pair;

/**
 * What became of one pair: an answer with at least one route, or else an error.
 *
 * @param match null without an answer or an observed route
 */
public record PairResult(
        Pair pair, @Nullable Answer answer, @Nullable Match match, String error) {
    /** A broken observed route is an {@link IllegalArgumentException}. */
    public static PairResult of(Pair pair, Answer answer) {
        Match match = pair.observed().isEmpty() ? null : Match.of(answer, pair.observed());
        return new PairResult(pair, answer, match, "");
    }

    public static PairResult failed(Pair pair, String error) {
        return new PairResult(pair, null, null, error);
    }

    public String id() {
        return pair.id();
    }
}
