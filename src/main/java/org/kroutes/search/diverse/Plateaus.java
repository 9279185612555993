package org.kroutes.search.diverse;

import static org.kroutes.graph.Network.NO_LINK;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.kroutes.graph.Route;
import org.kroutes.search.core.ForwardSearch;
import org.kroutes.search.core.IntList;
import org.kroutes.search.core.Marks;
import org.kroutes.search.core.Query;
import org.kroutes.search.core.ReverseTree;

/**
 * The tree of cheapest paths from the source, and the routes it makes with the reverse tree. Each link gives one: the
 * cheapest way to it, then the cheapest way on. Links that give the same route form a plateau.
 */
final class Plateaus extends ForwardSearch {
    /**
     * A chain of links that all give the same route.
     *
     * @param span the chain's cost; a part of the route can fail to be a cheapest path only if it holds the whole chain
     */
    record Plateau(int firstLink, int linkBefore, int linkCount, double span, double routeCost) {}

    /** A plateau's route, and where in it the plateau begins. */
    record Traced(Route route, int firstPosition) {}

    static final Comparator<Plateau> DEAREST_FIRST =
            Comparator.comparingDouble(Plateau::routeCost).reversed();

    private static final int PLATEAU_BYTES = 48;
    private static final int LINKS_NEAR_A_RESTRICTION = 4;

    private final Query query;
    private final ReverseTree tree;

    /** For each node, one more than the link by which it is reached most cheaply. */
    private final Marks bestArrival;

    /** For each node, above 0 if the best way to it has just passed a restricted turn. */
    private final Marks nearRestriction;

    private double coveredCost;
    private double maxCost;
    private final IntList path = new IntList();

    Plateaus(Query query, ReverseTree tree) {
        super(query.network(), query.network().hasTurnCosts(), query.budget());
        this.query = query;
        this.tree = tree;
        bestArrival = Marks.take(network.nodeCount());
        nearRestriction = Marks.take(network.nodeCount());
    }

    /** The plateaus of at least the given span whose routes cost more than is covered already, up to a limit. */
    List<Plateau> find(double coveredCost, double maxCost, double leastSpan) {
        this.coveredCost = coveredCost;
        this.maxCost = maxCost;
        IntList arrivals = new IntList();
        bestArrival.clear();
        nearRestriction.clear();
        startAt(query.source());
        for (int link = settleNext(); link != NO_LINK; link = settleNext()) {
            if (network.head(link) != query.target()) {
                arrivals.add(link);
                expand(link);
            }
        }
        List<Plateau> plateaus = new ArrayList<>();
        addPlateausAfter(NO_LINK, leastSpan, plateaus);
        for (int i = 0; i < arrivals.size(); i++) {
            addPlateausAfter(arrivals.get(i), leastSpan, plateaus);
        }
        return plateaus;
    }

    /** A plateau begins where a path of this tree goes on by another link than the reverse tree would. */
    private void addPlateausAfter(int in, double leastSpan, List<Plateau> plateaus) {
        query.budget().step();
        int node = in == NO_LINK ? query.source() : network.head(in);
        int onward = in == NO_LINK ? NO_LINK : tree.next(in);
        double before = in == NO_LINK ? 0 : spent(in);
        for (int first = network.firstOut(node); first != NO_LINK; first = network.nextOut(first)) {
            if (first == onward || (in == NO_LINK && network.original(first) != first)) {
                continue;
            }
            double routeCost = before + turnCost(in, first) + network.cost(first) + tree.toGo(first);
            if (routeCost <= coveredCost || routeCost > maxCost || routeCost == Double.POSITIVE_INFINITY) {
                continue;
            }
            int count = 1;
            int last = first;
            for (int previous = in; isTreeStep(previous, last) && tree.next(last) != NO_LINK; count++) {
                previous = last;
                last = tree.next(last);
            }
            double span = routeCost - before - tree.toGo(last);
            if (span >= leastSpan) {
                query.budget().hold(PLATEAU_BYTES);
                plateaus.add(new Plateau(first, in, count, span, routeCost));
            }
        }
    }

    private double turnCost(int in, int out) {
        return in == NO_LINK ? 0 : network.turnCost(in, out);
    }

    Traced trace(Plateau plateau) {
        trace(NO_LINK, plateau.linkBefore(), path);
        int firstPosition = path.size();
        for (int link = plateau.firstLink(); link != NO_LINK; link = tree.next(link)) {
            path.add(link);
        }
        query.budget().steps(path.size());
        int[] links = path.toArray();
        return new Traced(Route.of(links, query.clock().cost(links)), firstPosition);
    }

    @Override
    protected double estimate(int link, double spent) {
        double routeCost = spent + tree.toGo(link);
        if (routeCost > maxCost || routeCost == Double.POSITIVE_INFINITY) {
            return Double.POSITIVE_INFINITY;
        }
        int node = network.head(link);
        int rival = bestArrival.get(node) - 1;
        if (rival == NO_LINK || spent < spent(rival)) {
            bestArrival.set(node, link + 1);
            int inherited = Math.max(0, nearRestriction.get(network.tail(link)) - 1);
            nearRestriction.set(node, isRestricted(link) ? LINKS_NEAR_A_RESTRICTION : inherited);
            return spent;
        }
        // A later arrival matters only as a way round a turn that the best one may not take. Leaving out the others
        // halves the tree.
        return nearRestriction.get(node) > 0 || routeCost < spent(rival) + tree.toGo(rival)
                ? spent
                : Double.POSITIVE_INFINITY;
    }

    /** Whether any turn after the link, other than straight back, is banned or has a cost. */
    private boolean isRestricted(int in) {
        for (int out = network.firstOut(network.head(in)); out != NO_LINK; out = network.nextOut(out)) {
            if (network.turnCost(in, out) > 0 && network.head(out) != network.tail(in)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void close() {
        bestArrival.close();
        nearRestriction.close();
        super.close();
    }
}
