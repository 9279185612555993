package org.kroutes.search;

/** A search reached its limit of time, memory or visited nodes before any route was certain. */
public final class SearchLimitException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Stopped reason;

    public SearchLimitException(Stopped reason, String message) {
        super(message);
        this.reason = reason;
    }

    /** One that {@linkplain Stopped#cutShort cuts a search short}. */
    public Stopped reason() {
        return reason;
    }
}
