package org.kroutes.benchmark;

import com.graphhopper.util.shapes.GHPoint;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.kroutes.search.Cost;

/**
 * Requests a second of /kroutes beside GraphHopper's alternative_route: one server, the same pairs, geometry and
 * instructions on. The rivals take turns. On Zhongli, K=10 meets the flexible search with its defaults; with the
 * argument {@code taiwan}, K=5 meets a node-based contraction hierarchy without turn costs that is asked for five.
 * A number among the arguments is the measured time in seconds.
 */
public final class ThroughputBenchmark {
    private static final int CLIENTS = 4;
    private static final int WARM_UP_ROUNDS = 2;
    private static final int ROUNDS = 3;

    private ThroughputBenchmark() {}

    public static void main(String[] args) throws Exception {
        ServerRun run = ServerRun.of(args, 60);
        if (run.taiwan()) {
            onTaiwan(run.pairs(), run.seconds());
        } else {
            onZhongli(run.pairs(), run.seconds());
        }
    }

    private static void onZhongli(List<List<GHPoint>> pairs, int seconds) throws Exception {
        List<List<String>> rivals = List.of(
                requests(pairs, "/kroutes", "car", "&k=10"),
                requests(pairs, "/route", "car", "&algorithm=alternative_route&ch.disable=true&lm.disable=true"));
        try (ServerProcess server = new ServerProcess(BenchmarkMap.ZHONGLI, 512, section -> {})) {
            double[] rates = race(server, rivals, seconds);
            Timing.atLeast(
                    "`/kroutes` K=10 over flexible `alternative_route`, requests a second", rates[0], rates[1], 1);
        }
    }

    private static void onTaiwan(List<List<GHPoint>> pairs, int seconds) throws Exception {
        String five = "&algorithm=alternative_route&alternative_route.max_paths=5";
        List<List<String>> rivals = List.of(
                requests(pairs, "/route", Country.peer(Cost.DISTANCE), five),
                requests(pairs, "/route", Country.peer(Cost.WEIGHT), five),
                requests(pairs, "/kroutes", "car", "&k=5&algorithm=diverse&cost=distance"),
                requests(pairs, "/kroutes", "car", "&k=5&algorithm=diverse&cost=weight"),
                requests(pairs, "/kroutes", "car", "&k=5&algorithm=alternatives"));
        try (ServerProcess server = new ServerProcess("taiwan", 1536, section -> {
            Country.addPeers(section);
            section.put("kroutes.prepare", "car:distance, car:weight");
        })) {
            double[] rates = race(server, rivals, seconds);
            String measure = " K=5 over `alternative_route` with CH, requests a second";
            Timing.atLeast("`diverse` by distance," + measure, rates[2], rates[0], 2);
            Timing.atLeast("`diverse` by weight," + measure, rates[3], rates[1], 2);
            Timing.atLeast("`alternatives`," + measure, rates[4], rates[1], 3);
        }
    }

    private static List<String> requests(List<List<GHPoint>> pairs, String path, String profile, String options) {
        return pairs.stream()
                .map(pair -> path + ServerProcess.query(profile, pair) + options)
                .toList();
    }

    /** The median rate of each rival. */
    private static double[] race(ServerProcess server, List<List<String>> rivals, int seconds) throws Exception {
        double turnSeconds = (double) seconds / ROUNDS / rivals.size();
        double[][] rates = new double[rivals.size()][ROUNDS];
        for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
            for (int rival = 0; rival < rivals.size(); rival++) {
                rates[rival][Math.max(0, round)] = rate(server, rivals.get(rival), turnSeconds);
            }
        }
        System.out.printf(
                Locale.ROOT, "%d clients, median of %d turns of at least %.1f s%n", CLIENTS, ROUNDS, turnSeconds);
        return Arrays.stream(rates).mapToDouble(Timing::median).toArray();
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
