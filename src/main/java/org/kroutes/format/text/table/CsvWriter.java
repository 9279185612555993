package org.kroutes.format.text.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import org.kroutes.format.text.Decimals;

/** Writes CSV cell by cell, so that a spreadsheet takes no text for a formula. It neither buffers nor closes. */
public final class CsvWriter {
    private static final CSVFormat FORMAT = CSVFormat.RFC4180;
    private static final String FORMULA_STARTS = "=+-@＝＋－＠";
    private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

    private final Appendable out;
    private boolean firstCell = true;

    public CsvWriter(Appendable out) {
        this.out = out;
    }

    /** Text that would be run as a formula gets an apostrophe in front. A negative number stays as it is. */
    public CsvWriter text(String text) throws IOException {
        FORMAT.print(looksLikeFormula(text) ? "'" + text : text, out, firstCell);
        firstCell = false;
        return this;
    }

    /** All digits of the number; an empty cell for NaN and infinity. */
    public CsvWriter number(double value) throws IOException {
        return unquoted(Decimals.plain(value));
    }

    public CsvWriter number(long value) throws IOException {
        return unquoted(Long.toString(value));
    }

    /** A number or a text; an empty cell for null. */
    public CsvWriter cell(@Nullable Object value) throws IOException {
        if (value instanceof Double number) {
            return number(number);
        }
        if (value instanceof BigDecimal exact) {
            return unquoted(exact.toPlainString());
        }
        return value instanceof Number ? unquoted(value.toString()) : text(value == null ? "" : value.toString());
    }

    public void endRow() throws IOException {
        out.append('\n');
        firstCell = true;
    }

    /** A whole row of text, such as the header. */
    public void row(List<String> cells) throws IOException {
        for (String cell : cells) {
            text(cell);
        }
        endRow();
    }

    private CsvWriter unquoted(String cell) throws IOException {
        out.append(firstCell ? "" : ",").append(cell);
        firstCell = false;
        return this;
    }

    private static boolean looksLikeFormula(String text) {
        if (text.startsWith("\t") || text.startsWith("\r")) {
            return true;
        }
        String start = text.stripLeading();
        return !start.isEmpty()
                && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0
                && !NEGATIVE_NUMBER.matcher(text).matches();
    }
}
