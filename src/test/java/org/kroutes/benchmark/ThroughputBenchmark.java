package org.kroutes.benchmark;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Requests a second of /kroutes at K=10 beside GraphHopper's flexible alternative_route with its defaults: one server,
 * the same pairs, geometry and instructions on. The rivals take turns. The argument is the measured time in seconds.
 */
public final class ThroughputBenchmark {
    private static final int CLIENTS = 4;
    private static final int WARM_UP_ROUNDS = 2;
    private static final int ROUNDS = 3;

    private ThroughputBenchmark() {}

    public static void main(String[] args) throws Exception {
        double turnSeconds = (args.length > 0 ? Double.parseDouble(args[0]) : 60) / ROUNDS / 2;
        List<String> trips =
                BenchmarkMap.zhongliPairs().stream().map(ServerProcess::query).toList();
        List<String> ours =
                trips.stream().map(trip -> "/kroutes" + trip + "&k=10").toList();
        List<String> theirs = trips.stream()
                .map(trip -> "/route" + trip + "&algorithm=alternative_route&ch.disable=true&lm.disable=true")
                .toList();
        double[] ourRates = new double[ROUNDS];
        double[] theirRates = new double[ROUNDS];
        try (ServerProcess server = new ServerProcess(BenchmarkMap.ZHONGLI)) {
            for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
                ourRates[Math.max(0, round)] = rate(server, ours, turnSeconds);
                theirRates[Math.max(0, round)] = rate(server, theirs, turnSeconds);
            }
        }
        System.out.printf(Locale.ROOT, "%d clients, median of %d turns of %.0f s%n", CLIENTS, ROUNDS, turnSeconds);
        Timing.atLeast(
                "`/kroutes` K=10 over flexible `alternative_route`, requests a second",
                Timing.median(ourRates),
                Timing.median(theirRates),
                1);
    }

    /** Runs whole passes over the requests, so that both rivals are judged on the same trips. */
    private static double rate(ServerProcess server, List<String> requests, double seconds) throws Exception {
        ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
        try {
            long start = System.nanoTime();
            int done = 0;
            for (; System.nanoTime() - start < seconds * 1e9; done += requests.size()) {
                AtomicInteger next = new AtomicInteger();
                Callable<Void> client = () -> {
                    for (int i = next.getAndIncrement(); i < requests.size(); i = next.getAndIncrement()) {
                        int status = server.get(requests.get(i)).statusCode();
                        if (status != 200) {
                            throw new IllegalStateException("Status " + status + " for " + requests.get(i));
                        }
                    }
                    return null;
                };
                for (Future<Void> finished : clients.invokeAll(Collections.nCopies(CLIENTS, client))) {
                    finished.get();
                }
            }
            return done / ((System.nanoTime() - start) / 1e9);
        } finally {
            clients.shutdownNow();
        }
    }
}
