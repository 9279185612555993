package org.kroutes.diff.report;

import com.carrotsearch.hppc.LongHashSet;
import com.graphhopper.GraphHopper;
import com.graphhopper.routing.ev.EnumEncodedValue;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.routing.util.AllEdgesIterator;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.NodeAccess;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import com.graphhopper.util.shapes.BBox;
import com.graphhopper.util.shapes.GHPoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/** Chooses the streets that the report draws in place of map tiles, which it could not fetch offline. */
final class Basemap {
    /** About half a megabyte. */
    static final int MOST_STREETS = 25_000;

    /** In degrees, some 550 m. Every street counts as near if it starts in the cell of a change, or in the next one. */
    private static final double CELL = 0.005;

    private static final double MARGIN = 0.02;
    private static final long AFTER_ALL_CLASSES = 100;

    final List<PointList> main = new ArrayList<>();
    final List<PointList> minor = new ArrayList<>();

    /** Takes the streets near the changes first, and then those of the area by their class. */
    Basemap(GraphHopper hopper, BBox area, List<GHPoint> changes) {
        BaseGraph graph = hopper.getBaseGraph();
        NodeAccess nodes = graph.getNodeAccess();
        // GraphHopper gives every graph the road class.
        EnumEncodedValue<RoadClass> classes =
                hopper.getEncodingManager().getEnumEncodedValue(RoadClass.KEY, RoadClass.class);
        BBox wider = new BBox(area.minLon - MARGIN, area.maxLon + MARGIN, area.minLat - MARGIN, area.maxLat + MARGIN);
        LongHashSet near = cellsAround(changes);
        LongStream.Builder ranked = LongStream.builder();
        AllEdgesIterator edges = graph.getAllEdges();
        while (edges.next()) {
            double lat = nodes.getLat(edges.getBaseNode());
            double lon = nodes.getLon(edges.getBaseNode());
            if (wider.contains(lat, lon)) {
                long rank = rank(edges.get(classes)) + (near.contains(cell(lat, lon)) ? 0 : AFTER_ALL_CLASSES);
                ranked.add(rank << Integer.SIZE | edges.getEdge());
            }
        }
        long[] streets = ranked.build().sorted().toArray();
        for (long street : Arrays.copyOf(streets, Math.min(streets.length, MOST_STREETS))) {
            EdgeIteratorState edge = graph.getEdgeIteratorStateForKey(2 * (int) street);
            (rank(edge.get(classes)) <= rank(RoadClass.SECONDARY) ? main : minor)
                    .add(edge.fetchWayGeometry(FetchMode.ALL));
        }
    }

    private static int rank(RoadClass roadClass) {
        return switch (roadClass) {
            case MOTORWAY, TRUNK -> 0;
            case PRIMARY -> 1;
            case SECONDARY -> 2;
            case TERTIARY -> 3;
            case UNCLASSIFIED -> 4;
            case RESIDENTIAL, LIVING_STREET -> 5;
            default -> 6;
        };
    }

    private static LongHashSet cellsAround(List<GHPoint> points) {
        LongHashSet cells = new LongHashSet();
        for (GHPoint point : points) {
            for (int i = 0; i < 9; i++) {
                int north = i / 3 - 1;
                int east = i % 3 - 1;
                cells.add(cell(point.lat + north * CELL, point.lon + east * CELL));
            }
        }
        return cells;
    }

    private static long cell(double lat, double lon) {
        return (long) ((lat + 90) / CELL) << Integer.SIZE | (long) ((lon + 180) / CELL);
    }
}
