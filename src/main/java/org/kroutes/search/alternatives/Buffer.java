package org.kroutes.search.alternatives;

import com.carrotsearch.hppc.IntArrayList;

/**
 * The ground beside some links: their pavements, cycle tracks, frontage roads and other carriageways. Reading a link's
 * line from the map is slow, so that is done only where two links' boxes meet.
 */
final class Buffer {
    /** In metres: a wide street with its pavements, but not the next street. */
    private static final double WIDTH = 25;

    /** A long route is looked at more coarsely, which changes about 3 answers in 100. */
    private static final double LEAST_SAMPLE_STEP = 20;

    private static final int SAMPLES_A_ROUTE = 400;

    private final AttributeCache cache;
    private final int[] links;
    /** A binary tree of boxes, as west, south, east and north. Box n holds boxes 2n and 2n + 1; the links' come last. */
    private final double[] boxes;

    private final double sampleStep;
    private final double[] asked = new double[4];
    private final IntArrayList near = new IntArrayList();

    Buffer(AttributeCache cache, int[] links) {
        this.cache = cache;
        this.links = links;
        boxes = new double[8 * links.length];
        double length = 0;
        for (int i = 0; i < links.length; i++) {
            Chord chord = cache.chord(links[i]);
            chord.writeBox(WIDTH, boxes, 4 * (links.length + i));
            length += chord.driven();
        }
        for (int side = 4 * links.length - 1; side >= 4; side--) {
            int child = 2 * side - side % 4;
            boolean westOrSouth = side % 4 < 2;
            boxes[side] = boxes[child] < boxes[child + 4] == westOrSouth ? boxes[child] : boxes[child + 4];
        }
        sampleStep = Math.max(LEAST_SAMPLE_STEP, length / SAMPLES_A_ROUTE);
    }

    /** How much of a link lies on this ground, from 0 to 1. */
    double share(int link) {
        Chord chord = cache.chord(link);
        chord.writeBox(0, asked, 0);
        near.clear();
        if (links.length > 0 && chord.driven() > 0) {
            collectNear(1);
        }
        if (near.isEmpty()) {
            return 0;
        }
        double[] line = cache.line(link);
        double length = Plane.length(line);
        int samples = (int) Math.ceil(length / sampleStep);
        double held = 0;
        double walked = 0;
        double nextSample = length / samples / 2;
        for (int i = 2; i < line.length && samples > 0; i += 2) {
            double segment = Plane.distance(line[i - 2], line[i - 1], line[i], line[i + 1]);
            for (; nextSample < walked + segment; nextSample += length / samples) {
                double along = (nextSample - walked) / segment;
                double x = line[i - 2] + along * (line[i] - line[i - 2]);
                held += holds(link, x, line[i - 1] + along * (line[i + 1] - line[i - 1])) ? 1 : 0;
            }
            walked += segment;
        }
        return samples == 0 ? 0 : held / samples;
    }

    private void collectNear(int box) {
        if (meets(box, asked[0], asked[1], asked[2], asked[3])) {
            if (box >= links.length) {
                near.add(box);
            } else {
                collectNear(2 * box);
                collectNear(2 * box + 1);
            }
        }
    }

    private boolean meets(int box, double west, double south, double east, double north) {
        int at = 4 * box;
        return boxes[at] <= east && boxes[at + 1] <= north && boxes[at + 2] >= west && boxes[at + 3] >= south;
    }

    private boolean holds(int link, double x, double y) {
        for (int i = 0; i < near.size(); i++) {
            int other = links[near.get(i) - links.length];
            if (meets(near.get(i), x, y, x, y)
                    && Plane.isWithin(WIDTH, x, y, cache.line(other))
                    && cache.level(other) == cache.level(link)) {
                return true;
            }
        }
        return false;
    }
}
