package org.kroutes.server.compare;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.graphhopper.config.Profile;
import com.graphhopper.util.shapes.BBox;
import com.graphhopper.util.shapes.GHPoint;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kroutes.hopper.load.LoadedMap;
import org.kroutes.search.Algorithm;
import org.kroutes.search.SearchOption;
import org.kroutes.search.SearchOptions;

/** What the page asks for before its first search. Points are [lat, lon], as Leaflet has them. */
final class PageSetup {
    private static final ObjectMapper JSON = new ObjectMapper();

    private PageSetup() {}

    static ObjectNode json(LoadedMap map, ComparePage.Offer offer, Optional<TileServer> tiles) {
        List<String> profiles =
                map.hopper().getProfiles().stream().map(Profile::getName).toList();
        boolean madeUp = map.info().sampleTown();
        ObjectNode setup = JSON.createObjectNode()
                .put("max_k", offer.maxK())
                .put("max_points", offer.maxPoints())
                .put("travel_times", offer.travelTimes())
                .put("made_up", madeUp);
        profiles.forEach(setup.putArray("profiles")::add);
        ObjectNode algorithms = setup.putObject("algorithms");
        menu().forEach(algorithm -> algorithms.set(algorithm.toString(), describe(algorithm)));
        // Tiles would show open sea under the made-up town.
        setup.set("tiles", JSON.valueToTree(madeUp ? null : tiles.orElse(null)));

        BBox box = map.hopper().getBaseGraph().getBounds();
        setup.set("bounds", points(List.of(new GHPoint(box.minLat, box.minLon), new GHPoint(box.maxLat, box.maxLon))));
        Map<String, GHPoint> places = map.info().places().byName();
        ObjectNode named = setup.putObject("places");
        places.forEach((name, place) -> named.putArray(name).add(place.lat).add(place.lon));
        setup.set("example", points(ExampleTrip.choose(map.hopper(), profiles.get(0), places.values())));
        return setup;
    }

    /** What most visitors want comes first, and the slow classic forms last. */
    private static Stream<Algorithm> menu() {
        return Stream.concat(Stream.of(Algorithm.ALTERNATIVES, Algorithm.DIVERSE), Stream.of(Algorithm.values()))
                .distinct()
                .sorted(Comparator.comparing(Algorithm::classic));
    }

    /** With its defaults. An option that it refuses is left out, and one without a default is null. */
    private static ObjectNode describe(Algorithm algorithm) {
        ObjectNode row = JSON.createObjectNode()
                .put("label", algorithm.title())
                .put("about", algorithm.description())
                .put("differs", !algorithm.exact() && !algorithm.classic());
        SearchOptions defaults = SearchOptions.builder().algorithm(algorithm).build();
        for (SearchOption option : SearchOption.values()) {
            if (algorithm.takes(option)) {
                Optional<Object> value = option.valueIn(defaults)
                        .filter(limit -> !limit.equals(Double.POSITIVE_INFINITY))
                        .map(given -> given instanceof Number ? given : given.toString());
                row.set(option.toString(), JSON.valueToTree(value.orElse(null)));
            }
        }
        return row;
    }

    private static ArrayNode points(List<GHPoint> points) {
        ArrayNode array = JSON.createArrayNode();
        points.forEach(point -> array.addArray().add(point.lat).add(point.lon));
        return array;
    }
}
