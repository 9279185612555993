package org.kroutes.batch;

import java.io.Serializable;
import org.kroutes.format.routes.Answer;
import org.kroutes.format.routes.PairResult;
import org.kroutes.search.Stopped;

/**
 * Counts what became of some pairs.
 *
 * @param failed pairs with an error instead of routes
 * @param fewer pairs that have fewer than K routes to give
 * @param cutShort pairs whose search gave some routes, then reached a limit
 */
public record Tally(long pairs, long routes, long failed, long fewer, long cutShort) implements Serializable {
    static final Tally NONE = new Tally(0, 0, 0, 0, 0);

    static Tally of(PairResult pair) {
        Answer answer = pair.answer();
        if (answer == null) {
            return new Tally(1, 0, 1, 0, 0);
        }
        Stopped stopped = answer.result().stopped();
        boolean cutShort = stopped.cutShort();
        return new Tally(
                1, answer.result().routes().size(), 0, stopped == Stopped.K || cutShort ? 0 : 1, cutShort ? 1 : 0);
    }

    Tally plus(Tally other) {
        return new Tally(
                pairs + other.pairs,
                routes + other.routes,
                failed + other.failed,
                fewer + other.fewer,
                cutShort + other.cutShort);
    }
}
