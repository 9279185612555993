package org.kroutes.search;

/** A search ran out of time or memory before any route was certain. */
public final class SearchLimitException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Stopped reason;

    public SearchLimitException(Stopped reason, String message) {
        super(message);
        this.reason = reason;
    }

    /** {@link Stopped#TIMEOUT} or {@link Stopped#MEMORY}. */
    public Stopped reason() {
        return reason;
    }
}
