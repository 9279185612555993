package org.kroutes.search;

import java.math.BigDecimal;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The values that an option can have: how they are read from text, checked, and described in JSON Schema. */
final class OptionType {
    private static final DateTimeFormatter CLOCK =
            DateTimeFormatter.ofPattern("H:mm[:ss]", Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);

    /** Lazy, since the table of algorithms refers to that of options, whose choices it is. */
    private final Supplier<Map<String, Object>> schema;

    private final Supplier<String> form;
    private final Function<String, Object> parser;
    private final Map<String, Object> bounds = new LinkedHashMap<>();
    private Predicate<Object> valid = value -> true;
    private String rule = "";

    private OptionType(Supplier<Map<String, Object>> schema, Supplier<String> form, Function<String, Object> parser) {
        this.schema = schema;
        this.form = form;
        this.parser = parser;
    }

    static OptionType int32() {
        return new OptionType(
                () -> Map.of("type", "integer"), () -> "a whole number of at most 9 digits", Integer::valueOf);
    }

    static OptionType int64() {
        return new OptionType(
                () -> Map.of("type", "integer", "format", "int64"),
                () -> "a whole number of at most 18 digits",
                Long::valueOf);
    }

    /** BigDecimal, unlike Double, refuses NaN, Infinity and suffixes such as "1.4d". */
    static OptionType number() {
        return new OptionType(
                () -> Map.of("type", "number"), () -> "a number", text -> new BigDecimal(text).doubleValue());
    }

    static OptionType timeOfDay() {
        return new OptionType(
                () -> Map.of("type", "string", "pattern", "^[0-9]{1,2}:[0-9]{2}(:[0-9]{2})?$"),
                () -> "HH:MM or HH:MM:SS",
                text -> LocalTime.parse(text, CLOCK));
    }

    static <E extends Enum<E>> OptionType oneOf(Class<E> type) {
        Supplier<List<String>> names =
                () -> Arrays.stream(type.getEnumConstants()).map(E::toString).toList();
        return new OptionType(
                () -> Map.of("type", "string", "enum", names.get()),
                () -> "one of " + names.get(),
                text -> Enum.valueOf(type, text.toUpperCase(Locale.ROOT)));
    }

    /** Infinity is allowed, as no limit. */
    OptionType atLeast(int least) {
        bounds.put("minimum", least);
        return where(value -> value >= least, "at least " + least);
    }

    OptionType notNegative() {
        bounds.put("minimum", 0);
        return where(value -> value >= 0 && Double.isFinite(value), "0 or more");
    }

    OptionType from(int least, int most) {
        bounds.putAll(Map.of("minimum", least, "maximum", most));
        return where(value -> value >= least && value <= most, "from " + least + " to " + most);
    }

    OptionType above(int floor, int most) {
        bounds.putAll(Map.of("minimum", floor, "exclusiveMinimum", true, "maximum", most));
        return where(value -> value > floor && value <= most, "above " + floor + " and at most " + most);
    }

    private OptionType where(Predicate<Double> inRange, String rule) {
        valid = value -> inRange.test(((Number) value).doubleValue());
        this.rule = rule;
        return this;
    }

    Object parse(String name, String text) {
        try {
            return parser.apply(text.strip());
        } catch (IllegalArgumentException | DateTimeParseException e) {
            throw refusal(name + " must be " + form.get(), text);
        }
    }

    /** The inverse of {@link #parse}, which reads infinity only as a number too large for a double. */
    static String text(Object value) {
        return value.equals(Double.POSITIVE_INFINITY) ? "1e999" : value.toString();
    }

    void check(String name, Object value) {
        if (!valid.test(value)) {
            throw refusal(name + " must be " + rule, value);
        }
    }

    Map<String, Object> schema() {
        Map<String, Object> keywords = new LinkedHashMap<>(schema.get());
        keywords.putAll(bounds);
        return keywords;
    }

    static IllegalArgumentException refusal(String rule, Object given) {
        return new IllegalArgumentException(rule + ", but got '" + given + "'");
    }
}
