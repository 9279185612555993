package org.kroutes.hopper.hierarchy;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.kroutes.graph.Network;
import org.kroutes.search.potential.Hierarchy;

/**
 * One network's hierarchy as a file: a digest of the network, the hierarchy, and a checksum of both. A wrong hierarchy
 * would give wrong routes without a sign, so the digest is of the links and costs themselves, not of names or settings.
 */
final class HierarchyFile {
    /** Raise the number when {@link Hierarchy#writeTo} writes something else, or means something else by it. */
    private static final byte[] FORMAT = "kroutes hierarchy 1\n".getBytes(US_ASCII);

    private static final int BUFFER_BYTES = 1 << 16;
    private static final int BYTES_PER_LINK = 2 * Integer.BYTES + Double.BYTES;

    private final Network network;
    private final byte[] digest;

    HierarchyFile(Network network) {
        this.network = network;
        digest = digest(network);
    }

    private static byte[] digest(Network network) {
        MessageDigest digest;
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
        ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES).putInt(network.nodeCount());
        for (int link = 0; link < network.linkCount(); link++) {
            if (buffer.remaining() < BYTES_PER_LINK) {
                digest.update(buffer.flip());
                buffer.clear();
            }
            buffer.putInt(network.tail(link)).putInt(network.head(link)).putDouble(network.cost(link));
        }
        digest.update(buffer.flip());
        return digest.digest();
    }

    /** Makes a new file, which is on the disk when this returns. */
    void write(Hierarchy hierarchy, Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, CREATE_NEW, WRITE)) {
            CRC32C checksum = new CRC32C();
            DataOutputStream out = new DataOutputStream(new CheckedOutputStream(
                    new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER_BYTES), checksum));
            out.write(FORMAT);
            out.write(digest);
            hierarchy.writeTo(out);
            out.writeLong(checksum.getValue());
            out.flush();
            channel.force(true);
        }
    }

    /** Throws {@link Unfit} for a file that can be read, but must not be used. */
    Hierarchy read(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            CRC32C checksum = new CRC32C();
            DataInputStream in = new DataInputStream(new CheckedInputStream(
                    new BufferedInputStream(Channels.newInputStream(channel), BUFFER_BYTES), checksum));
            require(Arrays.equals(in.readNBytes(FORMAT.length), FORMAT), "is damaged or of another version");
            require(Arrays.equals(in.readNBytes(digest.length), digest), "was made for other roads or costs");
            Hierarchy hierarchy = readRest(in, checksum, channel.size());
            require(Contraction.hasZonesOf(hierarchy, network), "was made for other turn restrictions");
            return hierarchy;
        }
    }

    private static Hierarchy readRest(DataInputStream in, CRC32C checksum, long size) throws Unfit {
        try {
            Hierarchy hierarchy = Hierarchy.readFrom(in, size);
            if (checksum.getValue() == in.readLong() && in.read() < 0) {
                return hierarchy;
            }
        } catch (IOException cutShort) {
            // Told below, like any other damage.
        }
        throw new Unfit("is damaged");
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
