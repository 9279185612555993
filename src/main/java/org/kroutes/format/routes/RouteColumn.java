package org.kroutes.format.routes;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kroutes.format.text.Decimals;
import org.kroutes.search.Algorithm;
import org.kroutes.search.SearchOptions;

/** The row of a route in CSV, GeoJSON and Parquet: its columns in order, with their types and values. */
public enum RouteColumn {
    PAIR(String.class),
    RANK(Integer.class),
    COST(Double.class),
    LENGTH(Double.class),
    TIME(Double.class),
    STRETCH(Double.class),
    OVERLAP(Double.class),
    PATH_SIZE(Double.class),
    LINKS(List.class),
    /** Only in GeoJSON. */
    DIRECTIONS(List.class),
    NODES(List.class),
    STOPPED(String.class),
    ERROR(String.class),
    PROBABILITY(Double.class),
    OBSERVED_SHARE(Double.class),
    /** 1 for the route that is closest to the observed one and 0 for the others, as estimation tools expect. */
    CLOSEST(Double.class),
    CUT(List.class);

    private static final int RATIO_DECIMALS = 6;

    private final Class<?> type;
    private final String title = name().toLowerCase(Locale.ROOT);

    RouteColumn(Class<?> type) {
        this.type = type;
    }

    /** The columns of a table, which unlike GeoJSON must know them before its first row. */
    static List<RouteColumn> of(SearchOptions options, boolean batch, boolean observedRoutes) {
        return Stream.of(values())
                .filter(column -> switch (column) {
                    case PAIR, ERROR -> batch;
                    case DIRECTIONS -> false;
                    case PROBABILITY -> options.logit().isPresent();
                    case OBSERVED_SHARE, CLOSEST -> observedRoutes;
                    case CUT -> options.algorithm() == Algorithm.DISJOINT;
                    default -> true;
                })
                .toList();
    }

    /** How Parquet stores it: as String, Integer, Double, or List for a list of ids. */
    public Class<?> type() {
        return type;
    }

    /** Null if the row has no such value. */
    @Nullable
    Object of(RouteRow row) {
        Answer answer = row.answer();
        if (answer == null) {
            return this == PAIR ? row.pair() : this == ERROR ? row.error() : null;
        }
        int index = row.index();
        Match match = row.match();
        return switch (this) {
            case PAIR -> row.pair();
            case RANK -> index + 1;
            case COST -> known(answer.cost(index));
            case LENGTH -> known(answer.length(index));
            case TIME -> known(answer.time(index));
            case STRETCH -> known(Decimals.round(answer.result().stretch(index), RATIO_DECIMALS));
            case OVERLAP -> known(Decimals.round(answer.result().overlap(index), RATIO_DECIMALS));
            case PATH_SIZE -> known(AnswerFields.pathSize(answer.result(), index));
            case LINKS -> answer.links(index);
            case DIRECTIONS -> answer.directions(index);
            case NODES -> answer.nodes(index);
            case STOPPED -> answer.result().stopped().toString();
            case ERROR -> null;
            case PROBABILITY ->
                answer.result().options().logit().isPresent()
                        ? known(AnswerFields.probability(answer.result(), index))
                        : null;
            case OBSERVED_SHARE -> match == null ? null : known(match.share(index));
            case CLOSEST -> match == null ? null : Integer.valueOf(match.closest() == index ? 1 : 0);
            case CUT -> answer.cut().ids();
        };
    }

    private static @Nullable Double known(double value) {
        return Double.isFinite(value) ? value : null;
    }

    @Override
    public String toString() {
        return title;
    }
}
