package org.kroutes.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.xml.XmlMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** What a released answer has that a new one lacks or changes. New fields, and columns after the old, are no change. */
final class Differences {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Clock times and sentences for people: only their type is promised. */
    private static final Set<String> FREE =
            Set.of("took", "search_ms", "road_data_timestamp", "message", "error", "desc", "note", "warnings");

    private final List<String> found = new ArrayList<>();

    private final boolean valuesCount;

    private Differences(boolean valuesCount) {
        this.valuesCount = valuesCount;
    }

    /** The name's ending gives the format. */
    static List<String> between(String name, String released, String now) throws IOException {
        return new Differences(true).of(name, released, now);
    }

    /** Compares names and types alone, and of a list only the first item. */
    static List<String> inFields(String name, String released, String now) throws IOException {
        return new Differences(false).of(name, released, now);
    }

    private List<String> of(String name, String released, String now) throws IOException {
        // Tables and pages are for people.
        if (!name.endsWith(".txt") && !name.endsWith(".html")) {
            compare(name, "", tree(name, released), tree(name, now));
        }
        return found;
    }

    static List<JsonNode> documents(String text) throws IOException {
        return JSON.readerFor(JsonNode.class).<JsonNode>readValues(text).readAll();
    }

    private static JsonNode tree(String name, String text) throws IOException {
        if (name.endsWith(".gpx")) {
            return new XmlMapper().readTree(text);
        }
        if (name.endsWith(".csv")) {
            return table(CSVParser.parse(text, CSVFormat.RFC4180).getRecords());
        }
        return JSON.valueToTree(documents(text));
    }

    /** A cell goes by both the place and the name of its column, since programs use either. */
    private static JsonNode table(List<CSVRecord> records) {
        var rows = JSON.createArrayNode();
        for (CSVRecord record : records) {
            var row = rows.addObject();
            for (int column = 0; column < record.size(); column++) {
                row.putObject("column " + (column + 1)).put(records.get(0).get(column), record.get(column));
            }
        }
        return rows;
    }

    private void compare(String path, String field, JsonNode released, JsonNode now) {
        if (now.isMissingNode()) {
            found.add(path + " is gone");
        } else if (released.isObject() && now.isObject()) {
            released.fieldNames()
                    .forEachRemaining(name -> compare(path + "/" + name, name, released.get(name), now.path(name)));
        } else if (released.isArray() && now.isArray() && !valuesCount) {
            if (!released.isEmpty()) {
                compare(path + "/0", field, released.get(0), now.path(0));
            }
        } else if (released.isArray() && now.isArray() && released.size() == now.size()) {
            for (int i = 0; i < released.size(); i++) {
                compare(path + "/" + i, field, released.get(i), now.get(i));
            }
        } else if (!valuesCount || FREE.contains(field)
                ? released.getNodeType() != now.getNodeType()
                : !released.equals(now)) {
            found.add(path + " was " + released + " and is " + now);
        }
    }
}
