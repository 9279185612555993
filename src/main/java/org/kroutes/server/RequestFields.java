package org.kroutes.server;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Throwables;
import com.google.common.io.ByteStreams;
import com.graphhopper.util.Helper;
import com.graphhopper.util.shapes.GHPoint;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.HttpHeaders;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Brings a GET and a POST into one form, that of the POST's body, so that a single reader checks both. */
final class RequestFields {
    private static final Logger LOG = LoggerFactory.getLogger(RequestFields.class);
    private static final int MAX_NESTING = 32;
    private static final int MOST_DISCARDED_BYTES = 64 << 20;

    /** The ends of Jackson's messages that speak of its settings, which a client cannot change. */
    private static final Pattern JACKSONS_OWN_ADVICE =
            Pattern.compile("(?s)( \\([^(]*(\\[Source|bound as|Feature)|: enable `).*");

    /** The repeatable query parameters, and the lists of the body that they stand for. */
    private static final Map<String, String> LISTS = Map.of(
            "point", "points",
            "heading", "headings",
            "point_hint", "point_hints",
            "curbside", "curbsides",
            "snap_prevention", "snap_preventions",
            "details", "details");

    private static final ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(MAX_NESTING)
                            .build())
                    .build())
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private RequestFields() {}

    /** The query of a POST adds to its body. A field that is null counts as absent. */
    static ObjectNode of(ContainerRequestContext http, int maxBodyBytes) {
        ObjectNode fields = isPost(http) ? parse(body(http, maxBodyBytes)) : JSON.createObjectNode();
        fields.properties().removeIf(field -> field.getValue().isNull());
        http.getUriInfo().getQueryParameters().forEach((parameter, values) -> {
            String name = Helper.camelCaseToUnderScore(parameter);
            if (LISTS.containsKey(name)) {
                put(fields, LISTS.get(name), list(name, values));
            } else if (!name.isEmpty()) {
                values.forEach(value -> put(fields, name, fields.textNode(value)));
            }
        });
        return fields;
    }

    static boolean isPost(ContainerRequestContext http) {
        return HttpMethod.POST.equals(http.getMethod());
    }

    static IllegalArgumentException tooLarge(int maxBodyBytes) {
        return new IllegalArgumentException(
                "The request body is too large: the limit is " + maxBodyBytes + " bytes (kroutes.max_body_kb)");
    }

    /** Refuses a second, different value. */
    static void put(ObjectNode fields, String name, JsonNode value) {
        JsonNode earlier = fields.replace(name, value);
        if (earlier == null || earlier.equals(value)) {
            return;
        }
        if (value.isContainerNode() || !earlier.asText().equals(value.asText())) {
            throw new IllegalArgumentException(name + " is given twice, as " + earlier + " and as " + value);
        }
    }

    private static ArrayNode list(String name, List<String> values) {
        ArrayNode list = JSON.createArrayNode();
        if (name.equals("point")) {
            values.stream()
                    .map(GHPoint::fromString)
                    .forEach(point -> list.addArray().add(point.lon).add(point.lat));
        } else if (!(name.equals("snap_prevention") && values.equals(List.of("")))) {
            values.forEach(list::add);
        }
        return list;
    }

    private static byte[] body(ContainerRequestContext http, int maxBodyBytes) {
        String declared = http.getHeaderString(HttpHeaders.CONTENT_LENGTH);
        if (declared != null && Long.parseLong(declared) > maxBodyBytes) {
            throw tooLarge(maxBodyBytes);
        }
        byte[] body = startOfBody(http, maxBodyBytes);
        if (body.length > maxBodyBytes) {
            throw tooLarge(maxBodyBytes);
        }
        return body;
    }

    /** One byte more than the limit shows that the body is over it. */
    static byte[] startOfBody(ContainerRequestContext http, int maxBodyBytes) {
        try {
            return http.getEntityStream().readNBytes(maxBodyBytes + 1);
        } catch (IOException e) {
            throw new IllegalArgumentException(
                    "Cannot read the request body: "
                            + Throwables.getRootCause(e).getMessage(),
                    e);
        }
    }

    /** Closing a connection with input unread resets it, and a client that is still sending would lose the refusal. */
    static void discardRestOfBody(ContainerRequestContext http) {
        try {
            ByteStreams.exhaust(ByteStreams.limit(http.getEntityStream(), MOST_DISCARDED_BYTES));
        } catch (IOException e) {
            LOG.debug("The client has gone", e);
        }
    }

    private static ObjectNode parse(byte[] body) {
        try {
            if (JSON.readTree(body) instanceof ObjectNode fields) {
                return fields;
            }
            throw new IllegalArgumentException("The request body must be a JSON object");
        } catch (StreamConstraintsException e) {
            throw new IllegalArgumentException("The JSON of the request is over a limit: "
                    + e.getOriginalMessage().replaceAll(", from `.*`", ""));
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String place = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
            throw new IllegalArgumentException("The request body is not valid JSON" + place + ": "
                    + JACKSONS_OWN_ADVICE.matcher(e.getOriginalMessage()).replaceAll(""));
        } catch (IOException e) {
            throw new IllegalArgumentException("The request body is not valid JSON: " + e.getMessage(), e);
        }
    }
}
