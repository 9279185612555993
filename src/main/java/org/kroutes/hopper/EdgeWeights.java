package org.kroutes.hopper;

import static org.kroutes.graph.Network.NO_LINK;

import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.shapes.GHPoint;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.kroutes.search.Cost;

/**
 * The costs of a graph's links and turns under one weighting. They are worked out at once and shared between
 * threads, or else on demand, for one request, as its search reaches them.
 */
final class EdgeWeights {
    /** What is known about the turns at a node. Threads may race to fill it in, but all write the same value. */
    private static final byte UNKNOWN = 0;

    private static final byte FREE_BUT_NO_U_TURN = 1;
    private static final byte FREE_BUT_U_TURN_COST = 2;
    private static final byte IRREGULAR = 3;

    private enum Scope {
        PROFILE,
        MODEL,
        REQUEST
    }

    private final Topology topology;
    private final Weighting weighting;
    private final Cost cost;
    private final boolean turns;
    private final IntToDoubleFunction workOut;
    private final double[] allCosts;
    private final byte[] turnKinds;

    /** Weights on demand use these two caches, and leave the two arrays empty. */
    private final WeightCache ownCosts;

    private final WeightCache ownTurnKinds;

    /** No link costs less than this times the chord between its ends. */
    final double leastPerChord;

    /** @param parallel whether the weighting may be asked from many threads */
    static EdgeWeights ofProfile(Topology topology, Weighting weighting, Cost cost, boolean parallel) {
        return new EdgeWeights(topology, weighting, cost, Scope.PROFILE, parallel);
    }

    static EdgeWeights ofModel(Topology topology, Weighting weighting, Cost cost, boolean parallel) {
        return new EdgeWeights(topology, weighting, cost, Scope.MODEL, parallel);
    }

    static EdgeWeights onDemand(Topology topology, Weighting weighting, Cost cost) {
        return new EdgeWeights(topology, weighting, cost, Scope.REQUEST, false);
    }

    private EdgeWeights(Topology topology, Weighting weighting, Cost cost, Scope scope, boolean parallel) {
        this.topology = topology;
        this.weighting = weighting;
        this.cost = cost;
        turns = weighting.hasTurnCosts();
        boolean shared = scope != Scope.REQUEST;
        int links = topology.tails.length;
        turnKinds = new byte[turns && shared ? topology.firstOut.length : 0];
        ownTurnKinds = new WeightCache(shared ? 0 : topology.firstOut.length);
        ownCosts = new WeightCache(shared ? 0 : links);
        allCosts = new double[shared ? links : 0];
        workOut = this::fromWeighting;
        if (parallel) {
            Arrays.parallelSetAll(allCosts, workOut);
        } else {
            Arrays.setAll(allCosts, workOut);
        }
        // A weighting's own least weight per metre is no bound: GraphHopper tries only the ends of a value's range.
        // A model does without, so that its routes are the same before and after it is customized.
        leastPerChord = scope == Scope.PROFILE
                ? topology.leastPerChord(link -> allCosts[link])
                : cost == Cost.DISTANCE ? topology.leastLengthPerChord : 0;
    }

    private EdgeWeights(EdgeWeights open, IntPredicate closed, boolean shared) {
        topology = open.topology;
        weighting = open.weighting;
        cost = open.cost;
        turns = open.turns;
        turnKinds = open.turnKinds;
        ownTurnKinds = open.ownTurnKinds;
        leastPerChord = open.leastPerChord;
        int links = topology.tails.length;
        ownCosts = new WeightCache(links);
        allCosts = new double[shared ? links : 0];
        workOut = link -> closed.test(link) ? Double.POSITIVE_INFINITY : open.link(link);
        Arrays.setAll(allCosts, workOut);
    }

    /** These weights with more links closed, which is no more work for a search. {@link #edge} stays as it is. */
    EdgeWeights closing(IntPredicate closed, boolean shared) {
        return new EdgeWeights(this, closed, shared);
    }

    /** Those of the graph, without virtual edges. */
    int linkCount() {
        return topology.tails.length;
    }

    double leastPerMetre() {
        double least = Double.POSITIVE_INFINITY;
        for (int link = 0; link < linkCount(); link++) {
            double length = topology.edgeLengths[link >> 1];
            least = link(link) < least * length ? link(link) / length : least;
        }
        return least;
    }

    long bytes() {
        return (long) Double.BYTES * allCosts.length + turnKinds.length;
    }

    boolean hasTurnCosts() {
        return turns;
    }

    double link(int link) {
        return link < allCosts.length ? allCosts[link] : cached(link);
    }

    private double cached(int link) {
        double known = ownCosts.get(link);
        return Double.isNaN(known) ? ownCosts.put(link, workOut.applyAsDouble(link)) : known;
    }

    private double fromWeighting(int link) {
        boolean needlessCopy = !turns && topology.original(link) != link;
        return needlessCopy ? Double.POSITIVE_INFINITY : edge(topology.graph.getEdgeIteratorStateForKey(link));
    }

    /** The cost of an edge, real or virtual, in the direction of its state. */
    double edge(EdgeIteratorState edge) {
        double weight = weighting.calcEdgeWeight(edge, false);
        if (!Double.isFinite(weight)) {
            return Double.POSITIVE_INFINITY;
        }
        if (weight < 0) {
            throw negative(edge, weight);
        }
        return switch (cost) {
            case DISTANCE -> edge.getDistance();
            case TIME -> weighting.calcEdgeMillis(edge, false) / 1000.0;
            case WEIGHT -> weight;
        };
    }

    private static IllegalArgumentException negative(EdgeIteratorState edge, double weight) {
        GHPoint at = edge.fetchWayGeometry(FetchMode.TOWER_ONLY).get(0);
        return new IllegalArgumentException(String.format(
                Locale.ROOT,
                "The custom model gives the road at %.6f,%.6f a weight of %.4g, but none may be negative",
                at.lat,
                at.lon,
                weight));
    }

    double turn(int in, int out) {
        int node = topology.tails[out];
        if (node < turnKinds.length && turnKinds[node] == FREE_BUT_NO_U_TURN) {
            return out == (in ^ 1) ? Double.POSITIVE_INFINITY : 0;
        }
        return rarerTurn(in, out);
    }

    /** Kept apart so that the common case is small enough to be inlined into the searches. */
    private double rarerTurn(int in, int out) {
        int node = topology.tails[out];
        return kindOf(node) == IRREGULAR || out == (in ^ 1) ? workOutTurn(in, out) : 0;
    }

    private byte kindOf(int node) {
        if (node >= turnKinds.length) {
            double known = ownTurnKinds.get(node);
            return (byte) (Double.isNaN(known) ? ownTurnKinds.put(node, classify(node)) : known);
        }
        if (turnKinds[node] == UNKNOWN) {
            turnKinds[node] = classify(node);
        }
        return turnKinds[node];
    }

    private byte classify(int node) {
        byte kind = FREE_BUT_NO_U_TURN;
        for (int back = topology.firstOut[node]; back != NO_LINK; back = topology.nextOut[back]) {
            for (int out = topology.firstOut[node]; out != NO_LINK; out = topology.nextOut[out]) {
                double turn = workOutTurn(back ^ 1, out);
                if (out != back && turn != 0) {
                    return IRREGULAR;
                }
                if (out == back && turn < Double.POSITIVE_INFINITY) {
                    kind = FREE_BUT_U_TURN_COST;
                }
            }
        }
        return kind;
    }

    /** GraphHopper leaves a copy open to those who may take the original too; here it is closed to them. */
    private double workOutTurn(int in, int out) {
        int node = topology.tails[out];
        double weight = weighting.calcTurnWeight(in >> 1, node, out >> 1);
        int original = topology.original(out);
        if (!Double.isFinite(weight)
                || (original != out && Double.isFinite(weighting.calcTurnWeight(in >> 1, node, original >> 1)))) {
            return Double.POSITIVE_INFINITY;
        }
        return switch (cost) {
            case DISTANCE -> 0;
            case TIME -> weighting.calcTurnMillis(in >> 1, node, out >> 1) / 1000.0;
            case WEIGHT -> weight;
        };
    }
}
