package org.kroutes.search.choice;

import static org.kroutes.graph.Network.NO_LINK;

import java.util.function.IntToDoubleFunction;
import org.kroutes.search.core.Direction;
import org.kroutes.search.core.ForwardSearch;
import org.kroutes.search.core.Potential;
import org.kroutes.search.core.Query;

/**
 * The least costs to the target: within a radius they are exact but for turns, and beyond it they are that radius.
 * Generators search one trip dozens of times, which repays a whole ball around the target.
 */
final class CostsToGo extends ForwardSearch implements Potential {
    private final Query query;
    private final IntToDoubleFunction linkCost;

    CostsToGo(Query query, IntToDoubleFunction linkCost) {
        super(new Direction(query.network(), false), false, query.budget());
        this.query = query;
        this.linkCost = linkCost;
        startAt(query.target());
    }

    /** Returns the cost from the source; infinite if there is no way. */
    double reachSource() {
        while (frontier() < spentAtNode(query.source())) {
            advance();
        }
        return spentAtNode(query.source());
    }

    void growTo(double cost) {
        while (frontier() < cost) {
            advance();
        }
    }

    @Override
    protected double traverse(int link, double spent) {
        return spent + linkCost.applyAsDouble(link);
    }

    @Override
    protected double estimate(int link, double spent) {
        return Turns.leadsOn(query, link) ? spent : Double.POSITIVE_INFINITY;
    }

    @Override
    public double leastCost(int node) {
        return Math.min(spentAtNode(node), frontier());
    }

    /** The first link of the cheapest way from the node; none at the target and beyond the radius. */
    int next(int node) {
        double cost = spentAtNode(node);
        return cost <= frontier() && cost < Double.POSITIVE_INFINITY ? linkAtNode(node) : NO_LINK;
    }
}
