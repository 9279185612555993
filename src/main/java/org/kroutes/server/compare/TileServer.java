package org.kroutes.server.compare;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.graphhopper.GraphHopperConfig;
import java.util.Optional;
import java.util.stream.Stream;

/** Where the browser gets the background tiles. The attribution is plain text. */
record TileServer(
        String url,
        String attribution,
        @JsonProperty("max_zoom") int maxZoom) {
    private static final String URL_KEY = "kroutes.tiles.url";
    private static final String ATTRIBUTION_KEY = "kroutes.tiles.attribution";
    private static final String MAX_ZOOM_KEY = "kroutes.tiles.max_zoom";
    private static final TileServer OSM =
            new TileServer("https://tile.openstreetmap.org/{z}/{x}/{y}.png", "© OpenStreetMap contributors", 19);

    /** Empty if the configuration switches tiles off. */
    static Optional<TileServer> from(GraphHopperConfig config) {
        String url = text(config, URL_KEY, OSM.url);
        // YAML reads a bare "off" as false.
        if (Stream.of("", "none", "off", "false").anyMatch(url::equalsIgnoreCase)) {
            return Optional.empty();
        }
        boolean complete = url.contains("{z}") && url.contains("{x}") && url.matches(".*\\{-?y}.*");
        if (!complete || url.replaceAll("\\{([xyzsr]|-y)}", "").contains("{")) {
            throw new IllegalArgumentException(
                    URL_KEY + " must be none or an address with {z}, {x} and {y}, but got '" + url + "'");
        }
        String maxZoom = text(config, MAX_ZOOM_KEY, OSM.maxZoom);
        if (!maxZoom.matches("\\d{1,2}")) {
            throw new IllegalArgumentException(MAX_ZOOM_KEY + " must be a zoom level, but got '" + maxZoom + "'");
        }
        return Optional.of(
                new TileServer(url, text(config, ATTRIBUTION_KEY, OSM.attribution), Integer.parseInt(maxZoom)));
    }

    private static String text(GraphHopperConfig config, String key, Object fallback) {
        Object value = config.asPMap().toMap().getOrDefault(key, fallback);
        return value == null ? "" : value.toString().strip();
    }
}
