package org.kroutes.server;

/** The server has no room for a request now; the same request may succeed later. */
final class BusyException extends RuntimeException {
    private static final long serialVersionUID = 1;

    BusyException(String cause) {
        super("The server is busy: " + cause + ". Try again shortly", null, false, false);
    }
}
