package org.kroutes.diff.report;

import com.graphhopper.util.shapes.GHPoint;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.kroutes.diff.Blame;
import org.kroutes.diff.Blame.BlamedWay;
import org.kroutes.diff.PairDiff;
import org.kroutes.diff.Status;
import org.kroutes.diff.roads.Difference;
import org.kroutes.format.text.Decimals;
import org.kroutes.format.text.table.CsvWriter;

/** The columns of pairs.csv and ways.csv. A value is text or a number, and NaN is an empty cell. */
final class Cells {
    record Field<T>(String name, Function<T, Object> value) {}

    static final List<Field<PairDiff>> OF_PAIRS = List.of(
            new Field<>("pair", PairDiff::id),
            new Field<>("status", pair -> pair.status().toString()),
            new Field<>("cost_before", pair -> cost(pair.before().bestCost())),
            new Field<>("cost_after", pair -> cost(pair.after().bestCost())),
            new Field<>("cost_change", pair -> cost(pair.costChange())),
            new Field<>("largest_change", Cells::largestChange),
            new Field<>("routes_before", pair -> pair.before().costs().size()),
            new Field<>("routes_after", pair -> pair.after().costs().size()),
            new Field<>("only_before", pair -> pair.before().own()),
            new Field<>("only_after", pair -> pair.after().own()),
            new Field<>(
                    "ways",
                    pair -> Blame.idsOf(
                            pair.blamed().stream().map(Difference::road).toList())),
            new Field<>("from_lat", pair -> end(pair, 0).lat),
            new Field<>("from_lon", pair -> end(pair, 0).lon),
            new Field<>("to_lat", pair -> end(pair, 1).lat),
            new Field<>("to_lon", pair -> end(pair, 1).lon),
            new Field<>("note", PairDiff::note));

    static final List<Field<BlamedWay>> OF_WAYS = List.of(
            new Field<>(
                    "way_id",
                    way -> way.road().id().isEmpty()
                            ? Double.NaN
                            : Long.parseLong(way.road().id())),
            new Field<>("name", way -> way.road().name()),
            new Field<>("change", BlamedWay::changes),
            new Field<>("pairs", BlamedWay::pairs),
            new Field<>("changed", way -> way.pairs(Status.CHANGED)),
            new Field<>("lost", way -> way.pairs(Status.LOST)),
            new Field<>("gained", way -> way.pairs(Status.GAINED)),
            new Field<>("cost_change", way -> cost(way.costChange())),
            new Field<>("worst_pair", BlamedWay::worstPair),
            new Field<>("onto", BlamedWay::turnsOnto),
            new Field<>("map", way -> way.road().map().version().toString()),
            new Field<>("lat", way -> Decimals.round(way.position().lat, 6)),
            new Field<>("lon", way -> Decimals.round(way.position().lon, 6)));

    private Cells() {}

    static double cost(double cost) {
        return Decimals.round(cost, 3);
    }

    private static double largestChange(PairDiff pair) {
        return Double.isNaN(pair.costChange()) ? Double.NaN : Decimals.round(pair.largestChange(), 6);
    }

    private static GHPoint end(PairDiff pair, int end) {
        return pair.ends().isEmpty()
                ? new GHPoint(Double.NaN, Double.NaN)
                : pair.ends().get(end);
    }

    static <T> void header(List<Field<T>> fields, CsvWriter csv) throws IOException {
        csv.row(fields.stream().map(Field::name).toList());
    }

    static <T> void row(List<Field<T>> fields, T item, CsvWriter csv) throws IOException {
        for (Field<T> field : fields) {
            Object value = field.value().apply(item);
            if (value instanceof Number number) {
                csv.number(number.doubleValue());
            } else {
                csv.text(value.toString());
            }
        }
        csv.endRow();
    }
}
