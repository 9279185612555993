package org.kroutes.server;

import java.io.IOException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.server.HttpChannel;
import org.eclipse.jetty.server.HttpConnection;

/** Tells whether a client has gone, which Jetty would notice only when the answer is written. */
final class Clients {
    private Clients() {}

    /** For a request that has been read to its end. */
    static boolean hasGone(HttpChannel request) {
        EndPoint endPoint = request.getEndPoint();
        if (!endPoint.isOpen()) {
            return true;
        }
        // Under HTTP/2 Jetty goes on reading the socket, and under TLS a client's goodbye looks like any other data.
        return request.getConnection() instanceof HttpConnection
                && endPoint.getTransport() instanceof SocketChannel socket
                && isAtEnd(socket);
    }

    /** Readable with nothing to read. To try reading would take away the start of a pipelined request. */
    private static boolean isAtEnd(SocketChannel socket) {
        try (Selector selector = Selector.open()) {
            socket.register(selector, SelectionKey.OP_READ);
            return selector.selectNow() > 0 && socket.socket().getInputStream().available() == 0;
        } catch (IOException e) {
            // The server may merely have run out of file handles.
            return !socket.isOpen();
        }
    }
}
