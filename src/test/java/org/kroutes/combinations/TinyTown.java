package org.kroutes.combinations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.kroutes.testing.EditableMap;

/** A made-up town of twelve junctions, with all that makes a map's graph awkward. No two routes tie. */
final class TinyTown {
    private static final int ROWS = 3;
    private static final int COLUMNS = 4;
    private static final double BLOCK = 0.003;

    private record Street(long way, long from, long to) {}

    final EditableMap map = new EditableMap();

    /** The ways that no car may drive in a row. */
    final List<List<Long>> bans = new ArrayList<>();

    private final List<Street> streets = new ArrayList<>();
    private final Random random;

    TinyTown(Random random) {
        this.random = random;
        long[][] junctions = new long[ROWS][COLUMNS];
        for (int row = 0; row < ROWS; row++) {
            for (int column = 0; column < COLUMNS; column++) {
                junctions[row][column] = nodeNear(1 + row * BLOCK, 10 + column * BLOCK);
                if (row > 0) {
                    street(junctions[row - 1][column], junctions[row][column]);
                }
                if (column > 0) {
                    street(junctions[row][column - 1], junctions[row][column]);
                }
            }
        }
        // A second road between two junctions, and a dead end.
        street(junctions[1][1], junctions[1][2]);
        street(junctions[0][1], nodeNear(1 - BLOCK, 10 + BLOCK));
        Collections.shuffle(streets, random);
        streets.subList(0, 3).forEach(this::banWayThrough);
        streets.subList(3, 6).forEach(this::banTurnAfter);
    }

    private long nodeNear(double lat, double lon) {
        return map.addNode(lat + BLOCK * random.nextDouble(-0.2, 0.2), lon + BLOCK * random.nextDouble(-0.2, 0.2));
    }

    /** It has a bend, at which one street in four is split, so that just two ways join there. */
    private void street(long from, long to) {
        EditableMap.Node a = map.nodes.get(from);
        EditableMap.Node b = map.nodes.get(to);
        long bend = nodeNear((a.lat() + b.lat()) / 2, (a.lon() + b.lon()) / 2);
        if (random.nextInt(4) == 0) {
            way(List.of(from, bend));
            way(List.of(bend, to));
        } else {
            way(List.of(from, bend, to));
        }
    }

    private void way(List<Long> nodes) {
        long way = map.addRoad(nodes);
        Map<String, String> tags = map.ways.get(way).tags();
        tags.put("highway", Combination.pick(random, List.of("primary", "secondary", "residential", "residential")));
        tags.put("maxspeed", Combination.pick(random, List.of("20", "50", "70", "150")));
        switch (random.nextInt(14)) {
            case 0, 1 -> tags.put("oneway", random.nextBoolean() ? "yes" : "-1");
            case 2 -> tags.put("hgv", "destination");
            case 3 -> tags.put("highway", "cycleway");
            default -> {}
        }
        streets.add(new Street(way, nodes.get(0), nodes.get(nodes.size() - 1)));
    }

    private void banWayThrough(Street via) {
        List<Long> before = othersAt(via.from(), via, via.to());
        List<Long> after = othersAt(via.to(), via, via.from());
        if (!before.isEmpty() && !after.isEmpty()) {
            List<Long> ways = List.of(Combination.pick(random, before), via.way(), Combination.pick(random, after));
            map.banTurn(ways.get(0), "way", via.way(), ways.get(2));
            bans.add(ways);
        }
    }

    private void banTurnAfter(Street street) {
        List<Long> after = othersAt(street.to(), street, street.from());
        if (!after.isEmpty()) {
            long to = Combination.pick(random, after);
            map.banTurn(street.way(), "node", street.to(), to);
            bans.add(List.of(street.way(), to));
        }
    }

    /** Leaves out a way that also touches the far end, since GraphHopper could not tell where it joins. */
    private List<Long> othersAt(long node, Street street, long farEnd) {
        return streets.stream()
                .filter(other -> !other.equals(street) && (other.from() == node || other.to() == node))
                .filter(other -> other.from() != farEnd && other.to() != farEnd)
                .map(Street::way)
                .toList();
    }
}
