package org.kroutes.format.network.reader;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kroutes.format.network.NetworkFile;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;

class GeometryTest extends ReaderTestBase {
    private static final String BENT = "8.001 47, 8.002 47.001, 8.003 47";

    private NetworkFile readLine(String geometry, double length) {
        write("link.csv", "from_node_id,to_node_id,length,geometry\na,b," + length + ",\"" + geometry + "\"\n");
        return read();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "LINESTRING (8.001 47, 8.002 47.001, 8.003 47)",
                "SRID=4326;linestring z(8.001 47 1,8.002 47.001 2,8.003 47 3)",
                "MULTILINESTRING ((8.001 47, 8.002 47.001), (8.003 47, 8.002 47.001))",
                "0102000020E6100000030000008D976E12830020400000000000804740"
                        + "1B2FDD2406012040E3A59BC420804740A8C64B37890120400000000000804740"
            })
    void readsTheNotationsOfALine(String geometry) {
        assertThat(course(readLine(geometry, 270), 0).replace("47.001, 8.002 47.001", "47.001"))
                .isEqualTo(BENT);
    }

    @ParameterizedTest
    @CsvSource({"2,true", "1002,false", "1000002,true", "1003002,false"})
    void readsSpatialiteLinesPlainAndCompressed(int type, boolean littleEndian) {
        ByteBuffer blob = ByteBuffer.allocate(200).order(littleEndian ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        blob.put((byte) 0)
                .put((byte) (littleEndian ? 1 : 0))
                .putInt(4326)
                .put(new byte[32])
                .put((byte) 0x7c);
        int extraBytes = type == 1002 ? 8 : type == 1003002 ? 16 : 0;
        blob.putInt(type).putInt(3).putDouble(8.001).putDouble(47).put(new byte[extraBytes]);
        if (type > 1_000_000) {
            blob.putFloat(0.001f).putFloat(0.001f).put(new byte[extraBytes == 0 ? 0 : 12]);
        } else {
            blob.putDouble(8.002).putDouble(47.001).put(new byte[extraBytes]);
        }
        blob.putDouble(8.003).putDouble(47).put(new byte[extraBytes]).put((byte) 0xfe);

        assertThat(course(readLine(HexFormat.of().formatHex(blob.array(), 0, blob.position()), 270), 0))
                .isEqualTo(BENT);
    }

    /** Zone 31 of UTM has its false origin at 3 degrees east on the equator. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "32631",
                "epsg:32631",
                "urn:ogc:def:crs:EPSG::32631",
                "urn:ogc:def:crs:EPSG:6.6:32631",
                "http://www.opengis.net/def/crs/EPSG/0/32631",
                "{'init': 'epsg:32631'}",
                "+init=epsg:32631 +no_defs",
                "WGS84_UTM31N",
                "+proj=utm +zone=31 +datum=WGS84 +type=crs",
                "PROJCS[\"UTM\",GEOGCS[\"WGS 84\",AUTHORITY[\"EPSG\",\"4326\"]],AUTHORITY[\"EPSG\",\"32631\"]]"
            })
    void knowsTheSpellingsOfASystem(String name) {
        write("config.csv", "crs,speed\n\"" + name.replace("\"", "\"\"") + "\",kph\n");

        assertThat(course(readLine("LINESTRING (500000 0, 500200 0)", 200), 0)).isEqualTo("3 0, 3.0018 0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            500000 0, 500200 0 | 200 |             | does not name the system
            1 2, 2 2           | 900 |             | does not name the system
            1.5 2, 31.5 2      | 900 |             | does not name the system
            1.5 2, 1.7 2       | 0.2 |             | does not name the system
            1.5 2, 1.501 2     | 111 | EPSG:999999 | unknown coordinate system 'EPSG:999999'
            1.5 2, 1.501 2     | 111 | +proj=nope  | unknown coordinate system
            500000 0, 500200 0 | 200 | EPSG:4326   | do not fit its system
            """)
    void otherCoordinatesNeverPassForDegrees(String points, double length, String system, String reason) {
        write("config.csv", "crs,speed\n" + Objects.toString(system, "") + ",kph\n");
        NetworkFile file = readLine("LINESTRING (" + points + ")", length);

        assertThat(file.hasCoordinates()).isFalse();
        assertThat(file.whyNoCoordinates()).contains(reason);
    }

    @Test
    void badOrStrayGeometryCostsOnlyItself() {
        write("node.csv", "node_id,x_coord,y_coord\na,8.001,47\nb,8.003,47\n");

        assertWarns(readLine("LINESTRING (8 47, 8", 150), "line 2", "geometry");
        assertWarns(readLine("LINESTRING (500000 0, 500200 0)", 150), "drawn straight");
        assertThat(course(read(), 0)).isEqualTo("8.001 47, 8.003 47");
    }

    @ParameterizedTest
    @CsvSource({
        "010700000001000000, 40000",
        "000000000700000001, 40000",
        "010500000001000000, 40000",
        "0107000020E610000001000000, 30000"
    })
    void deeplyNestedBinaryIsBadGeometry(String collectionOfOne, int depth) {
        assertWarns(readLine(collectionOfOne.repeat(depth) + "010200000000000000", 150), "line 2", "geometry");
    }

    @Test
    void aBinaryLineMayHaveManyParts() throws ParseException {
        String parts = IntStream.range(100, 300)
                .mapToObj(i -> "(8.0" + i + " 47, 8.0" + (i + 1) + " 47)")
                .collect(Collectors.joining(", ", "MULTILINESTRING (", ")"));
        NetworkFile file = readLine(WKBWriter.toHex(new WKBWriter().write(new WKTReader().read(parts))), 1517);

        assertThat(course(file, 0)).startsWith("8.01 47, 8.0101 47").endsWith("8.03 47");
    }
}
