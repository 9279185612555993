package org.kroutes.server;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.google.common.base.CaseFormat;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.kroutes.search.SearchOption;
import org.kroutes.search.Stopped;

/** The OpenAPI description of /kroutes, with the options of a search and this server's own limits put in. */
final class OpenApi {
    private static final YAMLMapper YAML = new YAMLMapper();

    /** The points and the profile come before the options of the search. */
    private static final int REQUIRED_PARAMETERS = 2;

    private OpenApi() {}

    static byte[] json(Settings settings) {
        try {
            JsonNode description = YAML.readTree(Resources.text("openapi.yml"));
            addSearchOptions(description);
            // Relative to the description itself, so that it holds under a path prefix.
            description.withArrayProperty("servers").addObject().put("url", "..");
            ObjectNode k = description.withObject("/components/schemas/K");
            k.put("maximum", settings.maxK())
                    .put("default", Math.min(k.get("default").asInt(), settings.maxK()));
            description
                    .withObject("/components/schemas/Request/properties/points")
                    .put("maxItems", settings.maxPoints());
            description.withObject("/paths/~1kroutes/get/parameters/0/schema").put("maxItems", settings.maxPoints());
            return description.toPrettyString().getBytes(StandardCharsets.UTF_8);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void addSearchOptions(JsonNode description) {
        ArrayNode parameters = description.withArray("/paths/~1kroutes/get/parameters");
        int index = REQUIRED_PARAMETERS;
        for (SearchOption option : SearchOption.values()) {
            String schema = CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.UPPER_CAMEL, option.name());
            description.withObject("/components/schemas").set(schema, YAML.valueToTree(option.schema()));
            ObjectNode reference = YAML.createObjectNode().put("$ref", "#/components/schemas/" + schema);
            parameters
                    .insertObject(index++)
                    .put("name", option.toString())
                    .put("in", "query")
                    .set("schema", reference);
            description.withObject("/components/schemas/Request/properties").set(option.toString(), reference);
        }
        ArrayNode reasons = description.withArray("/components/schemas/Search/properties/stopped/enum");
        Arrays.stream(Stopped.values()).map(Stopped::toString).forEach(reasons::add);
    }
}
