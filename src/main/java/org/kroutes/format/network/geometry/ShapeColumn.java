package org.kroutes.format.network.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kroutes.format.text.table.Header;
import org.kroutes.format.text.table.Header.Column;
import org.kroutes.format.text.table.Names;
import org.kroutes.format.text.table.Row;
import org.kroutes.format.text.table.Table;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKTReader;

/**
 * A table's column of points or lines: well-known text, or in hex well-known binary or the blobs of GeoPackage and
 * SpatiaLite. Routes do not depend on it, so a bad value costs its own shape and one warning.
 */
public final class ShapeColumn {
    private static final Names NAMES =
            Names.of("geometry geom the_geom wkt geom_way wkb_geometry geometry_wkt st_astext");
    private static final Pattern TEXT = Pattern.compile("(?i)(?:SRID=(\\d{1,9});)?\\s*(?=(MULTI)?(POINT|LINESTRING))");
    private static final Set<String> NOTHING = Set.of("", "NULL", "\\N", "None", "NA", "NaN", "nan");
    private static final double[] NONE = {};

    /** By the three bits of a GeoPackage blob's flags that tell which bounds precede the geometry. */
    private static final int[] GEOPACKAGE_HEADER_BYTES = {8, 40, 56, 56, 72, 8, 8, 8};

    private final @Nullable Column column;
    private final Layout layout;
    private final Consumer<String> warnings;
    private final WKTReader text = new WKTReader();
    private final WKBReader binary = new WKBReader();
    private boolean warned;

    /** The layout is told the coordinate system, if the values name it. */
    public ShapeColumn(Header header, Layout layout, Consumer<String> warnings) {
        column = header.findIfClear(NAMES);
        this.layout = layout;
        this.warnings = warnings;
    }

    public static boolean isIn(Header header) {
        return header.findIfClear(NAMES) != null;
    }

    /** Whether the table's first row has a shape. */
    public static boolean isFilledIn(Table table) {
        Column column = table.header().findIfClear(NAMES);
        return column != null && table.first(1).stream().anyMatch(row -> !NOTHING.contains(row.raw(column)));
    }

    /** As x, y, x, y...; empty if the row has no shape. */
    public double[] read(Row row) {
        String value = row.raw(column);
        if (column == null || NOTHING.contains(value)) {
            return NONE;
        }
        try {
            double[] points = parse(value);
            if (Arrays.stream(points).allMatch(Double::isFinite)) {
                return points;
            }
            return NONE;
        } catch (ParseException | IllegalArgumentException e) {
            if (!warned) {
                warned = true;
                warnings.accept(row.error(column, "a point or a line in WKT or WKB")
                                .getMessage() + "; such geometry is left out");
            }
            return NONE;
        }
    }

    private double[] parse(String value) throws ParseException {
        Matcher start = TEXT.matcher(value);
        if (start.lookingAt()) {
            noteSystem(start.group(1) == null ? 0 : Integer.parseInt(start.group(1)));
            return points(text.read(value.substring(start.end())));
        }
        byte[] bytes = HexFormat.of().parseHex(value.startsWith("\\x") ? value.substring(2) : value);
        if (SpatialiteBlob.holds(bytes)) {
            noteSystem(SpatialiteBlob.srid(bytes));
            return SpatialiteBlob.read(bytes);
        }
        if (bytes.length > 3 && bytes[0] == 'G' && bytes[1] == 'P') {
            bytes = Arrays.copyOfRange(bytes, GEOPACKAGE_HEADER_BYTES[(bytes[3] >> 1) & 7], bytes.length);
        }
        WkbNesting.check(bytes);
        Geometry geometry = binary.read(bytes);
        noteSystem(geometry.getSRID());
        return points(geometry);
    }

    private void noteSystem(int srid) {
        if (srid > 0 && !layout.hasSystem()) {
            layout.nameSystem("EPSG:" + srid);
        }
    }

    private static double[] points(Geometry geometry) {
        List<double[]> parts = new ArrayList<>();
        for (int i = 0; i < geometry.getNumGeometries(); i++) {
            Coordinate[] part = geometry.getGeometryN(i).getCoordinates();
            double[] points = new double[2 * part.length];
            Arrays.setAll(points, at -> at % 2 == 0 ? part[at / 2].x : part[at / 2].y);
            parts.add(points);
        }
        return Shapes.joined(parts);
    }
}
