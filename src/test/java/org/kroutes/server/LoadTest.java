package org.kroutes.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.kroutes.server.Requests.TRIP;
import static org.kroutes.server.Requests.assertRefused;
import static org.kroutes.server.Requests.ok;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.kroutes.testing.TestServer;
import org.kroutes.testing.TestServer.Reply;

@Timeout(120)
class LoadTest {
    private static final String ENDLESS = "/kroutes?" + TRIP + "&algorithm=yen_classic&k=100000&calc_points=false";
    private static final String LARGE = "/kroutes?" + TRIP + "&k=20000";
    private static final String CLASSIC_RUNNING = "/gauges/kroutes.classic.running/value";
    private static final String CLIENTS_GONE = "/meters/kroutes.refused.client_gone/count";
    private static final String ANSWER_MEMORY = "/gauges/kroutes.answers.bytes/value";

    @Test
    void aFullLaneRefusesAtOnceWhileAllElseGoesOnAndAStopLetsTheSearchFinish() throws Exception {
        CompletableFuture<Reply> running;
        try (TestServer server = TestServer.start(
                "sample-town",
                section -> section.put("kroutes.workers", 1)
                        .put("kroutes.classic_queue_size", 0)
                        .put("kroutes.max_k", 100_000)
                        .put("kroutes.timeout_ms", 3_000))) {
            ok(server.get("/route?" + TRIP));
            assertRefused(server.get("/kroutes?k=0"), 400, "k must");
            running = CompletableFuture.supplyAsync(() -> server.get(ENDLESS + "&timeout_ms=600000"));
            await(server, metrics -> metrics.at(CLASSIC_RUNNING).asInt() == 1);

            Reply refused = server.get("/route?" + TRIP + "&kroutes.algorithm=gf");
            assertRefused(refused, 503, "busy");
            assertThat(refused.header("Retry-After")).isEqualTo("1");
            ok(server.get("/kroutes?" + TRIP));
            assertThat(server.get("/health").status()).isEqualTo(200);

            JsonNode metrics = server.metrics();
            assertThat(metrics.at("/meters/kroutes.refused.busy/count").asInt()).isEqualTo(1);
            assertThat(metrics.at("/meters/kroutes.refused.invalid/count").asInt())
                    .isEqualTo(1);
            assertThat(metrics.at("/timers/kroutes.searches.yen/count").asInt()).isEqualTo(1);
        }
        assertThat(ok(running.get()).at("/kroutes/stopped").asText()).isEqualTo("timeout");
    }

    @Test
    void aSearchStopsWhenItsClientHasGoneButNotWhenItSendsMore() throws Exception {
        try (TestServer server = TestServer.start(
                "sample-town", section -> section.put("kroutes.max_k", 100_000).put("kroutes.timeout_ms", 3_600_000))) {
            for (boolean reset : new boolean[] {false, true}) {
                try (Socket leaving = request(server.uri(ENDLESS))) {
                    leaving.setSoLinger(reset, 0);
                    await(server, metrics -> metrics.at(CLASSIC_RUNNING).asInt() == 1);
                }
                await(server, metrics -> metrics.at(CLIENTS_GONE).asInt() == (reset ? 2 : 1));
                assertThat(server.metrics().at(CLASSIC_RUNNING).asInt()).isZero();
            }
            assertThat(server.metrics().at("/timers/kroutes.searches/count").asInt())
                    .isZero();

            try (Socket staying = request(server.uri(ENDLESS + "&timeout_ms=2000"))) {
                await(server, metrics -> metrics.at(CLASSIC_RUNNING).asInt() == 1);
                String next = "GET /health HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n";
                staying.getOutputStream().write(next.getBytes(ISO_8859_1));
                assertThat(new String(staying.getInputStream().readAllBytes(), ISO_8859_1))
                        .containsSubsequence("HTTP/1.1 200", "search_ms", "HTTP/1.1 200");
            }
        }
    }

    @Test
    void aSearchEndsAtItsMemoryLimit() {
        try (TestServer server = TestServer.start(
                "sample-town", section -> section.put("kroutes.max_k", 100_000).put("kroutes.search_memory_mb", 1))) {
            String query = "/kroutes?" + TRIP + "&k=100000&calc_points=false";
            assertThat(ok(server.get(query)).at("/kroutes/stopped").asText()).isEqualTo("memory");
            assertRefused(server.get(query + "&algorithm=gf"), 400, "memory");
        }
    }

    @Test
    void aSlowReaderHoldsNoWorkerAndIsCutOff() throws Exception {
        try (TestServer server = TestServer.start(
                        "sample-town",
                        section -> section.put("kroutes.workers", 1)
                                .put("kroutes.queue_size", 0)
                                .put("kroutes.max_k", 100_000)
                                .put("kroutes.send_timeout_ms", 100));
                Socket slow = request(server.uri(LARGE))) {
            assertThat(new String(slow.getInputStream().readNBytes(12), ISO_8859_1))
                    .isEqualTo("HTTP/1.1 200");
            assertThat(server.metrics().at(ANSWER_MEMORY).asLong()).isPositive();
            ok(server.get("/kroutes?" + TRIP));

            StringBuilder received = new StringBuilder();
            for (byte[] part; (part = slow.getInputStream().readNBytes(100_000)).length > 0; Thread.sleep(20)) {
                received.append(new String(part, ISO_8859_1));
            }
            assertThat(received.substring(received.length() - 500))
                    .doesNotContain("search_ms")
                    .doesNotEndWith("\r\n0\r\n\r\n");
            await(server, metrics -> metrics.at(ANSWER_MEMORY).asDouble() == 0);

            TestServer.send(HttpRequest.newBuilder(server.uri("/kroutes?" + TRIP + "&k=1000&calc_points=false"))
                    .method("HEAD", HttpRequest.BodyPublishers.noBody()));
            await(server, metrics -> metrics.at(ANSWER_MEMORY).asDouble() == 0);
        }
    }

    private static Socket request(URI uri) throws IOException {
        Socket socket = new Socket();
        socket.setReceiveBufferSize(16_384);
        socket.connect(new InetSocketAddress(uri.getHost(), uri.getPort()));
        String request = "GET " + uri.getRawPath() + "?" + uri.getRawQuery() + " HTTP/1.1\r\nHost: localhost\r\n\r\n";
        socket.getOutputStream().write(request.getBytes(ISO_8859_1));
        return socket;
    }

    private static void await(TestServer server, Predicate<JsonNode> state) throws InterruptedException {
        while (!state.test(server.metrics())) {
            Thread.sleep(10);
        }
    }
}
