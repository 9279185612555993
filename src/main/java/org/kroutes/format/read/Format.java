package org.kroutes.format.read;

/** The layouts of input files. */
enum Format {
    CSV,
    DIMACS,
    TNTP;

    /** Tells the layout from the first lines that are not comments. */
    static Format of(TextFile file) {
        try (Lines lines = file.lines()) {
            int seen = 0;
            for (String text = lines.next(); text != null && seen <= Limits.PREAMBLE_LINES; text = lines.next()) {
                if (TntpMetadata.SIGN.matcher(text).matches()) {
                    return TNTP;
                }
                if (DimacsReader.SIGN.matcher(text).matches()) {
                    return DIMACS;
                }
                seen += text.isBlank() || text.equals("c") || text.startsWith("c ") || text.startsWith("~") ? 0 : 1;
            }
        }
        return CSV;
    }
}
