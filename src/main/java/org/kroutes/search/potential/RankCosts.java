package org.kroutes.search.potential;

import java.util.Arrays;
import org.kroutes.search.core.Pages;
import org.kroutes.search.core.Pool;

/**
 * A cost for each rank that a guide comes across, tentative or final. Nearly all arcs lead to the few highest ranks, so
 * those have fixed places; the others get one when they need it.
 */
final class RankCosts implements AutoCloseable {
    private static final Pool<RankCosts> POOL = new Pool<>(RankCosts::new);
    private static final int FIXED_PLACES = 1 << 13;

    private final Pages pages = new Pages();

    /** 0 for no cost; below 0 the inverted bits of a tentative one; above 0 the bits of a final one, plus 1. */
    private long[] words = new long[2 * FIXED_PLACES];

    private int firstFixedRank;

    static RankCosts take(int ranks) {
        RankCosts costs = POOL.take();
        Arrays.fill(costs.words, 0, FIXED_PLACES + costs.pages.end(), 0);
        costs.pages.reset(ranks);
        costs.firstFixedRank = ranks - FIXED_PLACES;
        return costs;
    }

    long word(int rank) {
        return words[find(rank)];
    }

    private int find(int rank) {
        return rank >= firstFixedRank ? rank - firstFixedRank : FIXED_PLACES + pages.find(rank);
    }

    static boolean isFinal(long word) {
        return word > 0;
    }

    static double finalCost(long word) {
        return Double.longBitsToDouble(word - 1);
    }

    static double tentativeCost(long word) {
        return word == 0 ? Double.POSITIVE_INFINITY : Double.longBitsToDouble(~word);
    }

    void setTentative(int rank, double cost) {
        set(rank, ~Double.doubleToRawLongBits(cost));
    }

    void setFinal(int rank, double cost) {
        set(rank, Double.doubleToRawLongBits(cost) + 1);
    }

    private void set(int rank, long word) {
        int place = find(rank);
        if (rank < firstFixedRank && place < FIXED_PLACES + Pages.PAGE) {
            place = FIXED_PLACES + pages.add(rank);
            if (FIXED_PLACES + pages.end() > words.length) {
                words = Arrays.copyOf(words, FIXED_PLACES + pages.grownLength());
            }
        }
        words[place] = word;
    }

    @Override
    public void close() {
        POOL.giveBack(this);
    }
}
