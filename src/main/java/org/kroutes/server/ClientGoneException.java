package org.kroutes.server;

/** A search was stopped because its client closed the connection. */
final class ClientGoneException extends RuntimeException {
    private static final long serialVersionUID = 1;

    ClientGoneException() {
        super("The client has gone", null, false, false);
    }
}
