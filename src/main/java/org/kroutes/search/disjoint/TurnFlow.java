package org.kroutes.search.disjoint;

import static org.kroutes.graph.Network.NO_LINK;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.kroutes.graph.Network;
import org.kroutes.search.core.Marks;
import org.kroutes.search.core.Query;

/**
 * A flow from the source to the target, kept as the turns that it takes, and its residual graph. Each link has two
 * vertices, its entry and its exit. An arc with room for one route joins them, and turns, with room for any number, lead
 * from exits to entries. So every route of the flow is legal and pays for its turns.
 */
final class TurnFlow implements AutoCloseable {
    static final int START = 0;
    static final int END = 1;
    private static final int BYTES_PER_USE = 200;

    /** Receives the head and the cost of each residual arc. */
    interface Arcs {
        void arc(int vertex, double cost);
    }

    /** The links that the flow comes from and goes on to, each once for every route. */
    private record Use(int link, List<Integer> before, List<Integer> after) {
        Use(int link) {
            this(link, new ArrayList<>(2), new ArrayList<>(2));
        }
    }

    private final Query query;
    private final Network network;
    private final SharedRoads roads;
    private final IntPredicate closed;
    private final List<Integer> firstLinks = new ArrayList<>();
    /** The first stands for all links that the flow has never used. */
    private final List<Use> uses = new ArrayList<>(List.of(new Use(NO_LINK, List.of(), List.of())));

    private final Marks placeOfUse;

    TurnFlow(Query query, SharedRoads roads, IntPredicate closed) {
        this.query = query;
        this.roads = roads;
        this.closed = closed;
        network = query.network();
        placeOfUse = Marks.take(network.linkCount());
    }

    static int entry(int link) {
        return 2 * link + 2;
    }

    static int exit(int link) {
        return 2 * link + 3;
    }

    private static int link(int vertex) {
        return (vertex >> 1) - 1;
    }

    private static boolean isExit(int vertex) {
        return (vertex & 1) == 1;
    }

    int vertexCount() {
        return entry(network.linkCount());
    }

    /** The node of the network at which a vertex lies. */
    int node(int vertex) {
        if (vertex <= END) {
            return vertex == START ? query.source() : query.target();
        }
        return isExit(vertex) ? network.head(link(vertex)) : network.tail(link(vertex));
    }

    /** The number of routes. */
    int value() {
        return firstLinks.size();
    }

    /** The entry of an unused link has one way on, so arcs pass over it to the exit. */
    void arcsFrom(int vertex, Arcs arcs) {
        int link = link(vertex);
        if (vertex == START) {
            turnsFrom(NO_LINK, query.source(), arcs);
        } else if (!isExit(vertex)) {
            if (hasRoom(link)) {
                arcs.arc(exit(link), network.cost(link));
            }
            for (int in : use(link).before()) {
                if (in != NO_LINK) {
                    arcs.arc(exit(in), -network.turnCost(in, link));
                }
            }
        } else if (network.head(link) == query.target()) {
            arcs.arc(END, 0);
        } else {
            turnsFrom(link, network.head(link), arcs);
            if (isUsed(link)) {
                arcs.arc(entry(link), -network.cost(link));
            }
        }
    }

    private void turnsFrom(int in, int node, Arcs arcs) {
        for (int out = network.firstOut(node); out != NO_LINK; out = network.nextOut(out)) {
            double turn = turn(in, out);
            if (turn < Double.POSITIVE_INFINITY && isOpen(out)) {
                if (isUsed(out)) {
                    arcs.arc(entry(out), turn);
                } else {
                    arcs.arc(exit(out), turn + network.cost(out));
                }
            }
        }
    }

    /** The vertices that have a residual arc to this one. */
    void tailsOfArcsTo(int vertex, IntArrayList tails) {
        int link = link(vertex);
        if (vertex == END) {
            turnsTo(NO_LINK, query.target(), tails);
        } else if (isExit(vertex)) {
            if (hasRoom(link)) {
                tails.add(entry(link));
            }
            use(link).after().forEach(out -> tails.add(entry(out)));
        } else {
            if (network.tail(link) != query.source()) {
                turnsTo(link, network.tail(link), tails);
            } else if (turn(NO_LINK, link) == 0) {
                tails.add(START);
            }
            if (isUsed(link)) {
                tails.add(exit(link));
            }
        }
    }

    private void turnsTo(int out, int node, IntArrayList tails) {
        for (int in = network.firstIn(node); in != NO_LINK; in = network.nextIn(in)) {
            if (isOpen(in) && (out == NO_LINK || turn(in, out) < Double.POSITIVE_INFINITY)) {
                tails.add(exit(in));
            }
        }
    }

    private double turn(int in, int out) {
        if (in == NO_LINK) {
            return network.original(out) == out ? 0 : Double.POSITIVE_INFINITY;
        }
        return in == out ? Double.POSITIVE_INFINITY : network.turnCost(in, out);
    }

    private boolean isOpen(int link) {
        return network.cost(link) < Double.POSITIVE_INFINITY
                && network.head(link) != query.source()
                && network.tail(link) != query.target()
                && !closed.test(link);
    }

    private boolean isUsed(int link) {
        int place = placeOfUse.get(link);
        return place > 0 && !uses.get(place).before().isEmpty();
    }

    private boolean hasRoom(int link) {
        return !isUsed(link) || roads.isFree(link);
    }

    private Use use(int link) {
        return uses.get(placeOfUse.get(link));
    }

    /** Sends one more route along a residual arc. A link's own arc needs no record: its turns imply it. */
    void push(int from, int to) {
        int a = link(from);
        int b = link(to);
        if (to == END || a == b) {
            return;
        }
        if (from == START || isExit(from)) {
            (from == START ? firstLinks : ownUse(a).after()).add(b);
            ownUse(b).before().add(a);
        } else {
            use(b).after().remove(Integer.valueOf(a));
            use(a).before().remove(Integer.valueOf(b));
        }
    }

    private Use ownUse(int link) {
        if (placeOfUse.get(link) == 0) {
            query.budget().hold(BYTES_PER_USE);
            placeOfUse.set(link, uses.size());
            uses.add(new Use(link));
        }
        return use(link);
    }

    /** The links that have been used at some time. */
    IntStream touchedLinks() {
        return uses.stream().skip(1).mapToInt(Use::link);
    }

    /** The flow taken apart into the links of each route. */
    List<int[]> routes() {
        Map<Integer, Iterator<Integer>> waysOn = new HashMap<>();
        List<int[]> routes = new ArrayList<>();
        for (int first : firstLinks) {
            IntArrayList links = new IntArrayList();
            links.add(first);
            for (int link = first; network.head(link) != query.target(); ) {
                link = waysOn.computeIfAbsent(link, in -> use(in).after().iterator())
                        .next();
                links.add(link);
            }
            query.budget().steps(links.size());
            routes.add(links.toArray());
        }
        return routes;
    }

    @Override
    public void close() {
        placeOfUse.close();
    }
}
