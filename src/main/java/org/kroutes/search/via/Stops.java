package org.kroutes.search.via;

import static org.kroutes.graph.Network.NO_LINK;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.search.core.Budget;

/**
 * The points of a trip, and how a route may pass them. Where it may make no U-turn, a leg depends on the link by which
 * the leg before arrived, so each leg is split by the link that it arrives on. A route may still make a U-turn at a point
 * from which none could go on.
 */
public final class Stops {
    /**
     * The routes of a leg that arrive by one link: all other ways in are closed in this network.
     *
     * @param arrival the link that they all end on, or {@code NO_LINK} if any will do
     */
    record Passage(Network network, int arrival) {}

    private final Network network;
    private final int[] points;
    private final boolean passThrough;
    private final Budget budget;

    /** For each leg, its passages by the arrival of the leg before. */
    private final List<Map<Integer, List<Passage>>> passages = new ArrayList<>();

    public Stops(Network network, int[] points, boolean passThrough, Budget budget) {
        this(network, points, passThrough, budget, ViaCourse.free(network, points.length - 1));
    }

    private Stops(Network network, int[] points, boolean passThrough, Budget budget, ViaCourse course) {
        this.budget = budget;
        this.passThrough = passThrough;
        this.network = network;
        this.points = points;
        Set<Integer> arrivals = Set.of(NO_LINK);
        for (int leg = 0; leg < legCount(); leg++) {
            Network ofLeg = course.forLeg(leg, points[leg], points[leg + 1]);
            Map<Integer, List<Passage>> byArrival = new LinkedHashMap<>();
            for (int arrival : arrivals) {
                byArrival.put(arrival, passThrough ? split(ofLeg, leg, arrival) : List.of(new Passage(ofLeg, NO_LINK)));
            }
            if (byArrival.values().stream().allMatch(List::isEmpty)) {
                List<Passage> withUTurn = split(ofLeg, leg, NO_LINK);
                byArrival.replaceAll((arrival, none) -> withUTurn);
            }
            passages.add(byArrival);
            arrivals = new LinkedHashSet<>(byArrival.values().stream()
                    .flatMap(List::stream)
                    .map(Passage::arrival)
                    .toList());
        }
    }

    private List<Passage> split(Network ofLeg, int leg, int before) {
        int source = point(leg);
        int target = point(leg + 1);
        if (source == target) {
            return List.of(new Passage(ofLeg, before));
        }
        List<Passage> open = new ArrayList<>();
        for (int arrival : leg + 1 == legCount() ? List.of(NO_LINK) : linksInto(target)) {
            Network narrowed = LegEnds.of(
                    ofLeg,
                    source,
                    out -> before == NO_LINK || !network.turnsRound(before, out),
                    target,
                    in -> arrival == NO_LINK || network.original(in) == arrival);
            if (Connection.exists(narrowed, source, target, budget)) {
                open.add(new Passage(narrowed, arrival));
            }
        }
        return open;
    }

    private Set<Integer> linksInto(int node) {
        Set<Integer> links = new LinkedHashSet<>();
        for (int link = network.firstIn(node); link != NO_LINK; link = network.nextIn(link)) {
            links.add(network.original(link));
        }
        return links;
    }

    boolean passThrough() {
        return passThrough;
    }

    /** These stops for the routes that keep to the {@link ViaCourse} of a first one. */
    Stops along(Route first) {
        return new Stops(network, points, passThrough, budget, ViaCourse.of(network, first));
    }

    int legCount() {
        return points.length - 1;
    }

    int point(int index) {
        return points[index];
    }

    List<Passage> passages(int leg, int arrivalBefore) {
        return Objects.requireNonNull(passages.get(leg).get(arrivalBefore));
    }
}
