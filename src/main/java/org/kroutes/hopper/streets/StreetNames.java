package org.kroutes.hopper.streets;

import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.IntObjectHashMap;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.Parameters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;

/** Names the streets that tell the routes of an answer apart. Lists of names are in driving order. */
public final class StreetNames {
    /** A second street is named if it raises the distinctness by this share. */
    private static final double WORTH_NAMING = 0.25;

    private final List<Route> routes;
    private final Network network;
    private final IntFunction<EdgeIteratorState> edges;
    private final IntHashSet onFirst = new IntHashSet();
    private final IntObjectHashMap<String> nameOfLink = new IntObjectHashMap<>();
    private final List<List<String>> descriptions = new ArrayList<>();

    public StreetNames(List<Route> routes, Network network, IntFunction<EdgeIteratorState> edges) {
        this.routes = routes;
        this.network = network;
        this.edges = edges;
    }

    /** The streets that the route follows longest. */
    public List<String> main(int index, int count) {
        return longest(metresByName(index, link -> true), count);
    }

    /** The streets that the route follows longest where it is not on the first one. */
    public List<String> offFirst(int index, int count) {
        return longest(metresByName(index, this::isOffFirst), count);
    }

    public double metresOffFirst(int index) {
        return IntStream.of(routes.get(index).links())
                .filter(this::isOffFirst)
                .mapToDouble(network::length)
                .sum();
    }

    /** The one or two streets that best tell the route from all others; none if it has no street with a name. */
    public List<String> distinctive(int index) {
        if (descriptions.isEmpty()) {
            List<Map<String, Double>> all = IntStream.range(0, routes.size())
                    .mapToObj(route -> metresByName(route, link -> true))
                    .toList();
            all.forEach(own -> descriptions.add(describe(own, all)));
        }
        return descriptions.get(index);
    }

    private List<String> describe(Map<String, Double> own, List<Map<String, Double>> all) {
        List<String> first = best(own, name -> distinctness(own, all, List.of(name))).stream()
                .limit(1)
                .toList();
        if (first.isEmpty()) {
            return first;
        }
        List<List<String>> pairs = best(own, name -> distinctness(own, all, List.of(first.get(0), name))).stream()
                .filter(name -> !first.contains(name))
                .map(name -> inDrivingOrder(own, List.of(first.get(0), name)))
                .filter(pair -> !descriptions.contains(pair))
                .limit(1)
                .toList();
        if (pairs.isEmpty()) {
            return first;
        }
        boolean addsEnough = distinctness(own, all, pairs.get(0)) > (1 + WORTH_NAMING) * distinctness(own, all, first);
        return addsEnough || descriptions.contains(first) ? pairs.get(0) : first;
    }

    /**
     * How well the streets tell a route from the others. Against each other route, it counts the most metres by which this
     * one follows one of them longer. The square roots are summed, so differing from all beats differing much from a few.
     */
    private static double distinctness(Map<String, Double> own, List<Map<String, Double>> all, List<String> names) {
        double sum = 0;
        for (Map<String, Double> other : all) {
            double most = 0;
            for (String name : names) {
                most = Math.max(most, own.getOrDefault(name, 0.0) - other.getOrDefault(name, 0.0));
            }
            sum += Math.sqrt(most);
        }
        return sum;
    }

    /** Best first, and the longer of two that score alike. */
    private static List<String> best(Map<String, Double> metres, ToDoubleFunction<String> score) {
        record Scored(String name, double score, double metres) {}
        return metres.entrySet().stream()
                .map(street -> new Scored(street.getKey(), score.applyAsDouble(street.getKey()), street.getValue()))
                .sorted(Comparator.comparingDouble(Scored::score)
                        .thenComparingDouble(Scored::metres)
                        .reversed())
                .map(Scored::name)
                .toList();
    }

    private static List<String> longest(Map<String, Double> metres, int count) {
        return inDrivingOrder(
                metres, best(metres, name -> 0).stream().limit(count).toList());
    }

    private static List<String> inDrivingOrder(Map<String, Double> metres, List<String> names) {
        return metres.keySet().stream().filter(names::contains).toList();
    }

    private boolean isOffFirst(int link) {
        if (onFirst.isEmpty()) {
            Arrays.stream(routes.get(0).links()).map(network::original).forEach(onFirst::add);
        }
        return !onFirst.contains(network.original(link));
    }

    private Map<String, Double> metresByName(int index, IntPredicate counts) {
        Map<String, Double> metres = new LinkedHashMap<>();
        for (int link : routes.get(index).links()) {
            String name = counts.test(link) ? name(link) : "";
            if (!name.isEmpty()) {
                metres.merge(name, network.length(link), Double::sum);
            }
        }
        return metres;
    }

    private String name(int link) {
        String name = nameOfLink.get(link);
        if (name == null) {
            EdgeIteratorState edge = edges.apply(link);
            name = edge.getName().strip();
            if (name.isEmpty()) {
                name = Objects.toString(edge.getValue(Parameters.Details.STREET_REF), "")
                        .strip();
            }
            nameOfLink.put(link, name);
        }
        return name;
    }
}
