package org.kroutes.format.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.kroutes.format.read.Header.Column;

/** A table of separated values, with its header and its separator found among whatever stands above the data. */
final class CsvTable {
    private static final String SEPARATORS = ",;\t|";
    private static final int MAX_HEADER_LENGTH = 1 << 16;

    /** Once a column has shown a decimal mark, this many rows are searched for a contradiction. */
    private static final int MARK_ROWS = 1000;

    private final TextFile file;
    private final Header header;
    private final char separator;
    private final Map<Integer, Character> decimalMarks = new HashMap<>();

    private CsvTable(TextFile file, Header header, char separator) {
        this.file = file;
        this.header = header;
        this.separator = separator;
    }

    /** The header is the first line that, under some separator, has the most of the known columns. */
    static CsvTable open(TextFile file, List<Names> known) {
        CsvTable best = null;
        long bestScore = -1;
        try (Lines lines = file.lines()) {
            int seen = 0;
            for (String text = lines.next(); text != null && seen <= Limits.PREAMBLE_LINES; text = lines.next()) {
                if (Lines.trim(text).isEmpty()) {
                    continue;
                }
                seen++;
                for (char separator : SEPARATORS.toCharArray()) {
                    if (best != null && text.indexOf(separator) < 0) {
                        continue;
                    }
                    Header header = new Header(lines.line(), split(text, separator));
                    long score = 2 * known.stream().filter(header::has).count() + (header.size() > 1 ? 1 : 0);
                    if (score > bestScore) {
                        best = new CsvTable(file, header, separator);
                        bestScore = score;
                    }
                }
            }
        }
        if (best == null) {
            throw file.error("the file is empty");
        }
        return best;
    }

    private static List<String> split(String text, char separator) {
        String start = text.substring(0, Math.min(text.length(), MAX_HEADER_LENGTH));
        CSVFormat lenient =
                format(separator).setLenientEof(true).setTrailingData(true).get();
        try (CSVParser parser = CSVParser.parse(start, lenient)) {
            return parser.stream().findFirst().map(CSVRecord::toList).orElse(List.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static CSVFormat.Builder format(char separator) {
        return CSVFormat.RFC4180.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true);
    }

    Header header() {
        return header;
    }

    CsvRows rows() {
        return new CsvRows(
                file, header, format(separator).get(), column -> decimalMarks.computeIfAbsent(column, this::markOf));
    }

    /** Settles numbers such as "1,234" by the other numbers of their column, or else by the separator; 0 if neither does. */
    private char markOf(int index) {
        Column column = new Column(index, "");
        char proven = 0;
        boolean commas = false;
        boolean points = false;
        boolean unmarked = false;
        try (CsvRows rows = rows()) {
            int seen = 0;
            for (Row row = rows.next(); row != null && (proven == 0 || seen++ < MARK_ROWS); row = rows.next()) {
                String text = row.raw(column);
                char mark = Numbers.provenMark(text);
                if (mark != 0 && proven != 0 && mark != proven) {
                    return 0;
                }
                proven = mark == 0 ? proven : mark;
                commas |= text.contains(",");
                points |= text.contains(".");
                unmarked |= text.length() <= 3 && Numbers.whole(text) > 0;
            }
        }
        if (proven != 0) {
            return proven;
        }
        // Semicolons are the separator of countries that write 1,234 for a fraction, and 1.234 beside 987.
        if (commas) {
            return separator == ';' && !points ? ',' : 0;
        }
        return separator == ';' && unmarked ? 0 : '.';
    }
}
