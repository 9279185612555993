package org.kroutes.combinations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.graphhopper.routing.ev.EnumEncodedValue;
import com.graphhopper.routing.ev.IntEncodedValue;
import com.graphhopper.routing.ev.OSMWayID;
import com.graphhopper.routing.ev.RoadClass;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kroutes.graph.DaySchedule;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.hopper.RoadNetwork;
import org.kroutes.hopper.RoadRoutes;
import org.kroutes.hopper.SnappedPoints;
import org.kroutes.search.Algorithm;
import org.kroutes.search.SearchOptions;
import org.kroutes.testing.BruteForce;

/** What the docs say of routes, worked out on the {@link RoadNetwork} itself with no code of the searches. */
final class Definition {
    private static final int HOUR = 3600;
    private static final double TRUCK_KMH = 95;
    private static final double ROUNDING = 1e-3;

    private final Combination asked;
    private final SearchOptions options;
    private final RoadNetwork network;
    private final int[] points;
    private final EnumEncodedValue<RoadClass> roadClass;
    private final IntEncodedValue wayId;

    Definition(Combination asked, Installation at) {
        this.asked = asked;
        options = asked.searchOptions();
        SnappedPoints snapped = at.library.snap(asked.request(at.bounds()), options.cost());
        network = snapped.network();
        points = snapped.points();
        roadClass = at.hopper.getEncodingManager().getEnumEncodedValue(RoadClass.KEY, RoadClass.class);
        wayId = at.hopper.getEncodingManager().getIntEncodedValue(OSMWayID.KEY);
    }

    /** Each route leads through the points on open links and turns, costs what it says, and differs from the others. */
    void checkEachRoute(RoadRoutes routes) {
        for (Route route : routes.result().routes()) {
            double spent = 0;
            for (int leg = 0; leg + 1 < points.length; leg++) {
                int node = points[leg];
                List<Integer> links = links(route, leg);
                for (int link : links) {
                    assertThat(network.tail(link)).as("a gap in %s", route).isEqualTo(node);
                    node = network.head(link);
                }
                assertThat(node).as("the end of a leg of %s", route).isEqualTo(points[leg + 1]);
                spent += bruteForce(leg, spent).cost(links);
            }
            assertThat(route.cost()).as("the cost of its links").isFinite().isCloseTo(spent, within(ROUNDING));
        }
        assertThat(routes.result().routes()).hasSizeLessThanOrEqualTo(options.k());
        // A loop of gf at a via point may belong to either leg.
        if (options.algorithm() != Algorithm.GF || points.length == 2) {
            assertThat(IntStream.range(0, routes.size())
                            .mapToObj(i -> routes.points(i).toString()))
                    .as("the lines of the routes")
                    .doesNotHaveDuplicates();
        }
    }

    /** By the ids of the map's ways, so that a fault of the network does not hide itself. */
    void checkBans(RoadRoutes routes, List<List<Long>> bans) {
        for (int leg = 0; asked.profile().equals("car") && leg + 1 < points.length; leg++) {
            for (Route route : routes.result().routes()) {
                List<Long> ways = new ArrayList<>();
                for (int link : links(route, leg)) {
                    long way = network.edge(link).get(wayId);
                    if (ways.isEmpty() || ways.get(ways.size() - 1) != way) {
                        ways.add(way);
                    }
                }
                assertThat(bans).as("the bans on %s", ways).noneMatch(ban -> breaks(ways, ban, bans));
            }
        }
    }

    /** GraphHopper 11 stores no via-way restriction for those who enter its first way as the via way of another. */
    private static boolean breaks(List<Long> ways, List<Long> ban, List<List<Long>> bans) {
        return IntStream.rangeClosed(0, ways.size() - ban.size())
                .filter(start -> ways.subList(start, start + ban.size()).equals(ban))
                .anyMatch(start -> ban.size() == 2
                        || start == 0
                        || bans.stream()
                                .noneMatch(other -> other.size() == 3
                                        && other.subList(0, 2).equals(ways.subList(start - 1, start + 1))));
    }

    /** Tries every walk, so only for tiny maps. */
    void checkByBruteForce(RoadRoutes answer) {
        List<Double> cheapest = cheapestCosts();
        assertThat(cheapest).as("the routes of brute force").isNotEmpty();
        List<Route> routes = answer.result().routes();
        if (options.algorithm().exact() && !options.passThrough()) {
            assertThat(routes.stream().mapToDouble(Route::cost).toArray())
                    .as("the costs of brute force")
                    .containsExactly(
                            cheapest.stream()
                                    .mapToDouble(Double::doubleValue)
                                    .filter(cost -> cost <= cheapest.get(0) * options.maxStretch() || cost == 0)
                                    .toArray(),
                            within(ROUNDING));
        }
        if (options.algorithm() != Algorithm.GF && options.departureTime().isEmpty()) {
            for (int leg = 0; leg + 1 < points.length; leg++) {
                List<List<Integer>> loopless = bruteForce(leg, 0).routes(points[leg], points[leg + 1]);
                for (Route route : routes) {
                    assertThat(loopless.contains(links(route, leg)))
                            .as("%s is loopless", route)
                            .isTrue();
                }
            }
        }
    }

    /** Leaving later never arrives earlier, so the K cheapest routes start with the K cheapest to each via point. */
    private List<Double> cheapestCosts() {
        List<Double> costs = List.of(0.0);
        for (int leg = 0; leg + 1 < points.length; leg++) {
            List<Double> longer = new ArrayList<>();
            for (double spent : costs) {
                bruteForce(leg, spent).costs(points[leg], points[leg + 1]).forEach(cost -> longer.add(spent + cost));
            }
            costs = longer.stream().sorted().limit(options.k()).toList();
        }
        return costs;
    }

    private static List<Integer> links(Route route, int leg) {
        return Arrays.stream(route.legs().get(leg).links()).boxed().toList();
    }

    private BruteForce bruteForce(int leg, double spentBefore) {
        Network ofLeg = network.forLeg(leg);
        if (options.departureTime().isEmpty() || !asked.hasMotor()) {
            return new BruteForce(ofLeg);
        }
        double start = options.departureTime().get().toSecondOfDay() + spentBefore;
        return new BruteForce(ofLeg, (link, spent) -> {
            double usual = ofLeg.cost(link);
            return usual == 0 || Double.isInfinite(usual)
                    ? usual
                    : schedule(link, usual).travelTime(network.length(link), usual, start + spent);
        });
    }

    /** The speeds of {@link Installation}, under the caps of the profile and the model. */
    private DaySchedule schedule(int link, double usualSeconds) {
        RoadClass kind = network.edge(link).get(roadClass);
        double cap = Math.min(
                asked.profile().equals("truck") ? TRUCK_KMH : Double.POSITIVE_INFINITY,
                asked.model().speedCap(kind, 3.6 * network.length(link) / usualSeconds));
        return switch (kind) {
            case PRIMARY ->
                DaySchedule.EMPTY
                        .withSpeed(7 * HOUR, 9 * HOUR, Math.min(8, cap))
                        .withSpeed(22 * HOUR, 6 * HOUR, Math.min(130, cap));
            case RESIDENTIAL -> DaySchedule.EMPTY.withSpeed(22 * HOUR, 6 * HOUR, Math.min(110, cap));
            default -> DaySchedule.EMPTY;
        };
    }
}
