package org.kroutes.search.alternatives;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;

/** The ground beside some links: their pavements, cycle tracks, frontage roads and other carriageways. */
final class Buffer {
    private static final double WIDTH = 25;
    private static final double CELL = 128;
    private static final double LEAST_SAMPLE_STEP = 20;
    private static final int SAMPLES_A_ROUTE = 400;
    private static final int MOST_CELLS_A_PIECE = 64;
    private static final int NONE = -1;

    private final AttributeCache cache;

    /** Straight pieces, as x and y of both ends. */
    private double[] pieces = new double[256];

    private int piecesEnd;

    private final IntArrayList levels = new IntArrayList();

    /** A hash table from cells to the pieces near them. Cells that collide only add pieces to test. */
    private final int[] firstEntry;

    private final IntArrayList nextEntry = new IntArrayList();
    private final IntArrayList pieceOfEntry = new IntArrayList();

    /** Pieces too long to enter into their cells, such as a ferry's. */
    private final IntArrayList longPieces = new IntArrayList();

    private final double sampleStep;

    Buffer(AttributeCache cache, int[] links) {
        this.cache = cache;
        double length = 0;
        for (int link : links) {
            int level = cache.level(link);
            double[] line = cache.line(link);
            for (int i = 2; i < line.length; i += 2) {
                if (piecesEnd == pieces.length) {
                    pieces = Arrays.copyOf(pieces, 2 * piecesEnd);
                }
                System.arraycopy(line, i - 2, pieces, piecesEnd, 4);
                piecesEnd += 4;
                levels.add(level);
                length += Plane.distance(line[i - 2], line[i - 1], line[i], line[i + 1]);
            }
        }
        sampleStep = Math.max(LEAST_SAMPLE_STEP, length / SAMPLES_A_ROUTE);
        firstEntry = new int[Integer.highestOneBit(piecesEnd + 1) * 2];
        Arrays.fill(firstEntry, NONE);
        for (int piece = 0; piece < piecesEnd; piece += 4) {
            enter(piece);
        }
    }

    private void enter(int piece) {
        int west = cell(Math.min(pieces[piece], pieces[piece + 2]) - WIDTH);
        int east = cell(Math.max(pieces[piece], pieces[piece + 2]) + WIDTH);
        int south = cell(Math.min(pieces[piece + 1], pieces[piece + 3]) - WIDTH);
        int north = cell(Math.max(pieces[piece + 1], pieces[piece + 3]) + WIDTH);
        if ((east - west + 1L) * (north - south + 1L) > MOST_CELLS_A_PIECE) {
            longPieces.add(piece);
            return;
        }
        for (int x = west; x <= east; x++) {
            for (int y = south; y <= north; y++) {
                int slot = slot(x, y);
                nextEntry.add(firstEntry[slot]);
                firstEntry[slot] = pieceOfEntry.size();
                pieceOfEntry.add(piece);
            }
        }
    }

    private static int cell(double metres) {
        return (int) Math.floor(metres / CELL);
    }

    private int slot(int x, int y) {
        return (x * 73_856_093 ^ y * 19_349_663) & (firstEntry.length - 1);
    }

    /** How much of a link lies on this ground, from 0 to 1. */
    double share(int link) {
        double[] line = cache.line(link);
        double length = 0;
        double near = 0;
        for (int i = 2; i < line.length; i += 2) {
            length += Plane.distance(line[i - 2], line[i - 1], line[i], line[i + 1]);
        }
        int samples = (int) Math.ceil(length / sampleStep);
        double walked = 0;
        double nextSample = length / samples / 2;
        for (int i = 2; i < line.length && samples > 0; i += 2) {
            double piece = Plane.distance(line[i - 2], line[i - 1], line[i], line[i + 1]);
            for (; nextSample < walked + piece; nextSample += length / samples) {
                double along = (nextSample - walked) / piece;
                double x = line[i - 2] + along * (line[i] - line[i - 2]);
                near += holds(link, x, line[i - 1] + along * (line[i + 1] - line[i - 1])) ? 1 : 0;
            }
            walked += piece;
        }
        return samples == 0 ? 0 : near / samples;
    }

    private boolean holds(int link, double x, double y) {
        for (int entry = firstEntry[slot(cell(x), cell(y))]; entry != NONE; entry = nextEntry.get(entry)) {
            if (isNear(pieceOfEntry.get(entry), x, y) && isLevel(pieceOfEntry.get(entry), link)) {
                return true;
            }
        }
        for (int i = 0; i < longPieces.size(); i++) {
            if (isNear(longPieces.get(i), x, y) && isLevel(longPieces.get(i), link)) {
                return true;
            }
        }
        return false;
    }

    private boolean isLevel(int piece, int link) {
        return levels.get(piece / 4) == cache.level(link);
    }

    private boolean isNear(int piece, double x, double y) {
        double dx = pieces[piece + 2] - pieces[piece];
        double dy = pieces[piece + 3] - pieces[piece + 1];
        double px = x - pieces[piece];
        double py = y - pieces[piece + 1];
        double squared = dx * dx + dy * dy;
        double along = squared == 0 ? 0 : Math.max(0, Math.min(1, (px * dx + py * dy) / squared));
        px -= along * dx;
        py -= along * dy;
        return px * px + py * py <= WIDTH * WIDTH;
    }
}
