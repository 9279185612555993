package org.kroutes.format.read;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The names that one column goes by, the preferred first. */
final class Names {
    private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{N}]");

    static final Names FROM_NODE =
            of("from from_node_id from_node from_id u source init_node tail origin start_node source_id source_node src"
                    + " origin_id o_zone_id a_node f_node node1 start o");
    static final Names TO_NODE =
            of("to to_node_id to_node to_id v target term_node head destination end_node target_id target_node dst dest"
                    + " destination_id d_zone_id b_node t_node node2 end d");
    static final Names FROM_LAT = coordinate("from origin start source o", "lat latitude", "1");
    static final Names FROM_LON = coordinate("from origin start source o", "lon lng long longitude", "1");
    static final Names TO_LAT = coordinate("to destination dest end target d", "lat latitude", "2");
    static final Names TO_LON = coordinate("to destination dest end target d", "lon lng long longitude", "2");

    static final List<Names> POINTS = List.of(FROM_LAT, FROM_LON, TO_LAT, TO_LON);

    private final String preferred;
    private final List<String> keys;

    Names(List<String> names) {
        preferred = names.get(0);
        keys = names.stream().map(Names::key).toList();
    }

    static Names of(String spaceSeparated) {
        return new Names(Lines.words(spaceSeparated));
    }

    private static Names coordinate(String ends, String axes, String number) {
        StringBuilder names = new StringBuilder();
        for (String axis : Lines.words(axes)) {
            for (String end : Lines.words(ends)) {
                names.append(end + "_" + axis + " " + axis + "_" + end + " ");
            }
            names.append(axis + number + " ");
        }
        return of(names.toString());
    }

    /** What is left of a name or a keyword without letter case, spaces and punctuation. */
    static String key(String name) {
        if (name.isEmpty()) {
            return name;
        }
        // A Turkish spreadsheet changes the case of "i" to letters of its own.
        String folded = Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('ı', 'i');
        return NOT_ALPHANUMERIC.matcher(folded).replaceAll("");
    }

    List<String> keys() {
        return keys;
    }

    @Override
    public String toString() {
        return "'" + preferred + "'";
    }
}
