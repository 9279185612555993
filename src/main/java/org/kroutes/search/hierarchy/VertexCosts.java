package org.kroutes.search.hierarchy;

import java.util.Arrays;
import org.kroutes.search.core.Pages;
import org.kroutes.search.core.Pool;

/** A cost for each vertex that a potential comes across: that of the climb, negated, until the final one is known. */
final class VertexCosts implements AutoCloseable {
    private static final Pool<VertexCosts> POOL = new Pool<>(VertexCosts::new);
    private static final double NOT_REACHED = Double.NEGATIVE_INFINITY;

    private final Pages pages = new Pages();
    private double[] values = new double[64 * Pages.PAGE];

    static VertexCosts take(int vertices) {
        VertexCosts costs = POOL.take();
        costs.pages.reset(vertices);
        Arrays.fill(costs.values, 0, Pages.PAGE, NOT_REACHED);
        return costs;
    }

    double get(int vertex) {
        return values[pages.find(vertex)];
    }

    /** By the sign bit, which tells 0 from -0. */
    static boolean isFinal(double value) {
        return Double.doubleToRawLongBits(value) >= 0;
    }

    double climbed(int vertex) {
        return -get(vertex);
    }

    void setClimbed(int vertex, double cost) {
        setFinal(vertex, -Math.abs(cost));
    }

    void setFinal(int vertex, double cost) {
        int place = pages.find(vertex);
        if (place < Pages.PAGE) {
            place = addPage(vertex);
        }
        values[place] = cost;
    }

    private int addPage(int vertex) {
        int place = pages.add(vertex);
        if (pages.end() > values.length) {
            values = Arrays.copyOf(values, pages.grownLength());
        }
        Arrays.fill(values, pages.end() - Pages.PAGE, pages.end(), NOT_REACHED);
        return place;
    }

    @Override
    public void close() {
        POOL.giveBack(this);
    }
}
