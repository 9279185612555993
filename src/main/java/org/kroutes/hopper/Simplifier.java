package org.kroutes.hopper;

import com.graphhopper.util.PointList;
import com.graphhopper.util.RamerDouglasPeucker;
import java.nio.DoubleBuffer;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * GraphHopper's line simplification, with a cache. It is asked for the line of each instruction by itself, and the
 * routes of one answer have most of those in common.
 */
final class Simplifier extends RamerDouglasPeucker {
    /** About a megabyte, and enough for a route across a country and its variants. */
    private static final int MOST_POINTS_KEPT = 40_000;

    /** From a line's coordinates to the points that it loses. */
    private final Map<DoubleBuffer, BitSet> known = new HashMap<>();

    private int pointsKept;

    @Override
    public int simplify(PointList points, int first, int last, boolean compress) {
        if (compress || last - first < 2) {
            return super.simplify(points, first, last, compress);
        }
        DoubleBuffer line = coordinates(points, first, last);
        BitSet lost = known.get(line);
        if (lost != null) {
            lost.stream().forEach(i -> points.set(first + i, Double.NaN, Double.NaN, Double.NaN));
            return lost.cardinality();
        }
        int removed = super.simplify(points, first, last, false);
        if (pointsKept < MOST_POINTS_KEPT) {
            pointsKept += last - first;
            known.put(line, blanked(points, first, last));
        }
        return removed;
    }

    private static DoubleBuffer coordinates(PointList points, int first, int last) {
        DoubleBuffer line = DoubleBuffer.allocate(points.getDimension() * (last - first + 1));
        for (int i = first; i <= last; i++) {
            line.put(points.getLat(i)).put(points.getLon(i));
            if (points.is3D()) {
                line.put(points.getEle(i));
            }
        }
        return line.flip();
    }

    private static BitSet blanked(PointList points, int first, int last) {
        BitSet lost = new BitSet();
        for (int i = first; i <= last; i++) {
            lost.set(i - first, Double.isNaN(points.getLat(i)));
        }
        return lost;
    }
}
