package org.kroutes.search.skeleton;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import org.kroutes.search.core.Pool;

/** The labels and the queue of a search from one end, by {@link PlaceNumbers place}. */
final class Front implements AutoCloseable {
    private static final Pool<Front> POOL = new Pool<>(Front::new);

    double[] costs = new double[0];

    /** The arc that reached a place; or below 0, {@link #asParent a link}. */
    int[] parents = new int[0];

    /** Whether a place has become cheaper since it was last taken from the queue. */
    boolean[] waiting = new boolean[0];

    final Buckets queue = new Buckets();

    /** Each place that was taken from the queue, some of them twice. */
    final IntArrayList taken = new IntArrayList();

    static Front take() {
        return POOL.take();
    }

    /** Its own inverse. */
    static int asParent(int link) {
        return -2 - link;
    }

    /** Forgets the last search, also one that was cut short. */
    void reset(int places, double scale) {
        if (queue.isEmpty()) {
            for (int i = 0; i < taken.size(); i++) {
                costs[taken.get(i)] = Double.POSITIVE_INFINITY;
            }
        } else {
            Arrays.fill(costs, Double.POSITIVE_INFINITY);
        }
        taken.clear();
        queue.reset(scale);
        makeRoom(places);
    }

    void makeRoom(int places) {
        int known = costs.length;
        if (places > known) {
            costs = Arrays.copyOf(costs, places + places / 8 + 64);
            parents = Arrays.copyOf(parents, costs.length);
            waiting = Arrays.copyOf(waiting, costs.length);
            Arrays.fill(costs, known, costs.length, Double.POSITIVE_INFINITY);
        }
    }

    void label(int place, double cost, int parent) {
        costs[place] = cost;
        parents[place] = parent;
        waiting[place] = true;
        queue.add(cost, place);
    }

    /** The next place of a bucket, or {@link PlaceNumbers#NONE}. */
    int poll(int bucket) {
        for (int place = queue.poll(bucket); place != Buckets.NONE; place = queue.poll(bucket)) {
            if (waiting[place]) {
                waiting[place] = false;
                taken.add(place);
                return place;
            }
        }
        return PlaceNumbers.NONE;
    }

    @Override
    public void close() {
        POOL.giveBack(this);
    }
}
