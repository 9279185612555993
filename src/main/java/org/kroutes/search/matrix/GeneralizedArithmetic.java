package org.kroutes.search.matrix;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The two operators of Chen and Chou on vectors of K costs. Infinity stands for a missing route. Equal costs are all
 * kept, as in the paper's example, because they belong to different routes. Results are in ascending order.
 */
public final class GeneralizedArithmetic {
    private GeneralizedArithmetic() {}

    /** Generalized minimization (equation 4): the K least entries of both vectors. */
    public static double[] minimize(double[] a, double[] b) {
        check(a, b);
        return least(a.length, DoubleStream.concat(Arrays.stream(a), Arrays.stream(b)));
    }

    /** Generalized addition (equation 5): the K least sums of an entry of one vector and an entry of the other. */
    public static double[] add(double[] a, double[] b) {
        check(a, b);
        int k = a.length;
        double[] left = least(k, Arrays.stream(a));
        double[] right = least(k, Arrays.stream(b));
        DoubleStream.Builder sums = DoubleStream.builder();
        for (int i = 0; i < k; i++) {
            // The sum at (i, j) is no less than (i + 1)(j + 1) - 1 others, so only K log K sums can be among the least.
            for (int j = 0; j < k / (i + 1); j++) {
                sums.add(left[i] + right[j]);
            }
        }
        return least(k, sums.build());
    }

    private static double[] least(int k, DoubleStream costs) {
        return costs.sorted().limit(k).toArray();
    }

    private static void check(double[] a, double[] b) {
        if (a.length != b.length) {
            throw new IllegalArgumentException(
                    "Both vectors must have K entries, but have " + a.length + " and " + b.length);
        }
        DoubleStream.concat(Arrays.stream(a), Arrays.stream(b)).forEach(cost -> {
            if (Double.isNaN(cost) || cost == Double.NEGATIVE_INFINITY) {
                throw new IllegalArgumentException("A cost must be a number or positive infinity, but is " + cost);
            }
        });
    }
}
