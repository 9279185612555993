package org.kroutes.diff;

import com.graphhopper.util.shapes.GHPoint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.kroutes.testing.EditableMap;
import org.kroutes.testing.EditableMap.Node;

/** A made-up town on the equator, with one way for each side of a block. The same seed builds the same town. */
final class GridTown {
    static final int SIZE = 7;
    static final double METRE = 9e-6;

    private static final double BLOCK = 0.001;
    private static final int PARTS = 6;

    final EditableMap map = new EditableMap();
    final long[][] junctions = new long[SIZE][SIZE];

    /** The ways that lead east, and north, from each junction. */
    final long[][] east = new long[SIZE][SIZE - 1];

    final long[][] north = new long[SIZE - 1][SIZE];

    private final Random random;
    private final double crookedness;

    /** A regular town is full of ties. A crooked one has none, and bends that an import keeps or drops by a hair. */
    GridTown(long seed, boolean crooked) {
        random = new Random(seed);
        crookedness = crooked ? METRE : 0;
        for (int row = 0; row < SIZE; row++) {
            for (int column = 0; column < SIZE; column++) {
                junctions[row][column] = map.addNode(row * BLOCK + noise(15), 10 + column * BLOCK + noise(15));
            }
        }
        for (int i = 0; i < SIZE; i++) {
            for (int j = 0; j < SIZE - 1; j++) {
                east[i][j] = street(junctions[i][j], junctions[i][j + 1]);
                north[j][i] = street(junctions[j][i], junctions[j + 1][i]);
            }
        }
        map.banTurn(east[0][1], "node", junctions[0][2], north[0][2]);
        map.banTurn(east[6][1], "way", east[6][2], east[6][3]);
        map.ways.get(north[3][0]).tags().put("oneway", "yes");
    }

    private double noise(double metres) {
        return crookedness * metres * (2 * random.nextDouble() - 1);
    }

    private long street(long from, long to) {
        Node a = map.nodes.get(from);
        Node b = map.nodes.get(to);
        List<Long> nodes = new ArrayList<>(List.of(from));
        for (int part = 1; part < PARTS; part++) {
            nodes.add(map.addNode(
                    a.lat() + (b.lat() - a.lat()) * part / PARTS + noise(0.9),
                    a.lon() + (b.lon() - a.lon()) * part / PARTS + noise(0.9)));
        }
        nodes.add(to);
        return map.addRoad(nodes);
    }

    static boolean isCorner(GHPoint point) {
        return Math.abs(Math.IEEEremainder(point.lat, BLOCK)) + Math.abs(Math.IEEEremainder(point.lon, BLOCK))
                < METRE / 10;
    }

    long middleOf(long way) {
        return map.ways.get(way).nodes().get(PARTS / 2);
    }

    /** Points up to 8 m beside the streets, some of them at a corner or almost equally near to two streets. */
    List<LocatedPair> pairs(int count) {
        List<Node> nodes = List.copyOf(map.nodes.values());
        return IntStream.range(0, count)
                .mapToObj(i -> LocatedPair.between(Integer.toString(i), List.of(beside(nodes), beside(nodes))))
                .toList();
    }

    private GHPoint beside(List<Node> nodes) {
        Node node = nodes.get(random.nextInt(nodes.size()));
        return new GHPoint(
                Math.max(20 * METRE, Math.min((SIZE - 1) * BLOCK - 20 * METRE, node.lat() + offset())),
                Math.max(10 + 20 * METRE, Math.min(10 + (SIZE - 1) * BLOCK - 20 * METRE, node.lon() + offset())));
    }

    private double offset() {
        return 8 * METRE * (2 * random.nextDouble() - 1);
    }

    /** Renames the streets, and draws half of those with two directions the other way round. */
    void redraw() {
        map.ways.forEach((id, way) -> {
            way.tags().put("name", "Street " + id);
            if (!way.tags().containsKey("oneway") && random.nextBoolean()) {
                Collections.reverse(way.nodes());
            }
        });
    }
}
