package org.kroutes.format.read;

import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.kroutes.format.read.Header.Column;
import org.kroutes.format.read.Line.BadLineException;

/** Chooses the cost column of a link table, and collects the lengths and times that are reported beside the cost. */
final class CostColumns {
    static final Names COST = Names.of("cost weight impedance");
    static final Names LENGTH =
            Names.of("length distance length_m distance_m dist len length_km distance_km km shape_length");
    static final Names TIME = Names.of(
            "time travel_time free_flow_time time_s travel_time_s seconds duration fftt vdf_fftt minutes cost_s");

    private final Column cost;
    private final Extra lengths;
    private final Extra times;

    CostColumns(Header header, Column cost) {
        this.cost = cost;
        lengths = new Extra(header, LENGTH);
        times = new Extra(header, TIME);
    }

    /** A column of the very name asked for wins; else "distance", "time" and "weight" mean the usual columns. */
    static Column choose(Header header, @Nullable String asked, List<Names> defaults) {
        List<Names> candidates = defaults;
        if (asked != null) {
            Names exact = new Names(List.of(asked));
            candidates = switch (Names.key(asked)) {
                case "distance", "length" -> List.of(exact, LENGTH);
                case "time", "freeflowtime" -> List.of(exact, TIME);
                case "weight" -> List.of(exact, COST);
                default -> List.of(exact);
            };
        }
        for (Names names : candidates) {
            if (header.has(names)) {
                return header.require(names);
            }
        }
        throw header.missing(
                asked == null ? "'cost' (or 'length', or one named by --cost)" : Line.quote(asked) + " of --cost");
    }

    Column cost() {
        return cost;
    }

    void collect(Row row, NetworkDraft draft) {
        lengths.collect(row, draft);
        times.collect(row, draft);
    }

    void finish(NetworkDraft draft) {
        draft.rowLengths = lengths.values();
        draft.rowTimes = times.values();
    }

    /** A column that the routes do not depend on, so that a gap in it costs the column and not the run. */
    private final class Extra {
        private final DoubleStream.Builder values = DoubleStream.builder();
        private @Nullable Column column;

        Extra(Header header, Names names) {
            column = header.findIfClear(names);
        }

        void collect(Row row, NetworkDraft draft) {
            if (column == null) {
                return;
            }
            try {
                values.add(column.equals(cost) ? Math.abs(row.amount(column)) : row.nonNegativeAmount(column));
            } catch (BadLineException e) {
                draft.warnings.add(e.getMessage() + "; the column is left out");
                column = null;
            }
        }

        double[] values() {
            return column == null ? new double[0] : values.build().toArray();
        }
    }
}
