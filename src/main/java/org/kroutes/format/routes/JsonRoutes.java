package org.kroutes.format.routes;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.util.JsonGeneratorDelegate;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Routes as the JSON of the HTTP answer, on one line. */
final class JsonRoutes {
    private static final ObjectMapper MAPPER = new ObjectMapper()
            .disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
            .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET, JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM)
            // Closing the brackets after a failure would let part of an answer pass for the whole.
            .disable(JsonGenerator.Feature.AUTO_CLOSE_JSON_CONTENT);

    private JsonRoutes() {}

    /** Closing the generator leaves the writer open. */
    private static JsonGenerator generator(Writer out) throws IOException {
        return MAPPER.createGenerator(out);
    }

    static void write(Answer answer, Writer out) throws IOException {
        try (JsonGenerator json = generator(out)) {
            json.writeStartObject();
            answer.writeJsonFields(json);
            json.writeEndObject();
        }
        out.write('\n');
    }

    static void write(PairResult pair, Writer out) throws IOException {
        Answer answer = pair.answer();
        try (JsonGenerator json = generator(out)) {
            json.writeStartObject();
            json.writeStringField("id", pair.id());
            if (answer == null) {
                json.writeStringField("message", pair.error());
            } else {
                answer.writeJsonFields(new WithRowFields(json, answer, pair));
            }
            json.writeEndObject();
        }
        out.write('\n');
    }

    /** Adds to each path, as it ends, what a batch's row has and the HTTP answer lacks. */
    private static final class WithRowFields extends JsonGeneratorDelegate {
        /** The answer, its list of paths, a path. */
        private static final int PATH_DEPTH = 3;

        private final Iterator<RouteRow> rows;
        private final List<RouteColumn> columns = new ArrayList<>();

        WithRowFields(JsonGenerator json, Answer answer, PairResult pair) {
            super(json, false);
            rows = RouteRow.of(pair).iterator();
            if (answer.result().options().logit().isEmpty()) {
                columns.add(RouteColumn.PATH_SIZE);
            }
            columns.addAll(List.of(RouteColumn.OBSERVED_SHARE, RouteColumn.CLOSEST));
            if (answer instanceof RoadAnswer) {
                columns.add(RouteColumn.LINKS);
            }
        }

        @Override
        public void writeEndObject() throws IOException {
            JsonStreamContext object = getOutputContext();
            if (object.getNestingDepth() == PATH_DEPTH
                    && "paths".equals(object.getParent().getParent().getCurrentName())) {
                for (Map.Entry<String, Object> field :
                        rows.next().fields(columns).entrySet()) {
                    delegate.writeObjectField(field.getKey(), field.getValue());
                }
            }
            super.writeEndObject();
        }
    }
}
