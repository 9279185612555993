package org.kroutes.format.routes;

import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A list of ids in one cell. Ids are any text, so the cell is itself a CSV row, with spaces for commas. */
final class IdLists {
    private static final String QUOTED = "\"((?:[^\"]++|\"\")*+)\"";
    private static final Pattern BETWEEN_SPACES = Pattern.compile(QUOTED + "|\\S+");
    private static final Pattern BETWEEN_MARKS = Pattern.compile(QUOTED + "|[^\\s\\h,;|'\\[\\](){}]+");

    /** What keeps a spreadsheet from running a cell as a formula. */
    private static final Pattern GUARD = Pattern.compile("^'(?=[-+=@])");

    private IdLists() {}

    static String cell(List<?> ids) {
        StringJoiner cell = new StringJoiner(" ");
        for (Object item : ids) {
            String id = item.toString();
            boolean plain = !id.isEmpty() && id.chars().noneMatch(c -> c <= ' ' || c == '"');
            cell.add(plain ? id : '"' + id.replace("\"", "\"\"") + '"');
        }
        return cell.toString();
    }

    /** The ids as {@link #cell} writes them; then, if that differs, as other tools do: {@code 1;2} or {@code ['1', '2']}. */
    static List<List<String>> readings(String cell) {
        return Stream.of(split(GUARD.matcher(cell).replaceFirst(""), BETWEEN_SPACES), split(cell, BETWEEN_MARKS))
                .distinct()
                .toList();
    }

    private static List<String> split(String cell, Pattern ids) {
        return ids.matcher(cell)
                .results()
                .map(id -> id.group(1) == null ? id.group() : id.group(1).replace("\"\"", "\""))
                .toList();
    }
}
