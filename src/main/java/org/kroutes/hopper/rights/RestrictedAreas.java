package org.kroutes.hopper.rights;

import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.routing.subnetwork.TarjanSCC;
import com.graphhopper.routing.util.AllEdgesIterator;
import com.graphhopper.routing.util.EdgeFilter;
import com.graphhopper.storage.BaseGraph;
import java.util.Arrays;

/**
 * Finds the restricted areas of a map, such as the streets and gates of one estate. The links with right of way form
 * strongly connected components. With each of those contracted to a node, a restricted area is a biconnected component of
 * the remaining edges (Hopcroft and Tarjan): its edges are alternatives to each other.
 */
final class RestrictedAreas {
    static final int NONE = -1;

    private final int[] componentOfNode;
    private final int[] areaOfEdge;

    /** @param ordinary accepts the links with right of way */
    RestrictedAreas(BaseGraph graph, EdgeFilter ordinary, EdgeFilter usable) {
        componentOfNode = new int[graph.getNodes()];
        Arrays.setAll(componentOfNode, node -> node);
        for (IntArrayList component :
                TarjanSCC.findComponents(graph, ordinary, true).getComponents()) {
            for (int node : component.toArray()) {
                componentOfNode[node] = component.get(0);
            }
        }
        areaOfEdge = new int[graph.getEdges()];
        Arrays.fill(areaOfEdge, NONE);
        new DepthFirstSearch(graph, usable).visitAll();
    }

    /** A point within an edge has none. */
    int component(int node) {
        return node < componentOfNode.length ? componentOfNode[node] : NONE;
    }

    /** An edge within one component has none. */
    int area(int edge) {
        return areaOfEdge[edge];
    }

    /** Over the components, without recursion. Arc {@code a ^ 1} is the way back of arc {@code a}. */
    private final class DepthFirstSearch {
        private final int[] nextArcOfComponent = new int[componentOfNode.length];
        private final IntArrayList nextArc = new IntArrayList();
        private final IntArrayList heads = new IntArrayList();
        private final IntArrayList edges = new IntArrayList();

        /** From 1; and the least depth that a component's subtree has an arc to. */
        private final int[] depth = new int[componentOfNode.length];

        private final int[] low = new int[componentOfNode.length];
        private final IntArrayList path = new IntArrayList();
        private final IntArrayList unassigned = new IntArrayList();

        DepthFirstSearch(BaseGraph graph, EdgeFilter usable) {
            Arrays.fill(nextArcOfComponent, NONE);
            for (AllEdgesIterator all = graph.getAllEdges(); all.next(); ) {
                int from = component(all.getBaseNode());
                int to = component(all.getAdjNode());
                if (from != to && usable.accept(all)) {
                    addArc(from, to);
                    addArc(to, from);
                    edges.add(all.getEdge());
                }
            }
        }

        private void addArc(int from, int to) {
            nextArc.add(nextArcOfComponent[from]);
            nextArcOfComponent[from] = heads.size();
            heads.add(to);
        }

        void visitAll() {
            for (int root = 0; root < depth.length; root++) {
                if (depth[root] == 0) {
                    depth[root] = 1;
                    low[root] = 1;
                    int component = root;
                    while (!path.isEmpty() || nextArcOfComponent[component] != NONE) {
                        component = nextArcOfComponent[component] == NONE ? leave(component) : followNextArc(component);
                    }
                }
            }
        }

        private int followNextArc(int component) {
            int arc = nextArcOfComponent[component];
            nextArcOfComponent[component] = nextArc.get(arc);
            int head = heads.get(arc);
            if (depth[head] == 0) {
                depth[head] = depth[component] + 1;
                low[head] = depth[head];
                path.add(arc);
                unassigned.add(arc);
                return head;
            }
            if (depth[head] < depth[component] && (arc ^ 1) != path.get(path.size() - 1)) {
                low[component] = Math.min(low[component], depth[head]);
                unassigned.add(arc);
            }
            return component;
        }

        private int leave(int component) {
            int entry = path.remove(path.size() - 1);
            int parent = heads.get(entry ^ 1);
            low[parent] = Math.min(low[parent], low[component]);
            for (int arc = NONE; low[component] >= depth[parent] && arc != entry; ) {
                arc = unassigned.remove(unassigned.size() - 1);
                areaOfEdge[edges.get(arc >> 1)] = entry;
            }
            return parent;
        }
    }
}
