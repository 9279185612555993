package org.kroutes.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.kroutes.testing.TestServer.Reply;

/** A trip across the sample town, from the mill to the school. */
final class Requests {
    static final String MILL = "point=23.494633,122.486591";
    static final String TEMPLE = "point=23.504016,122.495627";
    static final String SCHOOL = "point=23.507232,122.511458";
    static final String TRIP = MILL + "&" + SCHOOL + "&profile=car";

    private Requests() {}

    /** The trip as the body of a POST. Further fields are written with ' for ". */
    static String body(String fields) {
        return ("{'points':[[122.486591,23.494633],[122.511458,23.507232]],'profile':'car'"
                        + (fields.isEmpty() ? "" : "," + fields) + "}")
                .replace('\'', '"');
    }

    static JsonNode ok(Reply reply) {
        assertThat(reply.status()).as(reply.body()).isEqualTo(200);
        assertThat(reply.header("Content-Type")).isEqualTo("application/json");
        return reply.json();
    }

    static JsonNode paths(Reply reply) {
        return ok(reply).get("paths");
    }

    static List<Double> costs(Reply reply) {
        return paths(reply)
                .valueStream()
                .map(path -> path.get("cost").asDouble())
                .toList();
    }

    static void assertRefused(Reply reply, int status, String cause) {
        assertThat(reply.status()).as(reply.body()).isEqualTo(status);
        assertThat(reply.header("Content-Type")).isEqualTo("application/json");
        assertThat(reply.json().get("message").asText()).contains(cause);
        assertThat(reply.json().at("/hints/0/message")).isEqualTo(reply.json().get("message"));
    }
}
