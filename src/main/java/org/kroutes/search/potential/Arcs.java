package org.kroutes.search.potential;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** For each rank of a hierarchy, its links and shortcuts to or from higher ranks, with costs that are rounded down. */
final class Arcs {
    private static final int CHUNK = 1 << 14;

    /** Where each rank's arcs begin in {@link #words}, and where the last one's end. */
    final int[] first;

    /** Two words an arc: the higher rank, and the bits of a float. */
    final int[] words;

    Arcs(int[] first, int[] words) {
        this.first = first;
        this.words = words;
    }

    /** Room for the given number of arcs at each rank, with none yet. */
    static Arcs withRoom(int[] counts) {
        int[] first = new int[counts.length + 1];
        for (int rank = 0; rank < counts.length; rank++) {
            first[rank + 1] = Math.addExact(first[rank], 2 * counts[rank]);
        }
        int[] words = new int[first[counts.length]];
        Arrays.fill(words, -1);
        return new Arcs(first, words);
    }

    float cost(int arc) {
        return Float.intBitsToFloat(words[arc + 1]);
    }

    /** Adds an arc, or makes the one that is there cheaper. */
    void put(int lower, int higher, double cost) {
        int arc = first[lower];
        while (words[arc] != higher && words[arc] != -1) {
            arc += 2;
        }
        if (words[arc] == -1 || cost < cost(arc)) {
            words[arc] = higher;
            words[arc + 1] = Float.floatToRawIntBits(Hierarchy.roundedDown(cost));
        }
    }

    /** Makes an arc cheaper if it exists. */
    void improve(int lower, int higher, double cost) {
        for (int arc = first[lower]; arc < first[lower + 1]; arc += 2) {
            if (words[arc] == higher && cost < cost(arc)) {
                words[arc + 1] = Float.floatToRawIntBits(Hierarchy.roundedDown(cost));
            }
        }
    }

    /** The same arcs without the room that parallel links left unused. */
    Arcs packed() {
        int[] packedFirst = new int[first.length];
        int end = 0;
        for (int rank = 0; rank + 1 < first.length; rank++) {
            for (int arc = first[rank]; arc < first[rank + 1] && words[arc] != -1; arc += 2) {
                words[end++] = words[arc];
                words[end++] = words[arc + 1];
            }
            packedFirst[rank + 1] = end;
        }
        return new Arcs(packedFirst, Arrays.copyOf(words, end));
    }

    void writeTo(DataOutput out) throws IOException {
        write(first, out);
        write(words, out);
    }

    static Arcs readFrom(DataInput in, long mostBytes) throws IOException {
        return new Arcs(read(in, mostBytes), read(in, mostBytes));
    }

    static void write(int[] values, DataOutput out) throws IOException {
        out.writeInt(values.length);
        ByteBuffer buffer = ByteBuffer.allocate(Integer.BYTES * CHUNK);
        for (int start = 0; start < values.length; start += CHUNK) {
            int count = Math.min(CHUNK, values.length - start);
            buffer.asIntBuffer().put(values, start, count);
            out.write(buffer.array(), 0, Integer.BYTES * count);
        }
    }

    static int[] read(DataInput in, long mostBytes) throws IOException {
        int length = in.readInt();
        if (length < 0 || length > mostBytes / Integer.BYTES) {
            throw new IOException("A stored hierarchy is damaged: it claims an array of " + length + " numbers");
        }
        int[] values = new int[length];
        ByteBuffer buffer = ByteBuffer.allocate(Integer.BYTES * CHUNK);
        for (int start = 0; start < length; start += CHUNK) {
            int count = Math.min(CHUNK, length - start);
            in.readFully(buffer.array(), 0, Integer.BYTES * count);
            buffer.asIntBuffer().get(values, start, count);
        }
        return values;
    }
}
