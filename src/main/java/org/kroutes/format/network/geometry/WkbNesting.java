package org.kroutes.format.network.geometry;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBConstants;

/** Bounds the nesting of well-known binary. JTS reads a collection by recursion, without a limit. */
final class WkbNesting {
    private static final int MOST_COLLECTIONS = 64;

    // PostGIS marks these by flags. ISO adds thousands to the type instead: 1 for Z, 2 for M, 3 for both.
    private static final int HAS_Z = 0x80000000;
    private static final int HAS_M = 0x40000000;
    private static final int HAS_SRID = 0x20000000;

    private WkbNesting() {}

    /** The members of a collection follow it, so one pass meets every geometry. */
    static void check(byte[] bytes) throws ParseException {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        int collections = 0;
        try {
            for (long left = 1; left > 0; left--) {
                byte order = in.get();
                if (order != WKBConstants.wkbXDR && order != WKBConstants.wkbNDR) {
                    throw new ParseException("Unknown byte order");
                }
                int type = in.order(order == WKBConstants.wkbXDR ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                        .getInt();
                skip(in, (type & HAS_SRID) == 0 ? 0 : Integer.BYTES);
                switch ((type & 0xffff) % 1000) {
                    case WKBConstants.wkbPoint -> skip(in, pointBytes(type));
                    case WKBConstants.wkbLineString -> skip(in, count(in) * pointBytes(type));
                    case WKBConstants.wkbPolygon -> {
                        for (long rings = count(in); rings > 0; rings--) {
                            skip(in, count(in) * pointBytes(type));
                        }
                    }
                    default -> {
                        left += count(in);
                        if (++collections > MOST_COLLECTIONS) {
                            throw new ParseException("Too many collections");
                        }
                    }
                }
            }
        } catch (BufferUnderflowException e) {
            throw new ParseException(e);
        }
    }

    private static int pointBytes(int type) {
        int iso = (type & 0xffff) / 1000;
        boolean z = (type & HAS_Z) != 0 || iso == 1 || iso == 3;
        boolean m = (type & HAS_M) != 0 || iso == 2 || iso == 3;
        return Double.BYTES * (2 + (z ? 1 : 0) + (m ? 1 : 0));
    }

    private static long count(ByteBuffer in) {
        return Integer.toUnsignedLong(in.getInt());
    }

    private static void skip(ByteBuffer in, long bytes) {
        if (bytes > in.remaining()) {
            throw new BufferUnderflowException();
        }
        in.position(in.position() + (int) bytes);
    }
}
