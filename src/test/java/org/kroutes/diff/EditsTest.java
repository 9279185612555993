package org.kroutes.diff;

import static org.assertj.core.api.Assertions.assertThat;

import com.graphhopper.GHRequest;
import com.graphhopper.util.shapes.GHPoint;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kroutes.diff.roads.Change;
import org.kroutes.hopper.KRoutes;
import org.kroutes.hopper.RoadRoutes;
import org.kroutes.search.Algorithm;
import org.kroutes.search.Cost;
import org.kroutes.search.SearchOptions;
import org.kroutes.testing.EditableMap;
import org.kroutes.testing.Maps;
import org.kroutes.testing.RealData;
import org.kroutes.trip.MapRouter;
import org.kroutes.trip.Request;

/** Edits that must change routes, and the way that each must be blamed on. */
class EditsTest {
    /** Each is made at the way that leads east from a junction, and returns the way to blame. */
    enum Edit {
        DELETE(Change.REMOVED, Change.ADDED),
        ONEWAY(Change.ONEWAY, Change.ONEWAY),
        CLOSE(Change.CLOSED, Change.OPENED),
        GATE(Change.BARRIER_ADDED, Change.BARRIER_REMOVED),
        BAN_TURN(Change.TURN_BANNED, Change.TURN_ALLOWED),
        BAN_TURN_BY_WAY(Change.TURN_BANNED, Change.TURN_ALLOWED),
        NEW_ROAD(Change.ADDED, Change.REMOVED),
        MOVE_NODE(Change.RESHAPED, Change.RESHAPED),
        SLOW_DOWN(Change.DEARER, Change.CHEAPER);

        final Change forwards;
        final Change backwards;

        Edit(Change forwards, Change backwards) {
            this.forwards = forwards;
            this.backwards = backwards;
        }

        long apply(GridTown town, int row, int column) {
            EditableMap map = town.map;
            long way = town.east[row][column];
            long onwards = town.north[row][column + 1];
            switch (this) {
                case DELETE -> map.ways.remove(way);
                case ONEWAY -> map.ways.get(way).tags().put("oneway", "-1");
                case CLOSE -> map.ways.get(way).tags().put("motor_vehicle", "no");
                case GATE -> map.addGate(town.middleOf(way));
                case BAN_TURN -> map.banTurn(way, "node", town.junctions[row][column + 1], onwards);
                case BAN_TURN_BY_WAY -> map.banTurn(way, "way", onwards, town.east[row + 1][column + 1]);
                case MOVE_NODE -> map.move(town.middleOf(way), 12 * GridTown.METRE, 0);
                case SLOW_DOWN -> map.ways.get(way).tags().put("maxspeed", "20");
                case NEW_ROAD -> {
                    return map.addRoad(List.of(town.middleOf(way), town.middleOf(onwards)));
                }
            }
            return way;
        }
    }

    @TempDir
    Path folder;

    /** The reference compares way ids and costs, which works here since the town keeps its ids and has no ties. */
    @ParameterizedTest
    @EnumSource
    void justThePairsWhoseRoutesDifferChangeAndTheEditedWayIsBlamed(Edit edit) throws IOException {
        Random random = new Random(edit.ordinal());
        GridTown town = new GridTown(random.nextLong(), true);
        List<LocatedPair> pairs = town.pairs(200);
        MapRouter before = Loaded.router(town.map, folder);
        long way = edit.apply(town, 2 + random.nextInt(2), 2 + random.nextInt(2));
        MapRouter after = Loaded.router(town.map, folder);
        SearchOptions.Builder options = SearchOptions.builder().k(4).cost(Cost.TIME);
        KRoutes first = new KRoutes(before.hopper());
        KRoutes second = new KRoutes(after.hopper());

        List<PairDiff> diffs = Loaded.compare(before, after, options, pairs);
        for (PairDiff pair : diffs) {
            List<List<Long>> waysBefore = wayIds(first, pair, options.build());
            boolean sameWays = new HashSet<>(waysBefore).equals(new HashSet<>(wayIds(second, pair, options.build())));
            boolean usesWay = waysBefore.stream().anyMatch(ids -> ids.contains(way));
            if (!sameWays || Math.abs(pair.largestChange()) > 0.01) {
                assertThat(pair.status()).as(pair.id()).isEqualTo(Status.CHANGED);
                assertThat(pair.blamed()).as(pair.id()).isNotEmpty();
            } else if (!usesWay || (edit != Edit.MOVE_NODE && edit != Edit.SLOW_DOWN)) {
                assertThat(pair.status()).as(pair.id()).isEqualTo(Status.SAME);
            }
        }
        assertThat(Loaded.blamed(diffs)).containsExactly(way + " " + edit.forwards);

        List<PairDiff> undone = Loaded.compare(after, before, options, pairs);
        assertThat(statuses(undone)).isEqualTo(statuses(diffs));
        assertThat(Loaded.blamed(undone)).containsExactly(way + " " + edit.backwards);

        MapDiff diff = new MapDiff(before, after, Request.of(options.build()), null, 1);
        assertThat(Loaded.blamed(Loaded.compare(diff, diff.draw(1).stream(1))))
                .as("the first drawn pair crosses the edit")
                .containsExactly(way + " " + edit.forwards);
    }

    @Test
    void aOneWayThatABikeCanBePushedAgainstIsFoundWithoutPairs() throws IOException {
        GridTown town = new GridTown(1, true);
        MapRouter before = Loaded.bikeRouter(town.map, folder);
        long way = Edit.ONEWAY.apply(town, 3, 3);
        MapDiff diff = new MapDiff(
                before,
                Loaded.bikeRouter(town.map, folder),
                Request.of(SearchOptions.builder().build()),
                null,
                1);

        assertThat(diff.draw(1).differingWays()).isOne();
        assertThat(Loaded.blamed(Loaded.compare(diff, diff.draw(1).stream(1)))).containsExactly(way + " oneway");
    }

    @Test
    void aLastResortThatANewRoadMakesNeedlessIsNotBlamed() throws IOException {
        GridTown town = new GridTown(1, true);
        long yard = town.map.addNode(0.0035, 10.0035);
        long exit = town.map.addRoad(List.of(yard, town.junctions[3][3]));
        town.map.ways.get(exit).tags().put("oneway", "yes");
        MapRouter before = Loaded.bikeRouter(town.map, folder);
        long entrance = town.map.addRoad(List.of(town.junctions[4][4], yard));
        MapRouter after = Loaded.bikeRouter(town.map, folder);
        GHPoint start = new GHPoint(0.001, 10.001);
        List<LocatedPair> pairs = List.of(
                LocatedPair.between("to its end", List.of(start, new GHPoint(0.0035, 10.0035))),
                LocatedPair.between("halfway", List.of(start, new GHPoint(0.0033, 10.0033))));

        List<PairDiff> diffs = Loaded.compare(before, after, SearchOptions.builder(), pairs);
        assertThat(statuses(diffs)).containsOnly(Status.CHANGED);
        assertThat(Loaded.blamed(diffs)).containsExactly(entrance + " added");
    }

    private static List<List<Long>> wayIds(KRoutes kroutes, PairDiff pair, SearchOptions options) {
        RoadRoutes routes = kroutes.route(new GHRequest(pair.ends()).setProfile("car"), options);
        return IntStream.range(0, routes.size())
                .mapToObj(i -> Arrays.stream(routes.wayIds(i)).boxed().toList())
                .toList();
    }

    private static List<Status> statuses(List<PairDiff> diffs) {
        return diffs.stream().map(PairDiff::status).toList();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void severalEditsAreFoundAmongSplitsAndNewIds(long seed) throws IOException {
        Random random = new Random(seed);
        GridTown town = new GridTown(seed, seed % 2 == 0);
        List<LocatedPair> pairs = town.pairs(300);
        MapRouter before = Loaded.router(town.map, folder);
        List<Edit> edits = new ArrayList<>(List.of(Edit.values()));
        // A way is only known to have moved by its id.
        edits.remove(Edit.MOVE_NODE);
        Collections.shuffle(edits, random);
        List<Long> ways = IntStream.range(0, 4)
                .mapToObj(i -> edits.get(i).apply(town, 1 + 3 * (i / 2), 1 + 2 * (i % 2)))
                .toList();
        town.map.splitWays(random, ways);
        town.redraw();
        Map<Long, Long> newIds = town.map.renumber(random);
        MapRouter after = Loaded.router(town.map, folder);
        Set<String> expected = IntStream.range(0, 4)
                .mapToObj(i -> newIds.getOrDefault(ways.get(i), ways.get(i)) + " " + edits.get(i).forwards)
                .collect(Collectors.toSet());

        for (Algorithm algorithm : List.of(Algorithm.YEN, Algorithm.DIVERSE)) {
            SearchOptions.Builder options =
                    SearchOptions.builder().algorithm(algorithm).k(5).cost(Cost.WEIGHT);
            List<PairDiff> diffs = Loaded.compare(before, after, options, pairs);
            assertThat(Loaded.blamed(diffs)).as(algorithm.toString()).isEqualTo(expected);
            assertThat(statuses(diffs)).containsOnly(Status.SAME, Status.CHANGED);
        }
    }

    @Test
    void aRouteThatIsGoneIsAChangeThoughAnotherCostsTheSame() throws IOException {
        GridTown town = new GridTown(1, false);
        MapRouter before = Loaded.router(town.map, folder);
        town.map.ways.remove(town.east[2][2]);
        MapRouter after = Loaded.router(town.map, folder);

        assertThat(Loaded.compare(before, after, SearchOptions.builder().k(1), town.pairs(200)))
                .anyMatch(pair -> pair.status() == Status.CHANGED && Math.abs(pair.costChange()) < 0.01);
    }

    @Test
    void aGateThatIsLockedIsFoundWithoutPairs() throws IOException {
        GridTown town = new GridTown(1, true);
        long gate = town.middleOf(town.east[3][3]);
        town.map.nodes.get(gate).tags().put("barrier", "gate");
        MapRouter before = Loaded.router(town.map, folder);
        town.map.addGate(gate);
        MapDiff diff = new MapDiff(
                before,
                Loaded.router(town.map, folder),
                Request.of(SearchOptions.builder().build()),
                null,
                1);

        assertThat(Loaded.blamed(Loaded.compare(diff, diff.draw(1).stream(1))))
                .containsExactly(town.east[3][3] + " barrier_added");
    }

    @Test
    void aWayThatLosesItsJunctionIsBlamedMost() throws IOException {
        GridTown town = new GridTown(1, true);
        MapRouter before = Loaded.router(town.map, folder);
        EditableMap.Node junction = town.map.nodes.get(town.junctions[3][3]);
        town.map.ways.get(town.east[3][3]).nodes().set(0, town.map.addNode(junction.lat(), junction.lon()));
        MapRouter after = Loaded.router(town.map, folder);

        Blame blame = new Blame();
        Loaded.compare(before, after, SearchOptions.builder(), town.pairs(100)).forEach(blame::add);
        assertThat(blame.ranked().get(0).road().id()).isEqualTo(Long.toString(town.east[3][3]));
        assertThat(blame.ranked()).allMatch(way -> way.changes().equals("disconnected"));
    }

    @Test
    void cuttingTheTownInTwoLosesPairsAndJoiningItGainsThem() throws IOException {
        GridTown town = new GridTown(1, true);
        IntStream.range(1, GridTown.SIZE).forEach(column -> town.map.ways.remove(town.north[2][column]));
        MapRouter joined = Loaded.router(town.map, folder);
        town.map.addGate(town.middleOf(town.north[2][0]));
        MapRouter cut = Loaded.router(town.map, folder);
        List<LocatedPair> across = List.of(
                LocatedPair.between("across", List.of(new GHPoint(0.001, 10.0035), new GHPoint(0.005, 10.0035))));

        List<PairDiff> lost = Loaded.compare(joined, cut, SearchOptions.builder(), across);
        assertThat(statuses(lost)).containsExactly(Status.LOST);
        assertThat(Loaded.blamed(lost)).containsExactly(town.north[2][0] + " barrier_added");
        assertThat(statuses(Loaded.compare(cut, joined, SearchOptions.builder(), across)))
                .containsExactly(Status.GAINED);
        assertThat(statuses(Loaded.compare(cut, cut, SearchOptions.builder(), across)))
                .containsExactly(Status.SAME);
    }

    /** A drive leads from a junction to a clinic's loop, which lies 20 m from a street that it does not join. */
    @ParameterizedTest
    @CsvSource({
        "delete, loop, LOST",
        "close, loop, LOST",
        "gate, loop, LOST",
        "oneway, loop, LOST",
        "delete, drive, LOST",
        "close, drive, LOST",
        "redraw, drive, CHANGED"
    })
    void aPlaceThatIsCutOffIsLostWhateverRoadIsNear(String edit, String place, Status expected) throws IOException {
        GridTown town = new GridTown(1, false);
        EditableMap map = town.map;
        long bend = map.addNode(0.00318, 10.00318);
        long yard = map.addNode(0.00318, 10.0036);
        long back = map.addNode(0.00318, 10.0038);
        long drive = map.addRoad(List.of(town.junctions[3][3], bend, yard));
        map.addRoad(List.of(yard, back));
        map.addRoad(List.of(back, map.addNode(0.0034, 10.0037), yard));
        MapRouter before = Loaded.router(map, folder);
        switch (edit) {
            case "delete" -> map.ways.remove(drive);
            case "close" -> map.ways.get(drive).tags().put("access", "no");
            case "oneway" -> map.ways.get(drive).tags().put("oneway", "-1");
            case "gate" -> map.addGate(bend);
            default -> map.move(bend, 8 * GridTown.METRE, 0);
        }
        MapRouter after = Loaded.router(map, folder);
        GHPoint clinic = new GHPoint(0.00317, place.equals("loop") ? 10.0037 : 10.0033);
        List<LocatedPair> pairs = List.of(LocatedPair.between("to", List.of(new GHPoint(0.001, 10.0005), clinic)));

        List<PairDiff> diffs = Loaded.compare(before, after, SearchOptions.builder(), pairs);
        assertThat(statuses(diffs)).containsExactly(expected);
        assertThat(diffs.get(0).after().costs().isEmpty()).isEqualTo(expected == Status.LOST);
        assertThat(Loaded.blamed(diffs)).singleElement().asString().startsWith(drive + " ");
        assertThat(statuses(Loaded.compare(after, before, SearchOptions.builder(), pairs)))
                .containsExactly(expected == Status.LOST ? Status.GAINED : expected);
    }

    @Test
    void arinsalIsLostWithItsOnlyRoadWhateverTheTolerance() throws IOException {
        EditableMap map = EditableMap.read(RealData.file("osm/andorra.osm.pbf"));
        MapRouter before = Loaded.router(map, folder, Maps.config(), 200);
        map.ways.remove(122383913L);
        MapRouter after = Loaded.router(map, folder, Maps.config(), 200);
        Request request = Request.of(SearchOptions.builder().k(1).build());
        GHPoint capital = new GHPoint(42.5078, 1.5211);
        GHPoint arinsal = new GHPoint(42.5720, 1.4845);
        GHPoint besideTheRoad = new GHPoint(42.56595, 1.48987);
        GHPoint below = new GHPoint(42.56041, 1.48766);

        List<PairDiff> diffs = Loaded.compare(
                new MapDiff(before, after, request, Tolerance.parse("50%"), 1),
                Stream.of(
                        LocatedPair.between("up", List.of(capital, arinsal)),
                        LocatedPair.between("down", List.of(arinsal, capital)),
                        LocatedPair.between("beside", List.of(besideTheRoad, capital)),
                        LocatedPair.between("below", List.of(below, capital))));
        assertThat(statuses(diffs)).containsExactly(Status.LOST, Status.LOST, Status.LOST, Status.SAME);
        assertThat(Loaded.blamed(diffs)).containsExactly("122383913 removed");
    }

    @Test
    void aPointThatSnapsElsewhereBlamesTheEditThatCutOffItsRoad() throws IOException {
        GridTown town = new GridTown(1, false);
        EditableMap map = town.map;
        List<Long> estate =
                List.of(map.addNode(-0.001, 10.002), map.addNode(-0.001, 10.003), map.addNode(-0.001, 10.004));
        long entrance = map.addRoad(List.of(town.junctions[0][2], estate.get(0)));
        long exit = map.addRoad(List.of(estate.get(2), town.junctions[0][4]));
        map.addRoad(estate.subList(0, 2));
        long home = map.addRoad(estate.subList(1, 3));
        map.ways.get(entrance).tags().put("oneway", "yes");
        map.ways.get(exit).tags().put("oneway", "yes");
        MapRouter before = Loaded.router(map, folder);
        map.ways.get(home).tags().put("tunnel", "yes");
        MapRouter underground = Loaded.router(map, folder);
        map.ways.get(home).tags().remove("tunnel");
        map.ways.get(entrance).tags().put("oneway", "-1");
        MapRouter cutOff = Loaded.router(map, folder);
        // It leaves by the exit, which is as it was.
        List<LocatedPair> out = List.of(
                LocatedPair.between("out", List.of(new GHPoint(-0.00095, 10.0036), new GHPoint(0.003, 10.0055))));

        List<PairDiff> diffs = Loaded.compare(before, cutOff, SearchOptions.builder(), out);
        assertThat(statuses(diffs)).containsExactly(Status.LOST);
        assertThat(diffs.get(0).note()).contains("the start is cut off", "the start snaps 111 m from where it did");
        assertThat(Loaded.blamed(diffs)).containsExactly(entrance + " oneway");
        assertThat(Loaded.blamed(Loaded.compare(before, underground, SearchOptions.builder(), out)))
                .containsExactly(home + " snapping");
    }
}
