package org.kroutes.trip;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kroutes.format.routes.Answer;
import org.kroutes.search.SearchLimitException;
import org.kroutes.search.Stopped;

/** What became of one trip: its routes, or a failure of its own, which leaves the other trips alone. */
public final class Outcome {
    private final @Nullable Answer answer;
    private final @Nullable RuntimeException failure;

    private Outcome(@Nullable Answer answer, @Nullable RuntimeException failure) {
        this.answer = answer;
        this.failure = failure;
    }

    static Outcome of(Supplier<Answer> routing) {
        try {
            return new Outcome(routing.get(), null);
        } catch (IllegalArgumentException | SearchLimitException e) {
            return new Outcome(null, e);
        }
    }

    /** Returns or throws what {@link Router#route} did. */
    public Answer orElseThrow() {
        if (answer == null) {
            throw Objects.requireNonNull(failure);
        }
        return answer;
    }

    /** With or without routes. */
    boolean ranOutOfMemory() {
        return answer != null
                ? answer.result().stopped() == Stopped.MEMORY
                : failure instanceof SearchLimitException limit && limit.reason() == Stopped.MEMORY;
    }
}
