package org.kroutes.hopper;

import static org.kroutes.graph.Network.NO_LINK;

import com.graphhopper.routing.util.AllEdgesIterator;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.NodeAccess;
import com.graphhopper.util.DistanceCalcEarth;
import com.graphhopper.util.EdgeExplorer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/**
 * The shape of a GraphHopper graph in flat arrays, shared by all profiles. A link is an edge key: twice the edge's
 * number, plus one against its stored direction. So {@code link ^ 1} is the way back.
 */
final class Topology {
    final BaseGraph graph;
    final int[] tails;
    final int[] firstOut;
    final int[] nextOut;
    final double[] edgeLengths;

    /** Three coordinates a node, in metres from the earth's centre. */
    final double[] positions;

    /** GraphHopper copies the edges of a via-way restriction. */
    private final BitSet copies = new BitSet();

    private final Map<Integer, Integer> originalOfCopy = new HashMap<>();

    /** The least length of an edge over the chord between its ends: 1 but for rounding. */
    final double leastLengthPerChord;

    Topology(BaseGraph graph) {
        this.graph = graph;
        tails = new int[2 * graph.getEdges()];
        nextOut = new int[tails.length];
        firstOut = new int[graph.getNodes()];
        edgeLengths = new double[graph.getEdges()];
        positions = new double[3 * graph.getNodes()];
        readEdges();
        Arrays.fill(firstOut, NO_LINK);
        for (int link = tails.length - 1; link >= 0; link--) {
            nextOut[link] = firstOut[tails[link]];
            firstOut[tails[link]] = link;
        }
        NodeAccess nodes = graph.getNodeAccess();
        for (int node = 0; node < firstOut.length; node++) {
            place(nodes.getLat(node), nodes.getLon(node), positions, node);
        }
        leastLengthPerChord = leastPerChord(link -> edgeLengths[link >> 1]);
    }

    private void readEdges() {
        EdgeExplorer explorer = graph.createEdgeExplorer();
        AllEdgesIterator edges = graph.getAllEdges();
        int[] lastTwin = new int[1];
        while (edges.next()) {
            int edge = edges.getEdge();
            tails[2 * edge] = edges.getBaseNode();
            tails[2 * edge + 1] = edges.getAdjNode();
            edgeLengths[edge] = edges.getDistance();
            // A node lists its newest edge first, so the original comes last. Numbers are no guide: the import sorts
            // them.
            graph.forEdgeAndCopiesOfEdge(explorer, edges.getBaseNode(), edge, twin -> lastTwin[0] = twin);
            if (lastTwin[0] != edge) {
                copies.set(edge);
                originalOfCopy.put(edge, lastTwin[0]);
            }
        }
    }

    int original(int link) {
        int edge = link >> 1;
        return copies.get(edge) ? 2 * originalOfCopy.getOrDefault(edge, edge) + (link & 1) : link;
    }

    /** The greatest factor by which the chord between two nodes still bounds the given link costs from below. */
    double leastPerChord(IntToDoubleFunction costOfLink) {
        double least = Double.POSITIVE_INFINITY;
        for (int link = 0; link < tails.length; link++) {
            double chord = chord(positions, tails[link], positions, tails[link ^ 1]);
            if (chord > 0) {
                least = Math.min(least, costOfLink.applyAsDouble(link) / chord);
            }
        }
        return Double.isFinite(least) ? least : 0;
    }

    static void place(double lat, double lon, double[] positions, int index) {
        double axisDistance = DistanceCalcEarth.R * Math.cos(Math.toRadians(lat));
        positions[3 * index] = axisDistance * Math.cos(Math.toRadians(lon));
        positions[3 * index + 1] = axisDistance * Math.sin(Math.toRadians(lon));
        positions[3 * index + 2] = DistanceCalcEarth.R * Math.sin(Math.toRadians(lat));
    }

    static double chord(double[] positionsOfA, int a, double[] positionsOfB, int b) {
        double dx = positionsOfA[3 * a] - positionsOfB[3 * b];
        double dy = positionsOfA[3 * a + 1] - positionsOfB[3 * b + 1];
        double dz = positionsOfA[3 * a + 2] - positionsOfB[3 * b + 2];
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }
}
