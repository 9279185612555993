package org.kroutes.testing;

import com.graphhopper.GraphHopper;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import com.graphhopper.util.shapes.GHPoint;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Seeded points on the roads of a map, each somewhere along a random edge. */
public final class RandomPoints {
    private final BaseGraph graph;
    private final Random random;

    public RandomPoints(GraphHopper hopper, long seed) {
        graph = hopper.getBaseGraph();
        random = new Random(seed);
    }

    public List<GHPoint> next(int count) {
        return Stream.generate(this::next).limit(count).toList();
    }

    private GHPoint next() {
        PointList line = graph.getEdgeIteratorStateForKey(2 * random.nextInt(graph.getEdges()))
                .fetchWayGeometry(FetchMode.ALL);
        int i = random.nextInt(line.size() - 1);
        double share = random.nextDouble();
        return new GHPoint(
                line.getLat(i) + share * (line.getLat(i + 1) - line.getLat(i)),
                line.getLon(i) + share * (line.getLon(i + 1) - line.getLon(i)));
    }
}
