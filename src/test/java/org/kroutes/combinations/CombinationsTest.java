package org.kroutes.combinations;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.kroutes.hopper.RoadRoutes;
import org.kroutes.search.Algorithm;
import org.kroutes.testing.Maps;
import org.kroutes.testing.PoisonedPools;
import org.kroutes.testing.RealData;

/**
 * Faults lie where two features meet. So random combinations of them go to one instance, whose pooled arrays are
 * poisoned between uses. Each must get the answer of a fresh instance, which in turn must agree with GraphHopper's
 * Dijkstra, and on tiny maps with brute force. {@code -Dkroutes.towns=N} tries more towns, from {@code -Dkroutes.first_town=SEED}.
 */
@Isolated
class CombinationsTest {
    private static final String PREPARED = "car:weight";

    /** A command loads its map anew, so it is drawn less often. */
    private static final List<FrontDoor> ALL_DOORS = List.of(
            FrontDoor.LIBRARY,
            FrontDoor.LIBRARY,
            FrontDoor.LIBRARY,
            FrontDoor.HTTP,
            FrontDoor.HTTP,
            FrontDoor.HTTP,
            FrontDoor.BATCH,
            FrontDoor.DIFF);

    /** The classic algorithms take minutes on a real map. */
    private static final List<Algorithm> TUNED = List.of(Algorithm.values()).stream()
            .filter(one -> !List.of(Algorithm.YEN_CLASSIC, Algorithm.MGF_CLASSIC, Algorithm.GF)
                    .contains(one))
            .toList();

    @TempDir
    Path folder;

    static LongStream towns() {
        long first = Long.getLong("kroutes.first_town", 1);
        return LongStream.range(first, first + Long.getLong("kroutes.towns", 2));
    }

    @ParameterizedTest
    @MethodSource("towns")
    void onATinyTown(long seed) throws IOException {
        Random random = new Random(seed);
        TinyTown town = new TinyTown(random);
        Path map = town.map.write(folder.resolve("town.osm"));
        try (Installation at = new Installation(map, seed % 2 == 0 ? "none" : PREPARED, folder, folder.resolve("g"))) {
            check(at, draw(100, random, at, ALL_DOORS, List.of(Algorithm.values())), town);
        }
    }

    @ParameterizedTest
    @CsvSource({"none, 1", PREPARED + ", 2"})
    void onTheSampleTown(String prepare, long seed) throws IOException {
        Path map = Path.of("osm/sample-town.osm").toAbsolutePath();
        try (Installation at = new Installation(map, prepare, folder, Maps.CACHE)) {
            check(at, draw(40, new Random(seed), at, ALL_DOORS, TUNED), null);
        }
    }

    @ParameterizedTest
    @CsvSource({"andorra.osm.pbf, none, 1", "cobb-county.osm.pbf, " + PREPARED + ", 2"})
    void onARealMap(String name, String prepare, long seed) throws IOException {
        try (Installation at = new Installation(RealData.file("osm/" + name), prepare, folder, Maps.CACHE)) {
            check(at, draw(80, new Random(seed), at, List.of(FrontDoor.LIBRARY, FrontDoor.HTTP), TUNED), null);
        }
    }

    /** Some state in pooled arrays is read only by about one request in fifty, and only among dense streets. */
    @Test
    void alternativesInACity() throws IOException {
        List<Algorithm> algorithms = List.of(Algorithm.ALTERNATIVES);
        try (Installation at = new Installation(RealData.file("osm/milan.osm.pbf"), "none", folder, Maps.CACHE)) {
            check(at, draw(120, new Random(1), at, List.of(FrontDoor.LIBRARY, FrontDoor.HTTP), algorithms), null);
        }
    }

    private static List<Combination> draw(
            int count, Random random, Installation at, List<FrontDoor> doors, List<Algorithm> algorithms) {
        List<Combination> drawn = new ArrayList<>();
        while (drawn.size() < count) {
            drawn.add(Combination.draw(random, at.hopper, doors, algorithms));
        }
        return drawn;
    }

    private static void check(Installation at, List<Combination> combinations, @Nullable TinyTown town) {
        List<String> faults = new ArrayList<>();
        int routed = 0;
        try (PoisonedPools ignored = PoisonedPools.open()) {
            for (Combination asked : combinations) {
                try {
                    routed += check(at, asked, town) ? 1 : 0;
                } catch (AssertionError | RuntimeException | IOException e) {
                    faults.add("\n" + asked + "\n    " + e.toString().replaceAll("\\s+", " "));
                }
            }
        }
        assertThat(faults)
                .withFailMessage("%d of %d failed:%s", faults.size(), combinations.size(), faults)
                .isEmpty();
        assertThat(routed).as("combinations with a route").isGreaterThan(combinations.size() / 3);
    }

    /** Returns whether there is a route. */
    private static boolean check(Installation at, Combination asked, @Nullable TinyTown town) throws IOException {
        Optional<RoadRoutes> fresh = PoisonedPools.withNewArrays(() -> FrontDoor.route(at.newLibrary(), asked, at));
        asked.door().check(asked, at, fresh);
        GraphHopperDijkstra.check(asked, at, fresh, town == null ? List.of() : town.bans);
        if (fresh.isPresent()) {
            Definition definition = new Definition(asked, at);
            definition.checkEachRoute(fresh.get());
            if (town != null) {
                definition.checkBans(fresh.get(), town.bans);
                definition.checkByBruteForce(fresh.get());
            }
        }
        return fresh.isPresent();
    }
}
