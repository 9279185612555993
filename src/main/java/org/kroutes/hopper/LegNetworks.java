package org.kroutes.hopper;

import com.graphhopper.routing.querygraph.QueryGraph;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kroutes.hopper.Headings.Ends;
import org.kroutes.hopper.PreparedRoadNetwork.Context;
import org.kroutes.hopper.VirtualEdges.VirtualEdgeCosts;
import org.kroutes.hopper.rights.LastResort;
import org.kroutes.hopper.rights.LastResort.Opening;
import org.kroutes.search.Cost;
import org.kroutes.search.via.Connection;

/**
 * Makes the network of each leg of a trip. Distance and time have no room for penalties, so there last-resort links and
 * virtual edges against a heading are closed instead, as far as that leaves the leg a route. Right of way comes first.
 */
final class LegNetworks {
    private record Rules(EdgeWeights weights, VirtualEdgeCosts virtualEdges) {}

    private final Context context;
    private final Topology topology;
    private final QueryGraph queryGraph;
    private final EdgeWeights weights;
    private final @Nullable LastResort lastResort;
    private final Headings headings;
    private final Curbs curbs;
    private boolean opened;

    LegNetworks(Context context, QueryGraph queryGraph, Headings headings, Curbs curbs) {
        this.context = context;
        this.queryGraph = queryGraph;
        this.headings = headings;
        this.curbs = curbs;
        topology = context.topology();
        weights = context.costs().weights(false);
        lastResort = context.costs().lastResort;
    }

    /** That of the first leg, which knows the others. */
    RoadNetwork build(Cost cost) {
        if (lastResort == null && headings.isEmpty() && curbs.all.isEmpty()) {
            return network(plain(0));
        }
        List<RoadNetwork> legs = new ArrayList<>();
        for (int leg = 0; leg + 1 < curbs.points.length; leg++) {
            Rules rules = withRightOfWay(leg);
            legs.add(cost == Cost.WEIGHT ? withHeadingPenalties(leg, rules) : withHeadings(leg, rules));
        }
        legs.get(0).setLegs(legs, opened);
        return legs.get(0);
    }

    /** The links of a curb serve only the legs that start or end there. */
    private Rules plain(int leg) {
        int firstCurb = queryGraph.getNodes();
        return new Rules(
                weights,
                (edge, originalEdgeKey, tail, head) -> (tail >= firstCurb && tail != curbs.points[leg])
                                || (head >= firstCurb && head != curbs.points[leg + 1])
                        ? Double.POSITIVE_INFINITY
                        : weights.edge(edge));
    }

    private Rules withRightOfWay(int leg) {
        Rules plain = plain(leg);
        if (lastResort == null) {
            return plain;
        }
        RoadNetwork open = network(plain);
        Opening needed = lastResort.openingFor(
                open, link -> topology.original(open.originalEdgeKey(link)), curbs.points[leg], curbs.points[leg + 1]);
        opened |= needed != null;
        Opening allowed = (link, tail, head) ->
                !lastResort.contains(link) || (needed != null && needed.opens(topology.original(link), tail, head));
        EdgeWeights ofLeg = needed == null
                ? context.costs().weights(true)
                : weights.closing(link -> !allowed.opens(link, topology.tails[link], topology.tails[link ^ 1]), false);
        return new Rules(
                ofLeg,
                (edge, originalEdgeKey, tail, head) -> allowed.opens(originalEdgeKey, tail, head)
                        ? plain.virtualEdges().of(edge, originalEdgeKey, tail, head)
                        : Double.POSITIVE_INFINITY);
    }

    private RoadNetwork withHeadingPenalties(int leg, Rules rules) {
        return network(new Rules(
                rules.weights(),
                (edge, originalEdgeKey, tail, head) ->
                        rules.virtualEdges().of(edge, originalEdgeKey, tail, head) + headings.penalty(leg, edge)));
    }

    private RoadNetwork withHeadings(int leg, Rules rules) {
        for (Ends kept : headings.isEmpty() ? List.<Ends>of() : List.of(Ends.values())) {
            RoadNetwork network = network(new Rules(
                    rules.weights(),
                    (edge, originalEdgeKey, tail, head) -> headings.isAgainst(leg, edge, kept)
                            ? Double.POSITIVE_INFINITY
                            : rules.virtualEdges().of(edge, originalEdgeKey, tail, head)));
            if (Connection.exists(network, curbs.points[leg], curbs.points[leg + 1])) {
                return network;
            }
        }
        return network(rules);
    }

    private RoadNetwork network(Rules rules) {
        return new PreparedRoadNetwork(context, rules.weights(), queryGraph, curbs.all, rules.virtualEdges());
    }
}
