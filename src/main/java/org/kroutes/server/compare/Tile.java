package org.kroutes.server.compare;

import com.graphhopper.util.shapes.BBox;

/** A web-Mercator tile of 512 pixels, numbered as Leaflet does. Positions in it are in half pixels. */
record Tile(int zoom, int x, int y) {
    private static final int MAX_ZOOM = 20;
    private static final int UNITS = 1024;
    /** Half the width of the widest street as drawn, so that one just outside still shows its edge. */
    private static final int MARGIN = 24;

    Tile {
        if (zoom < 1 || zoom > MAX_ZOOM) {
            throw new IllegalArgumentException("The zoom must be from 1 to " + MAX_ZOOM + ", but got " + zoom);
        }
        if (x < 0 || y < 0 || Math.max(x, y) >= across(zoom)) {
            throw new IllegalArgumentException("Zoom " + zoom + " has no tile " + x + "/" + y);
        }
    }

    private static int across(int zoom) {
        return 1 << (zoom - 1);
    }

    BBox boundsWithMargin() {
        double margin = (double) MARGIN / UNITS;
        return new BBox(lon(x - margin), lon(x + 1 + margin), lat(y + 1 + margin), lat(y - margin));
    }

    int column(double lon) {
        return (int) Math.round(((lon + 180) / 360 * across(zoom) - x) * UNITS);
    }

    int row(double lat) {
        double mercator = Math.log(Math.tan(Math.PI / 4 + Math.toRadians(lat) / 2));
        return (int) Math.round(((1 - mercator / Math.PI) / 2 * across(zoom) - y) * UNITS);
    }

    private double lon(double tiles) {
        return tiles / across(zoom) * 360 - 180;
    }

    private double lat(double tiles) {
        return Math.toDegrees(Math.atan(Math.sinh(Math.PI * (1 - 2 * tiles / across(zoom)))));
    }
}
