package org.kroutes.search.choice;

import java.util.Random;

/**
 * How one driver misjudges costs: a lognormal factor of mean 1 for each road, and a smaller one for each link. Errors on
 * links alone would average out along a road, and never favour the one beside it. The factors are looked up by a hash, so
 * a driver costs nothing for the links that a search never meets.
 */
record Noise(long driver) {
    private static final int BITS = 12;
    private static final float[] ROAD_FACTORS = lognormal(0.7);
    private static final float[] LINK_FACTORS = lognormal(0.3);

    /** {@link Random} and {@link StrictMath} give the same numbers on every machine. */
    private static float[] lognormal(double sigma) {
        Random random = new Random(0);
        float[] factors = new float[1 << BITS];
        for (int i = 0; i < factors.length; i++) {
            factors[i] = (float) StrictMath.exp(sigma * (random.nextGaussian() - sigma / 2));
        }
        return factors;
    }

    double of(int road, int link) {
        return ROAD_FACTORS[place(~driver + road)] * LINK_FACTORS[place(driver + link)];
    }

    private static int place(long key) {
        return (int) (mix(key) >>> (Long.SIZE - BITS));
    }

    /** A hash that spreads close numbers apart. */
    static long mix(long value) {
        long bits = value * 0x9E3779B97F4A7C15L;
        return (bits ^ (bits >>> 32)) * 0xBF58476D1CE4E5B9L;
    }
}
