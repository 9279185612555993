package org.kroutes.server;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.graphhopper.GHRequest;
import com.graphhopper.GraphHopperConfig;
import com.graphhopper.jackson.Jackson;
import com.graphhopper.util.CustomModel;
import com.graphhopper.util.Helper;
import com.graphhopper.util.PMap;
import com.graphhopper.util.Parameters.Routing;
import com.graphhopper.util.shapes.GHPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.kroutes.hopper.load.config.SnapPreventions;
import org.kroutes.search.SearchOptions;
import org.kroutes.trip.Request;

/** Turns the fields of a request into what to route and how to search, refusing whatever cannot be honoured. */
final class RequestReader {
    private static final ObjectMapper GRAPHHOPPER_JSON = Jackson.newObjectMapper();

    private final Settings settings;
    private final List<String> defaultSnapPreventions;

    RequestReader(Settings settings, GraphHopperConfig config) {
        this.settings = settings;
        this.defaultSnapPreventions = SnapPreventions.defaults(config);
    }

    /** @param sentToRoute whether the request came to /route, where our options need their prefix */
    Request read(ObjectNode fields, boolean sentToRoute) {
        GHRequest request = new GHRequest().setSnapPreventions(defaultSnapPreventions);
        request.putHint("instructions", true).putHint("calc_points", true);
        ObjectNode searchFields = JsonNodeFactory.instance.objectNode();
        JsonNode prefixedLimit = fields.remove(Settings.PREFIX + Hints.MAX_SNAP_DISTANCE);
        if (prefixedLimit != null) {
            RequestFields.put(fields, Hints.MAX_SNAP_DISTANCE, prefixedLimit);
        }
        for (Map.Entry<String, JsonNode> field : fields.properties()) {
            String name = field.getKey();
            JsonNode value = field.getValue();
            if (isForOwnAlgorithm(name, value, sentToRoute)) {
                continue;
            }
            if (PrefixedRoute.isOurs(name)) {
                RequestFields.put(searchFields, withoutPrefix(name), value);
            } else if (!SearchOptions.NAMES.contains(name)) {
                set(request, name, value);
            } else if (sentToRoute) {
                throw new IllegalArgumentException("On /route, write " + name + " as " + Settings.PREFIX + name);
            } else {
                RequestFields.put(searchFields, name, value);
            }
        }
        checkGpxOptions(request.getHints());
        return Request.of(request, options(searchFields));
    }

    /** Our options override the algorithm of /route. GraphHopper's Java client sends an empty one by default. */
    private static boolean isForOwnAlgorithm(String name, JsonNode value, boolean sentToRoute) {
        if (name.equals("algorithm")) {
            return sentToRoute || "".equals(value.textValue());
        }
        return sentToRoute && Hints.tunesOwnAlgorithm(name);
    }

    private static void checkGpxOptions(PMap hints) {
        for (String name : hints.toMap().keySet()) {
            if (name.startsWith("gpx.") && !hints.getString(Hints.TYPE, "").equals("gpx")) {
                throw new IllegalArgumentException(name + " needs type=gpx");
            }
        }
    }

    private static String withoutPrefix(String name) {
        return SearchOptions.NAMES.stream()
                .filter(option -> name.equals(Settings.PREFIX + option))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("Unknown option '" + name + "'; known are "
                        + SearchOptions.NAMES.stream()
                                .map(option -> Settings.PREFIX + option)
                                .toList()));
    }

    private SearchOptions options(ObjectNode fields) {
        SearchOptions.Builder builder = SearchOptions.builder().memoryLimit(settings.searchBytes());
        if (!fields.has("k")) {
            builder.k(Math.min(builder.build().k(), settings.maxK()));
        }
        fields.properties().forEach(field -> builder.set(field.getKey(), text(field.getKey(), field.getValue())));
        SearchOptions options = builder.build();
        if (options.k() > settings.maxK()) {
            throw Hints.refusal("k", "at most " + settings.maxK() + " (kroutes.max_k)", options.k());
        }
        if (options.departureTime().isPresent() && settings.travelTimes().isEmpty()) {
            throw new IllegalArgumentException(
                    "departure_time needs travel times, and this server has none (kroutes.travel_times)");
        }
        return options;
    }

    private void set(GHRequest request, String name, JsonNode value) {
        switch (name) {
            case "points" -> request.setPoints(points(value));
            case "profile" -> request.setProfile(text(name, value));
            case "locale" -> request.setLocale(text(name, value));
            case "headings" -> request.setHeadings(list(name, value, RequestReader::heading));
            case "point_hints" -> request.setPointHints(textsByPoint(name, value));
            case "curbsides" -> request.setCurbsides(textsByPoint(name, value));
            case "snap_preventions" -> request.setSnapPreventions(texts(name, value));
            case "details" -> request.setPathDetails(texts(name, value));
            case "custom_model" -> request.setCustomModel(customModel(value));
            default -> request.putHint(name, hint(name, value));
        }
    }

    private Object hint(String name, JsonNode value) {
        if (settings.extraHints().contains(name)) {
            return value.isTextual()
                    ? Helper.toObject(value.asText())
                    : GRAPHHOPPER_JSON.convertValue(value, Object.class);
        }
        if (!Hints.knows(name)) {
            throw new IllegalArgumentException("The option '" + name + "' is unknown, or not supported for K routes."
                    + " Besides the points, the profile and the form of the answer there are " + SearchOptions.NAMES);
        }
        return Hints.parse(name, text(name, value));
    }

    private List<GHPoint> points(JsonNode value) {
        if (value.isArray() && value.size() > settings.maxPoints()) {
            throw Hints.refusal(
                    "The number of points", "at most " + settings.maxPoints() + " (kroutes.max_points)", value.size());
        }
        return list("points", value, point -> {
            if (!point.path(0).isNumber() || !point.path(1).isNumber() || point.size() > 3) {
                throw Hints.refusal("A point", "[longitude, latitude]", point);
            }
            return new GHPoint(point.get(1).asDouble(), point.get(0).asDouble());
        });
    }

    private static double heading(JsonNode value) {
        try {
            return Double.parseDouble(value.asText());
        } catch (NumberFormatException e) {
            throw Hints.refusal("A heading", "a number or NaN", value.isTextual() ? value.asText() : value);
        }
    }

    private static CustomModel customModel(JsonNode value) {
        if (!value.isObject()) {
            throw Hints.refusal("custom_model", "a JSON object in the body of a POST", value);
        }
        if (value.valueStream()
                .filter(JsonNode::isArray)
                .flatMap(JsonNode::valueStream)
                .anyMatch(JsonNode::isNull)) {
            throw Hints.refusal("custom_model", "free of null statements", value);
        }
        if (value.hasNonNull(Routing.HEADING_PENALTY)) {
            // GraphHopper lets a negative one through, which would give links a negative cost.
            Hints.parse(Routing.HEADING_PENALTY, text(Routing.HEADING_PENALTY, value.get(Routing.HEADING_PENALTY)));
        }
        try {
            return GRAPHHOPPER_JSON.treeToValue(value, CustomModel.class);
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException("custom_model is not valid: " + e.getOriginalMessage(), e);
        }
    }

    private static List<String> texts(String name, JsonNode value) {
        return list(name, value, item -> text("Each of " + name, item));
    }

    /** As on /route, null leaves a point without a value. */
    private static List<String> textsByPoint(String name, JsonNode value) {
        return list(name, value, item -> item.isNull() ? "" : text("Each of " + name, item));
    }

    private static <T> List<T> list(String name, JsonNode value, Function<JsonNode, T> reader) {
        if (!value.isArray()) {
            throw Hints.refusal(name, "a list in the body of a POST", value);
        }
        List<T> items = new ArrayList<>();
        value.forEach(item -> items.add(reader.apply(item)));
        return items;
    }

    private static String text(String name, JsonNode value) {
        if (value.isContainerNode() || value.isNull()) {
            throw Hints.refusal(name, "a single value", value);
        }
        // JSON has one type of number, and some languages write every 3 as 3.0.
        return value.canConvertToExactIntegral() && value.canConvertToLong()
                ? Long.toString(value.asLong())
                : value.asText();
    }
}
