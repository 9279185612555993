package org.kroutes.search.exact;

import static org.kroutes.graph.Network.NO_LINK;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.kroutes.graph.Network;
import org.kroutes.search.core.Marks;
import org.kroutes.search.core.Query;
import org.kroutes.search.core.ReverseTree;
import org.kroutes.search.core.Rounding;
import org.kroutes.search.core.TimeDependentCost;

/**
 * The start of a route, with the recurrence check: which links may still follow without closing a loop that could be
 * cut out. Position p is the point reached after p links.
 */
final class Prefix implements AutoCloseable {
    private final Network network;
    private final TimeDependentCost costFunction;
    private final boolean turns;
    private final int source;

    private final Marks localNumbers;

    /** For each local node, the last position at it; the source is left out. Ask {@link #lastVisit}, as it may be stale. */
    private int[] positions = new int[256];

    private int localCount = 1;
    private @Nullable Trunk trunk;

    private int[] links = new int[256];
    private int[] locals = new int[257];
    private int[] earlierVisit = new int[257];
    private double[] spent = new double[257];
    private int size;
    private int revisits;

    Prefix(Query query) {
        network = query.network();
        costFunction = query.costFunction();
        turns = network.hasTurnCosts();
        source = query.source();
        localNumbers = Marks.take(network.nodeCount());
    }

    int size() {
        return size;
    }

    int lastLink() {
        return links[size - 1];
    }

    int linkAfter(int position) {
        return links[position];
    }

    /** The nodes that any prefix has reached get local numbers from 1, as they come, so that small arrays describe them. */
    int localNodeAt(int position) {
        return locals[position];
    }

    double spent() {
        return spent[size];
    }

    double spentAt(int position) {
        return spent[position];
    }

    boolean passesANodeTwice() {
        return revisits > 0;
    }

    int[] toArray() {
        return Arrays.copyOf(links, size);
    }

    /** The links and one more. */
    int[] toArrayWith(int link) {
        int[] longer = Arrays.copyOf(links, size + 1);
        longer[size] = link;
        return longer;
    }

    /** Becomes the first links of a walk that has passed the check before. */
    void load(int[] walk, int count) {
        int shorter = Math.min(size, count);
        int difference = Arrays.mismatch(links, 0, shorter, walk, 0, shorter);
        truncate(difference < 0 ? shorter : difference);
        while (size < count) {
            add(walk[size], spentOnEntering(walk[size]));
            if (trunk != null) {
                int index = trunk.indexAfter(lastLink(), locals[size]);
                copy(trunk, index, trunk.agreement(index, walk, size, count));
            }
        }
    }

    /** Goes on along the tree. Returns the link that would close a loop, or none at the target. */
    int follow(ReverseTree tree) {
        int first = size - 1;
        int link;
        do {
            if (trunk != null && trunk.tree == tree) {
                int index = trunk.indexAfter(lastLink(), locals[size]);
                copy(trunk, index, trunk.links.length - index);
            }
            link = tree.next(lastLink());
        } while (link != NO_LINK && tryAdd(link));
        if (trunk == null && link == NO_LINK && costFunction.isFixed()) {
            int[] heads = Arrays.copyOfRange(locals, first + 1, size + 1);
            trunk = new Trunk(network, tree, Arrays.copyOfRange(links, first, size), heads, localCount);
        }
        return link;
    }

    /** Appends up to so many links of the trunk, and leaves any node that is passed twice to {@link #tryAdd}. */
    private void copy(Trunk from, int first, int count) {
        if (count == 0 || earlierVisit[size] > 0) {
            return;
        }
        makeRoom(size + count);
        double sum = spent[size];
        for (int i = first; i < first + count && lastVisitOfLocal(from.locals[i]) == 0; i++) {
            sum = sum + from.turnCosts[i] + from.linkCosts[i];
            links[size++] = from.links[i];
            locals[size] = from.locals[i];
            spent[size] = sum;
            earlierVisit[size] = 0;
            positions[from.locals[i]] = size;
        }
    }

    void truncate(int count) {
        // Positions beyond the new end are recognised as stale, so only those that overwrote an earlier visit are
        // undone.
        for (; revisits > 0 && size > count; size--) {
            if (earlierVisit[size] > 0) {
                positions[locals[size]] = earlierVisit[size];
                revisits--;
            }
        }
        size = Math.min(size, count);
    }

    /** 0 for a node that it does not pass. */
    private int lastVisit(int node) {
        return lastVisitOfLocal(localNumbers.get(node));
    }

    private int lastVisitOfLocal(int local) {
        int position = positions[local];
        return position <= size && locals[position] == local ? position : 0;
    }

    /** Appends a link that may legally follow, unless it closes a loop. */
    boolean tryAdd(int link) {
        double entering = spentOnEntering(link);
        if (blocksNext(link, entering)) {
            return false;
        }
        add(link, entering);
        return true;
    }

    /** Whether a link that is entered further on, at the given cost, would close a loop with this prefix. */
    boolean blocksLater(int link, double entering) {
        return closesLoop(link, network.head(link), entering, turns ? lastVisit(network.tail(link)) : 0);
    }

    /** The links that no continuation may take after its first, however soon it gets there. */
    Marks closedLinks() {
        Marks closed = Marks.take(network.linkCount());
        for (int position = 0; position <= size; position++) {
            int node = position == 0 ? source : network.head(links[position - 1]);
            for (int link = network.firstIn(node); link != NO_LINK; link = network.nextIn(link)) {
                closed.set(link, blocksLater(link, spent()) ? 1 : 0);
            }
            for (int link = network.firstOut(node); link != NO_LINK; link = network.nextOut(link)) {
                closed.set(link, blocksLater(link, spent()) ? 1 : 0);
            }
        }
        return closed;
    }

    /** Whether the link would close a loop as the very next one. */
    boolean blocksNext(int link, double entering) {
        return closesLoop(link, network.head(link), entering, earlierVisit[size]);
    }

    /** With turn costs a loop is judged on leaving its node, since the way out decides whether it could be cut. */
    private boolean closesLoop(int link, int head, double entering, int visitOfTail) {
        if (head == source) {
            return true;
        }
        if (!turns) {
            return lastVisit(head) > 0;
        }
        for (int visit = visitOfTail; visit > 0; visit = earlierVisit[visit]) {
            if (spent[visit] + network.turnCost(links[visit - 1], link) <= Rounding.up(entering)) {
                return true;
            }
        }
        return false;
    }

    private double spentOnEntering(int link) {
        return spent[size] + (turns && size > 0 ? network.turnCost(lastLink(), link) : 0);
    }

    private void add(int link, double entering) {
        makeRoom(size + 1);
        int local = localNumber(network.head(link));
        int earlier = lastVisitOfLocal(local);
        links[size++] = link;
        locals[size] = local;
        spent[size] = entering + costFunction.cost(link, entering);
        earlierVisit[size] = earlier;
        revisits += earlier > 0 ? 1 : 0;
        positions[local] = size;
    }

    private int localNumber(int node) {
        int local = localNumbers.get(node);
        if (local == 0) {
            local = localCount++;
            localNumbers.set(node, local);
            if (local == positions.length) {
                positions = Arrays.copyOf(positions, 2 * local);
            }
        }
        return local;
    }

    private void makeRoom(int linkCount) {
        if (linkCount > links.length) {
            int room = Math.max(linkCount, 2 * links.length);
            links = Arrays.copyOf(links, room);
            locals = Arrays.copyOf(locals, room + 1);
            earlierVisit = Arrays.copyOf(earlierVisit, room + 1);
            spent = Arrays.copyOf(spent, room + 1);
        }
    }

    @Override
    public void close() {
        localNumbers.close();
    }

    /**
     * The first way to the target that a search took along a reverse tree, laid out in a row. Most links of the K best
     * routes lie on it, and are copied from here instead of being gathered from all over the map's arrays.
     */
    private static final class Trunk {
        final ReverseTree tree;
        final int[] links;

        /** For each link, the {@linkplain #localNodeAt local number} of its head. */
        final int[] locals;

        final double[] turnCosts;
        final double[] linkCosts;

        private final int[] indexOfLocal;

        Trunk(Network network, ReverseTree tree, int[] links, int[] locals, int localCount) {
            this.tree = tree;
            this.links = links;
            this.locals = locals;
            turnCosts = new double[links.length];
            linkCosts = new double[links.length];
            indexOfLocal = new int[localCount];
            for (int i = 1; i < links.length; i++) {
                turnCosts[i] = network.hasTurnCosts() ? network.turnCost(links[i - 1], links[i]) : 0;
                linkCosts[i] = network.cost(links[i]);
                indexOfLocal[locals[i]] = i;
            }
        }

        /** Where it goes on after a link that ends at the local node; its length if it is not known to take that link. */
        int indexAfter(int link, int local) {
            return local < indexOfLocal.length && links[indexOfLocal[local]] == link
                    ? indexOfLocal[local] + 1
                    : links.length;
        }

        /** How many of its links from the index on are those of a part of the walk. */
        int agreement(int index, int[] walk, int from, int to) {
            int most = Math.min(links.length - index, to - from);
            int difference = Arrays.mismatch(links, index, index + most, walk, from, from + most);
            return difference < 0 ? most : difference;
        }
    }
}
