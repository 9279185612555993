package org.kroutes.search.disjoint;

import static org.kroutes.search.disjoint.RouteBundle.BEST_FIRST;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kroutes.graph.Route;
import org.kroutes.search.core.Potential;
import org.kroutes.search.core.Query;
import org.kroutes.search.core.SelectedRoutes;
import org.kroutes.search.disjoint.RouteBundle.Clash;

/**
 * As many routes as possible, up to K, that share no road, at the least total cost: a minimum-cost flow, which for two
 * routes is Suurballe's problem. The cheapest route need not be among them.
 *
 * <p>The flow gives each link to one route. Where turns are free, that is enough: routes that use a road in opposite
 * directions can swap ends and leave it out. A turn restriction may forbid the swap. The flow is then found again
 * without the one link and without the other, by branch and bound. That search is limited, and overlooks answers in
 * which one route uses both links, so its answer is legal and disjoint but may not be the best.
 */
public final class Disjoint extends SelectedRoutes {
    private static final int MOST_FLOWS = 64;

    /** The cheapest flow that avoids some links. Its routes may clash, and no answer that avoids them is better. */
    private record Branch(Set<Integer> closed, RouteBundle bundle) {}

    private final Query query;
    private final double freeRadius;
    private final Potential toTarget;
    /** Sets of links that leave no route when closed. */
    private final List<List<Integer>> barriers = new ArrayList<>();

    private RouteBundle best = new RouteBundle(List.of(), null);
    private int flows;
    private List<Integer> cut = List.of();

    /** Routes may share the roads within {@code freeRadius} of either end, in the unit of the links' lengths. */
    public Disjoint(Query query, double freeRadius) {
        this.query = query;
        this.freeRadius = freeRadius;
        toTarget = query.toTarget();
    }

    @Override
    public List<Integer> cut() {
        return cut;
    }

    @Override
    public void close() {
        toTarget.close();
    }

    @Override
    protected void select(List<Route> selected) {
        try {
            SharedRoads roads = new SharedRoads(query, freeRadius);
            explore(solve(Set.of(), query.k(), roads), roads);
            if (best.routes().size() < query.k()) {
                cut = smallestCut(roads);
            }
        } finally {
            selected.addAll(best.routes());
        }
    }

    private void explore(Branch branch, SharedRoads roads) {
        Clash clash = branch.bundle().clash();
        if (clash == null || flows >= MOST_FLOWS || BEST_FIRST.compare(branch.bundle(), best) >= 0) {
            return;
        }
        List<Branch> children = new ArrayList<>();
        for (int link : new int[] {clash.later().link(), clash.earlier().link()}) {
            Set<Integer> closed = new HashSet<>(branch.closed());
            if (closed.add(link)) {
                children.add(solve(closed, query.k(), roads));
            }
        }
        children.sort(Comparator.comparing(Branch::bundle, BEST_FIRST));
        children.forEach(child -> explore(child, roads));
    }

    /** Updates the best answer after each added route, so that a search that is cut short has one to return. */
    private Branch solve(Set<Integer> closed, int k, SharedRoads roads) {
        flows++;
        RouteBundle bundle = new RouteBundle(List.of(), null);
        long held = query.budget().heldBytes();
        try (TurnFlow flow = new TurnFlow(query, roads, closed.isEmpty() ? link -> false : closed::contains);
                AugmentingSearch search = new AugmentingSearch(flow, toTarget, query.budget())) {
            while (flow.value() < k && search.augment()) {
                bundle = RouteBundle.of(flow.routes(), query, roads);
                RouteBundle answer = bundle.withoutClashes(roads);
                if (answer.routes().size() <= query.k() && BEST_FIRST.compare(answer, best) < 0) {
                    best = answer;
                }
            }
            if (flow.value() < k) {
                barriers.add(Stream.concat(
                                closed.stream().sorted(),
                                IntStream.of(search.cut()).boxed())
                        .toList());
            }
        }
        query.budget().release(query.budget().heldBytes() - held);
        return new Branch(closed, bundle);
    }

    /** Every route needs a road of its own in any cut, so a cut with as many roads as there are routes is a least one. */
    private List<Integer> smallestCut(SharedRoads roads) {
        if (barriers.isEmpty()) {
            solve(Set.of(), Integer.MAX_VALUE, roads);
        }
        List<Integer> smallest = neededLinks(barriers.get(0), roads);
        for (int i = 1; i < barriers.size() && smallest.size() > best.routes().size(); i++) {
            List<Integer> other = neededLinks(barriers.get(i), roads);
            smallest = other.size() < smallest.size() ? other : smallest;
        }
        return best.routes().size() < query.k() ? smallest : List.of();
    }

    /** One link for each road that the barrier cannot do without. */
    private List<Integer> neededLinks(List<Integer> barrier, SharedRoads roads) {
        Map<Integer, Integer> linkOfRoad = new LinkedHashMap<>();
        barrier.forEach(link -> linkOfRoad.put(roads.road(link), query.network().original(link)));
        for (int road : List.copyOf(linkOfRoad.keySet())) {
            if (linkOfRoad.size() > best.routes().size()
                    && !hasRoute(link -> roads.road(link) != road && linkOfRoad.containsKey(roads.road(link)), roads)) {
                linkOfRoad.remove(road);
            }
        }
        return List.copyOf(linkOfRoad.values());
    }

    private boolean hasRoute(IntPredicate closed, SharedRoads roads) {
        long held = query.budget().heldBytes();
        try (TurnFlow flow = new TurnFlow(query, roads, closed);
                AugmentingSearch search = new AugmentingSearch(flow, toTarget, query.budget())) {
            return search.augment();
        } finally {
            query.budget().release(query.budget().heldBytes() - held);
        }
    }
}
