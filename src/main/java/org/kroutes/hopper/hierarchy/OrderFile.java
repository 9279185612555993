package org.kroutes.hopper.hierarchy;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32C;
import org.kroutes.hopper.load.io.WholeFile;
import org.kroutes.search.hierarchy.Shape;

/**
 * The order of a network's nodes as a file: the format's name, a checksum of the links, the nodes, and a checksum of all
 * that. Any order gives exact routes, so the first checksum only guards the speed.
 */
public final class OrderFile {
    private static final byte[] FORMAT = "kroutes order 1\n".getBytes(US_ASCII);
    private static final int HEADER_BYTES = FORMAT.length + Integer.BYTES;

    private OrderFile() {}

    /** Replaces the file, whole or not at all. */
    public static void write(int[] order, Shape shape, Path file) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(size(shape)).put(FORMAT).putInt(checksumOfLinks(shape));
        Arrays.stream(order).forEach(bytes::putInt);
        bytes.putInt(checksum(bytes.array()));
        WholeFile.write(file, bytes.array());
    }

    /** Throws {@link Unfit} for a file that can be read, but must not be used. */
    public static int[] read(Path file, Shape shape) throws IOException {
        require(Files.size(file) == size(shape), "is damaged or was made for other roads");
        byte[] content = Files.readAllBytes(file);
        ByteBuffer bytes = ByteBuffer.wrap(content);
        require(Arrays.equals(content, 0, FORMAT.length, FORMAT, 0, FORMAT.length), "is damaged or of another version");
        require(bytes.getInt(content.length - Integer.BYTES) == checksum(content), "is damaged");
        require(bytes.getInt(FORMAT.length) == checksumOfLinks(shape), "was made for other roads");
        int[] order = new int[shape.nodeCount()];
        bytes.position(HEADER_BYTES).asIntBuffer().get(order);
        return order;
    }

    private static int size(Shape shape) {
        return Math.toIntExact(HEADER_BYTES + Integer.BYTES * (shape.nodeCount() + 1L));
    }

    /** Of all but the last number, which holds it. */
    private static int checksum(byte[] content) {
        CRC32C checksum = new CRC32C();
        checksum.update(content, 0, content.length - Integer.BYTES);
        return (int) checksum.getValue();
    }

    private static int checksumOfLinks(Shape shape) {
        CRC32C checksum = new CRC32C();
        ByteBuffer ends = ByteBuffer.allocate(1 << 16);
        for (int link = 0; link < shape.linkCount(); link++) {
            if (!ends.putInt(shape.tail(link)).putInt(shape.head(link)).hasRemaining()) {
                checksum.update(ends.flip());
                ends.clear();
            }
        }
        checksum.update(ends.flip());
        return (int) checksum.getValue();
    }

    private static void require(boolean holds, String otherwise) throws Unfit {
        if (!holds) {
            throw new Unfit(otherwise);
        }
    }

    /** The message completes a sentence about the file. */
    static final class Unfit extends IOException {
        private static final long serialVersionUID = 1;

        private Unfit(String why) {
            super(why);
        }
    }
}
