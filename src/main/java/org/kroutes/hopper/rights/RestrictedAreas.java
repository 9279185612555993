package org.kroutes.hopper.rights;

import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.routing.subnetwork.TarjanSCC;
import com.graphhopper.routing.util.AllEdgesIterator;
import com.graphhopper.routing.util.EdgeFilter;
import com.graphhopper.storage.BaseGraph;
import java.util.Arrays;

/**
 * A map in areas and zones. Within an area, every node can be reached from every other with right of way. A zone is a
 * set of edges between areas that are alternatives to each other, such as the streets and gates of one estate: a
 * biconnected component of the graph of areas (Hopcroft and Tarjan).
 */
final class RestrictedAreas {
    static final int NONE = -1;

    private final int[] areaOfNode;
    private final int[] zoneOfEdge;

    /** @param ordinary accepts the links with right of way */
    RestrictedAreas(BaseGraph graph, EdgeFilter ordinary, EdgeFilter usable) {
        areaOfNode = new int[graph.getNodes()];
        Arrays.setAll(areaOfNode, node -> node);
        for (IntArrayList area : TarjanSCC.findComponents(graph, ordinary, true).getComponents()) {
            for (int node : area.toArray()) {
                areaOfNode[node] = area.get(0);
            }
        }
        zoneOfEdge = new int[graph.getEdges()];
        Arrays.fill(zoneOfEdge, NONE);
        new Walk(graph, usable).visitAll();
    }

    /** A point within an edge has none. */
    int area(int node) {
        return node < areaOfNode.length ? areaOfNode[node] : NONE;
    }

    /** An edge within one area has none. */
    int zone(int edge) {
        return zoneOfEdge[edge];
    }

    /** A depth-first walk over the areas, on a stack of its own. Arc {@code a ^ 1} is the way back of arc {@code a}. */
    private final class Walk {
        private final int[] nextArcOfArea = new int[areaOfNode.length];
        private final IntArrayList nextArc = new IntArrayList();
        private final IntArrayList heads = new IntArrayList();
        private final IntArrayList edges = new IntArrayList();

        /** From 1; and the least depth that an area's subtree has an arc to. */
        private final int[] depth = new int[areaOfNode.length];

        private final int[] low = new int[areaOfNode.length];
        private final IntArrayList path = new IntArrayList();
        private final IntArrayList unassigned = new IntArrayList();

        Walk(BaseGraph graph, EdgeFilter usable) {
            Arrays.fill(nextArcOfArea, NONE);
            for (AllEdgesIterator all = graph.getAllEdges(); all.next(); ) {
                int from = area(all.getBaseNode());
                int to = area(all.getAdjNode());
                if (from != to && usable.accept(all)) {
                    addArc(from, to);
                    addArc(to, from);
                    edges.add(all.getEdge());
                }
            }
        }

        private void addArc(int from, int to) {
            nextArc.add(nextArcOfArea[from]);
            nextArcOfArea[from] = heads.size();
            heads.add(to);
        }

        void visitAll() {
            for (int root = 0; root < depth.length; root++) {
                if (depth[root] == 0) {
                    depth[root] = 1;
                    low[root] = 1;
                    int area = root;
                    while (!path.isEmpty() || nextArcOfArea[area] != NONE) {
                        area = nextArcOfArea[area] == NONE ? leave(area) : followNextArc(area);
                    }
                }
            }
        }

        private int followNextArc(int area) {
            int arc = nextArcOfArea[area];
            nextArcOfArea[area] = nextArc.get(arc);
            int head = heads.get(arc);
            if (depth[head] == 0) {
                depth[head] = depth[area] + 1;
                low[head] = depth[head];
                path.add(arc);
                unassigned.add(arc);
                return head;
            }
            if (depth[head] < depth[area] && (arc ^ 1) != path.get(path.size() - 1)) {
                low[area] = Math.min(low[area], depth[head]);
                unassigned.add(arc);
            }
            return area;
        }

        private int leave(int area) {
            int entry = path.remove(path.size() - 1);
            int parent = heads.get(entry ^ 1);
            low[parent] = Math.min(low[parent], low[area]);
            for (int arc = NONE; low[area] >= depth[parent] && arc != entry; ) {
                arc = unassigned.remove(unassigned.size() - 1);
                zoneOfEdge[edges.get(arc >> 1)] = entry;
            }
            return parent;
        }
    }
}
