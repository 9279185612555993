package org.kroutes.server;

/** A search was stopped because its client closed the connection. One that closed only its own side reads the message. */
final class ClientGoneException extends RuntimeException {
    private static final long serialVersionUID = 1;

    ClientGoneException() {
        super("The search was stopped, as the client closed its side of the connection", null, false, false);
    }
}
