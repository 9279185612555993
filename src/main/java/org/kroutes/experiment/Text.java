package org.kroutes.experiment;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.function.DoubleFunction;

/** Numbers and markup for the report, the same in every locale. */
final class Text {
    static final String NONE = "–";

    private Text() {}

    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    /** Three significant digits. */
    static String number(double value) {
        if (!Double.isFinite(value)) {
            return NONE;
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros();
        if (Math.abs(value) >= 1e9) {
            return format("%.2e", value).replace("e+0", "e").replace("e+", "e");
        }
        return Math.abs(value) >= 999.5 ? format("%,.0f", rounded) : rounded.toPlainString();
    }

    static String fixed(double value, int decimals) {
        return Double.isFinite(value) ? format("%." + decimals + "f", value) : NONE;
    }

    static String count(long value) {
        return format("%,d", value);
    }

    static String percent(double share) {
        return Double.isFinite(share) ? number(100 * share) + "%" : NONE;
    }

    static String interval(Estimate estimate, DoubleFunction<String> style) {
        String value = style.apply(estimate.value());
        return Double.isNaN(estimate.low())
                ? value
                : value + " (" + style.apply(estimate.low()) + " to " + style.apply(estimate.high()) + ")";
    }

    /** Makes text safe in HTML and SVG. XML cannot hold control characters at all. */
    static String escape(String text) {
        return text.replaceAll("\\p{Cntrl}", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
