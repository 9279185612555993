package org.kroutes.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Times rivals on the same cases in turn, so that a busy machine slows them alike. */
final class Timing {
    private static final long WARM_UP_NANOS = 4_000_000_000L;
    private static final int REPEATS = 3;

    private Timing() {}

    /** For each rival, which returns its own milliseconds, the median of the repeats on each case. */
    static <T> double[][] race(List<T> cases, List<ToDoubleFunction<T>> rivals) {
        long start = System.nanoTime();
        for (int i = 0; System.nanoTime() - start < WARM_UP_NANOS; i++) {
            T warmUp = cases.get(i % cases.size());
            rivals.forEach(rival -> rival.applyAsDouble(warmUp));
        }
        double[][][] millis = new double[rivals.size()][cases.size()][REPEATS];
        for (int repeat = 0; repeat < REPEATS; repeat++) {
            // One rival runs all cases before the next, so none finds a case's part of the map in the CPU's cache.
            for (int rival = 0; rival < rivals.size(); rival++) {
                for (int i = 0; i < cases.size(); i++) {
                    millis[rival][i][repeat] = rivals.get(rival).applyAsDouble(cases.get(i));
                }
            }
        }
        return Arrays.stream(millis)
                .map(ofRival ->
                        Arrays.stream(ofRival).mapToDouble(Timing::median).toArray())
                .toArray(double[][]::new);
    }

    static double millis(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }

    static double median(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }

    static double max(double[] values) {
        return Arrays.stream(values).max().orElseThrow();
    }

    static double geometricMean(double[] values) {
        return Math.exp(IntStream.range(0, values.length)
                .mapToDouble(i -> Math.log(values[i]))
                .average()
                .orElseThrow());
    }

    static void atMost(String measure, double ours, double theirs, double target) {
        report(measure, ours, theirs, "at most " + target, ours / theirs <= target);
    }

    static void atLeast(String measure, double ours, double theirs, double target) {
        report(measure, ours, theirs, "at least " + target, ours / theirs >= target);
    }

    static void noTarget(String measure, double ours, double theirs) {
        System.out.printf(Locale.ROOT, "| %s | %.2f / %.2f | %.2f | |%n", measure, ours, theirs, ours / theirs);
    }

    private static void report(String measure, double ours, double theirs, String target, boolean met) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %.2f / %.2f | %.2f | %s%s |%n",
                measure,
                ours,
                theirs,
                ours / theirs,
                target,
                met ? "" : ": MISSED");
    }
}
