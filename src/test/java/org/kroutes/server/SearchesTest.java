package org.kroutes.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.codahale.metrics.MetricFilter;
import com.codahale.metrics.MetricRegistry;
import com.graphhopper.GHRequest;
import com.graphhopper.GraphHopperConfig;
import com.graphhopper.util.CustomModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.kroutes.search.Algorithm;
import org.kroutes.search.SearchOptions;
import org.kroutes.server.Workloads.Kind;

@Timeout(60)
class SearchesTest {
    private static final Kind ORDINARY = kind(Algorithm.YEN, 5, 0.1);
    private static final Kind GENERATOR = kind(Algorithm.DIVERSE, 5, 0.1);

    private final MetricRegistry metrics = new MetricRegistry();
    private final Settings settings =
            Settings.of(new GraphHopperConfig().putObject("kroutes.workers", 2).putObject("kroutes.queue_size", 1));
    private Searches searches = new Searches(settings, Duration.ofHours(1), metrics);
    private final ExecutorService clients = Executors.newCachedThreadPool();
    private final CompletableFuture<String> end = new CompletableFuture<>();

    @AfterEach
    void stop() throws InterruptedException {
        end.complete("");
        clients.shutdown();
        assertThat(clients.awaitTermination(30, TimeUnit.SECONDS)).isTrue();
        searches.stop();
    }

    @Test
    void newModelsThatWaitForTheirMetricLeaveTheLightLaneToKnownOnes() throws InterruptedException {
        GHRequest request = new GHRequest(0, 0, 0, 0.1).setProfile("car").setCustomModel(new CustomModel());
        SearchOptions options = SearchOptions.builder().build();
        Kind fresh = Kind.of(request, options, true);
        long millis = Workloads.MOST_OF_A_LIGHT_SEARCH.toMillis() + 20;
        searches.run(
                fresh,
                () -> new CompletableFuture<String>()
                        .completeOnTimeout("", millis, TimeUnit.MILLISECONDS)
                        .join(),
                () -> false);
        start(fresh, end::join);
        start(fresh, end::join);
        await("heavy.running", 2);

        assertThat(searches.run(Kind.of(request, options, false), () -> "known", () -> false))
                .isEqualTo("known");
    }

    @Test
    void aKindThatProvedSlowFillsItsOwnLaneOnly() throws InterruptedException {
        searches.run(GENERATOR, SearchesTest::slowSearch, () -> false);
        for (int i = 0; i < 3; i++) {
            start(GENERATOR, end::join);
        }
        await("heavy.running", 2);
        await("heavy.queued", 1);

        assertThatThrownBy(() -> laneOf(GENERATOR)).isInstanceOf(BusyException.class);
        assertThat(laneOf(ORDINARY)).isEqualTo("tuned");
        assertThat(laneOf(kind(Algorithm.DIVERSE, 5, 0.001))).as("a short trip").isEqualTo("tuned");
    }

    @Test
    void aSearchInTheQueueMovesOverOnceItsKindProvesSlow() throws Exception {
        CompletableFuture<String> begin = new CompletableFuture<>();
        start(ORDINARY, end::join);
        start(GENERATOR, () -> begin.join() + slowSearch());
        await("tuned.running", 2);
        Future<String> waiting = clients.submit(() -> laneOf(GENERATOR));
        await("tuned.queued", 1);
        assertThat(searches.lightSearchesWait()).isTrue();

        begin.complete("");
        assertThat(waiting.get()).isEqualTo("heavy");
    }

    /** As the first choice sets of a profile: one does work that all share, and no interrupt ends the wait for it. */
    @Test
    void firstSearchesThatWaitForSharedWorkLeaveTheLightLane() throws Exception {
        beImpatient();
        AtomicInteger calls = new AtomicInteger();
        Supplier<String> waiting = () -> calls.incrementAndGet() + end.join();
        List<Future<String>> first =
                List.of(submit(GENERATOR, waiting), submit(kind(Algorithm.BFS_LE, 5, 0.1), waiting));
        await("heavy.running", 2);

        assertThat(laneOf(ORDINARY)).isEqualTo("tuned");
        end.complete("");
        assertThat(List.of(first.get(0).get(), first.get(1).get()))
                .as("each ran once")
                .containsExactlyInAnyOrder("1", "2");
    }

    @Test
    void slowSearchesStartAgainInAFullHeavyLaneWhenALightOneWaits() throws Exception {
        beImpatient();
        start(kind(Algorithm.YEN, 1000, 0.1), end::join);
        start(kind(Algorithm.YEN, 1000, 0.1), end::join);
        await("heavy.running", 2);
        Supplier<String> busy = () -> {
            while (!end.isDone() && !Thread.currentThread().isInterrupted()) {
                Thread.onSpinWait();
            }
            return end.isDone() ? "whole" : "cut short";
        };
        Future<String> one = submit(GENERATOR, busy);
        Future<String> other = submit(kind(Algorithm.BFS_LE, 5, 0.1), busy);
        await("tuned.running", 2);

        assertThat(laneOf(ORDINARY)).isEqualTo("tuned");
        await("heavy.queued", 1);
        end.complete("");
        assertThat(List.of(outcome(one), outcome(other))).contains("whole").isSubsetOf("whole", "busy");
    }

    private static String outcome(Future<String> search) throws InterruptedException {
        try {
            return search.get();
        } catch (ExecutionException e) {
            assertThat(e).hasCauseInstanceOf(BusyException.class);
            return "busy";
        }
    }

    private void beImpatient() {
        metrics.removeMatching(MetricFilter.ALL);
        searches = new Searches(settings, Workloads.MOST_OF_A_LIGHT_SEARCH, metrics);
    }

    private Future<String> submit(Kind kind, Supplier<String> search) {
        return clients.submit(() -> searches.run(kind, search, () -> false));
    }

    @Test
    void manyRoutesCountAsHeavyUntilTheyProveQuick() {
        Kind many = kind(Algorithm.YEN, 1000, 0.1);

        assertThat(laneOf(many)).isEqualTo("heavy");
        assertThat(laneOf(many)).isEqualTo("tuned");
    }

    @Test
    void aKindFollowsItsRecentSearchesAndNotAnOddOne() {
        Workloads workloads = new Workloads();
        for (int i = 0; i < 100; i++) {
            workloads.record(ORDINARY, Duration.ofMillis(5));
        }
        workloads.record(ORDINARY, Duration.ofSeconds(10));
        assertThat(workloads.isHeavy(ORDINARY)).isFalse();

        for (int i = 0; i < 3; i++) {
            workloads.record(ORDINARY, Duration.ofSeconds(1));
        }
        assertThat(workloads.isHeavy(ORDINARY)).isTrue();
    }

    @Test
    void classicSearchesLeaveWorkersToHeavyOnes() throws InterruptedException {
        start(kind(Algorithm.GF, 2, 0.1), end::join);
        start(kind(Algorithm.YEN_CLASSIC, 2, 0.1), end::join);
        await("classic.running", 1);
        await("classic.queued", 1);

        assertThat(laneOf(kind(Algorithm.YEN, 1000, 0.1))).isEqualTo("heavy");
    }

    @Test
    void aSmallAnswerIsDescribedWhileLargeOnesHoldAllTheirTurns() throws Exception {
        Sender sender = new Sender(settings, () -> false);
        CountDownLatch describing = new CountDownLatch(2);
        for (int i = 0; i < 2; i++) {
            clients.execute(() -> send(sender, true, () -> {
                describing.countDown();
                return end.join();
            }));
        }
        describing.await();

        assertThat(send(sender, false, () -> "small")).isEqualTo("small");
    }

    private static String send(Sender sender, boolean large, Supplier<String> answer) {
        ByteArrayOutputStream client = new ByteArrayOutputStream();
        try {
            sender.send(out -> out.write(answer.get().getBytes(UTF_8)), client, large);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return client.toString(UTF_8);
    }

    private static Kind kind(Algorithm algorithm, int k, double degrees) {
        return Kind.of(
                new GHRequest(0, 0, 0, degrees).setProfile("car"),
                SearchOptions.builder().algorithm(algorithm).k(k).build(),
                false);
    }

    private static String slowSearch() {
        long until = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime()
                + Workloads.MOST_OF_A_LIGHT_SEARCH.toNanos();
        while (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() <= until) {
            Thread.onSpinWait();
        }
        return "";
    }

    private void start(Kind kind, Supplier<String> search) {
        clients.execute(() -> searches.run(kind, search, () -> false));
    }

    private String laneOf(Kind kind) {
        return searches.run(kind, () -> Thread.currentThread().getName(), () -> false)
                .split("-", -1)[1];
    }

    private void await(String gauge, int value) throws InterruptedException {
        while (!metrics.getGauges().get("kroutes." + gauge).getValue().equals(value)) {
            Thread.sleep(5);
        }
    }
}
