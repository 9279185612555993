package org.kroutes.combinations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.graphhopper.GHRequest;
import com.graphhopper.GHResponse;
import com.graphhopper.ResponsePath;
import com.graphhopper.routing.ev.OSMWayID;
import com.graphhopper.routing.querygraph.VirtualEdgeIteratorState;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.util.CustomModel;
import com.graphhopper.util.Parameters.Algorithms;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kroutes.graph.Network;
import org.kroutes.hopper.RoadNetwork;
import org.kroutes.hopper.RoadRoutes;
import org.kroutes.hopper.SnappedPoints;
import org.kroutes.search.Algorithm;
import org.kroutes.search.Cost;
import org.kroutes.search.SearchOptions;

/** Compares the first route with that of {@code hopper.route}, by a search that relies on no bound. The few cases in which the docs promise another route are left out. */
final class GraphHopperDijkstra {
    /** So large that only the distance counts. */
    private static final double ONLY_DISTANCE = 1e9;

    /** GraphHopper rounds the time of each edge to a millisecond. */
    private static final double ROUNDING = 0.1;

    private GraphHopperDijkstra() {}

    static void check(Combination asked, Installation at, Optional<RoadRoutes> answer, List<List<Long>> bans) {
        SearchOptions options = asked.searchOptions();
        GHRequest request = asked.request(at.bounds()).setPathDetails(List.of(OSMWayID.KEY));
        request.setAlgorithm(asked.curbsides().isEmpty() ? Algorithms.DIJKSTRA : Algorithms.DIJKSTRA_BI);
        if (options.cost() != Cost.WEIGHT) {
            CustomModel model = Objects.requireNonNullElseGet(request.getCustomModel(), CustomModel::new);
            request.setCustomModel(model.setDistanceInfluence(options.cost() == Cost.TIME ? 0 : ONLY_DISTANCE));
        }
        GHResponse response = at.hopper.route(request);
        if (!response.hasErrors()) {
            SnappedPoints snapped = at.library.snap(request, Cost.WEIGHT);
            int storedLinks = 2 * at.hopper.getBaseGraph().getEdges();
            if (snapsToCopiedEdge(snapped.network(), storedLinks)
                    || breaksBan(asked, response.getBest(), bans)
                    || repeatsCurb(asked, snapped.points())
                    || hasHeadingAtJunctionBesidePoint(asked, snapped, at)) {
                return;
            }
        }
        assertThat(answer.isEmpty())
                .as("GraphHopper has no route: %s", response.getErrors())
                .isEqualTo(response.hasErrors());
        if (answer.isPresent() && isComparable(asked, options)) {
            ResponsePath best = response.getBest();
            double cost = switch (options.cost()) {
                case DISTANCE -> best.getDistance();
                case TIME -> best.getTime() / 1000.0;
                case WEIGHT -> best.getRouteWeight();
            };
            assertThat(answer.get().result().routes().get(0).cost())
                    .as("the cost of GraphHopper's Dijkstra")
                    .isCloseTo(cost, within(ROUNDING));
        }
    }

    /**
     * A via-way restriction copies an edge, and GraphHopper splits only one of the two at a point. Its routes may then
     * evade the restriction, or pass the point on the other copy and come back to it to meet a heading.
     */
    private static boolean snapsToCopiedEdge(RoadNetwork network, int storedLinks) {
        return IntStream.range(storedLinks, network.linkCount())
                .mapToObj(network::edge)
                .flatMap(edge -> edge instanceof VirtualEdgeIteratorState split ? Stream.of(split) : Stream.of())
                .anyMatch(split -> hasCopy(network, network.original(split.getOriginalEdgeKey())));
    }

    /** Where two via-way restrictions overlap, GraphHopper can evade one on the copy that it made for the other. */
    private static boolean breaksBan(Combination asked, ResponsePath path, List<List<Long>> bans) {
        List<Long> ways = path.getPathDetails().get(OSMWayID.KEY).stream()
                .map(detail -> ((Number) detail.getValue()).longValue())
                .toList();
        return asked.hasMotor() && bans.stream().anyMatch(ban -> Collections.indexOfSubList(ways, ban) >= 0);
    }

    /** Points in a row at one place share a side of the road, which GraphHopper drops. */
    private static boolean repeatsCurb(Combination asked, int[] nodes) {
        return !asked.curbsides().isEmpty() && IntStream.range(1, nodes.length).anyMatch(i -> nodes[i] == nodes[i - 1]);
    }

    /** A heading has no effect at a junction, but GraphHopper applies it to an edge there that another point splits. */
    private static boolean hasHeadingAtJunctionBesidePoint(Combination asked, SnappedPoints snapped, Installation at) {
        BaseGraph graph = at.hopper.getBaseGraph();
        return Arrays.stream(snapped.points(), 0, asked.headings().size())
                .anyMatch(node -> node < graph.getNodes() && snapped.network().firstOut(node) >= 2 * graph.getEdges());
    }

    private static boolean hasCopy(RoadNetwork network, int original) {
        return IntStream.iterate(
                        network.firstOut(network.tail(original)), link -> link != Network.NO_LINK, network::nextOut)
                .anyMatch(link -> link != original && network.original(link) == original);
    }

    /** Under distance and time, headings and last-resort links close what GraphHopper only penalizes. */
    private static boolean isComparable(Combination asked, SearchOptions options) {
        if (options.algorithm() == Algorithm.DISJOINT
                || options.passThrough()
                || options.departureTime().isPresent()) {
            return false;
        }
        return options.cost() == Cost.WEIGHT
                || (asked.profile().equals("car")
                        && asked.headings().isEmpty()
                        && (options.cost() == Cost.DISTANCE || !asked.model().weighsByPriority()));
    }
}
