package org.kroutes.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.search.core.NetworkView;
import org.kroutes.testing.RandomNetworks;

/** What limits do to the work of a search, and to its answer. Work is counted in reads of a link's end, not timed. */
class DeadlineTest {
    private static final int SIDE = 70;
    private static final Network GRID = RandomNetworks.grid(1, SIDE, 0, 9);
    private static final int[] ACROSS = {0, at(SIDE - 1, SIDE - 1)};

    /** One pass over the grid, which a search may finish before it next looks at the time. */
    private static final int MOST_READS_AFTER_THE_DEADLINE = 2 * GRID.linkCount();

    private static int at(int x, int y) {
        return y * SIDE + x;
    }

    /** Counts the reads, and does something at one of them. */
    private static final class Watched extends NetworkView {
        long reads;
        private long alarm = -1;
        private Runnable action = () -> {};

        Watched() {
            super(GRID);
            // What is worked out once for a network is no part of a search.
            RouteSearch.find(this, 0, 1, options(Algorithm.CHOICE_SET, 1).build());
        }

        @Nullable
        SearchResult find(int[] points, SearchOptions.Builder options, long alarm, Runnable action) {
            this.alarm = alarm;
            this.action = action;
            reads = 0;
            try {
                return RouteSearch.find(this, points, options.build(), null);
            } catch (SearchLimitException e) {
                assertThat(e.reason()).isEqualTo(Stopped.TIMEOUT);
                return null;
            } finally {
                Thread.interrupted();
            }
        }

        /** An interrupt is noticed where the deadline is, and can be set at an exact read. */
        @Nullable
        SearchResult interruptedAt(long read, int[] points, SearchOptions.Builder options) {
            return find(points, options, read, Thread.currentThread()::interrupt);
        }

        long work(int[] points, SearchOptions.Builder options) {
            interruptedAt(-1, points, options);
            return reads;
        }

        private void count() {
            if (++reads == alarm) {
                action.run();
            }
        }

        @Override
        public int head(int link) {
            count();
            return network.head(link);
        }

        @Override
        public int tail(int link) {
            count();
            return network.tail(link);
        }

        @Override
        public double cost(int link) {
            return network.cost(link);
        }
    }

    private static final Watched NETWORK = new Watched();

    private static SearchOptions.Builder options(Algorithm algorithm, int k) {
        return SearchOptions.builder().algorithm(algorithm).k(k);
    }

    /** Enough routes to make the search many times longer than what it may do after the deadline. */
    private static SearchOptions.Builder longSearch(Algorithm algorithm) {
        return options(
                algorithm,
                switch (algorithm) {
                    case YEN, MGF -> 5000;
                    case YEN_CLASSIC -> 2;
                    case BFS_LE, LINK_PENALTY -> 100;
                    default -> 12;
                });
    }

    private static int[] longTrip(Algorithm algorithm) {
        return algorithm == Algorithm.DISJOINT ? new int[] {at(2, 2), at(SIDE - 3, SIDE - 3)} : ACROSS;
    }

    @ParameterizedTest
    @EnumSource
    void everyAlgorithmHonoursTheDeadline(Algorithm algorithm) {
        int[] points = longTrip(algorithm);
        long whole = NETWORK.work(points, longSearch(algorithm));
        assertThat(whole).isGreaterThan(2 * MOST_READS_AFTER_THE_DEADLINE);

        Duration timeout = Duration.ofMillis(100);
        SearchResult late = NETWORK.find(
                points,
                longSearch(algorithm).timeout(timeout),
                whole / 8,
                () -> Uninterruptibles.sleepUninterruptibly(timeout.plusMillis(1)));
        assertStoppedSoonAfter(whole / 8, late);

        for (long read = 1; read < whole - MOST_READS_AFTER_THE_DEADLINE; read += whole / 16) {
            assertStoppedSoonAfter(read, NETWORK.interruptedAt(read, points, longSearch(algorithm)));
        }
    }

    private static void assertStoppedSoonAfter(long read, @Nullable SearchResult result) {
        assertThat(NETWORK.reads - read).as("reads after read %d", read).isLessThan(MOST_READS_AFTER_THE_DEADLINE);
        if (result != null) {
            assertThat(result.stopped()).isEqualTo(Stopped.TIMEOUT);
        }
    }

    @Test
    void theDeadlineHoldsWhileThePassagesOfViaPointsAreTried() {
        int[] points = IntStream.range(0, 20)
                .map(i -> at(2 + 3 * i, i % 2 == 0 ? 2 : SIDE - 3))
                .toArray();
        assertStoppedSoonAfter(
                1, NETWORK.interruptedAt(1, points, options(Algorithm.YEN, 2).passThrough(true)));
    }

    @ParameterizedTest
    @CsvSource({
        "LINK_PENALTY,1.5",
        "LINK_PENALTY,1.1",
        "BFS_LE,",
        "CHOICE_SET,",
        "YEN,",
        "MGF,",
        "YEN_CLASSIC,",
        "MGF_CLASSIC,",
        "GF,"
    })
    void aStretchLimitAddsNoWork(Algorithm algorithm, @Nullable Double penalty) {
        for (int[] points :
                List.of(new int[] {at(30, 30), at(34, 33)}, new int[] {at(30, 30), at(34, 33), at(36, 28)})) {
            SearchOptions.Builder options = options(algorithm, 10);
            if (penalty != null) {
                options.penalty(penalty);
            }
            long unlimited = NETWORK.work(points, options);
            for (double stretch : new double[] {1, 1.02, 1.2, 3}) {
                // A choice set that the limit leaves short is filled with the next cheapest routes.
                long filling = algorithm == Algorithm.CHOICE_SET
                        ? NETWORK.work(points, options(Algorithm.YEN, 10).maxStretch(stretch))
                        : 0;
                assertThat(NETWORK.work(points, options.maxStretch(stretch)))
                        .as("%d points, stretch %s", points.length, stretch)
                        .isLessThanOrEqualTo(unlimited + filling);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"LINK_PENALTY", "BFS_LE"})
    void aStretchLimitLeavesTheDearRoutesOutOfTheSameSet(Algorithm algorithm) {
        List<Route> all = RouteSearch.find(
                        GRID, at(30, 30), at(34, 33), options(algorithm, 20).build())
                .routes();
        SearchResult limited = RouteSearch.find(
                GRID,
                at(30, 30),
                at(34, 33),
                options(algorithm, 20).maxStretch(1.1).build());
        assertThat(limited.routes())
                .hasSizeBetween(2, 19)
                .isEqualTo(all.stream()
                        .filter(route -> route.cost() <= 1.1 * all.get(0).cost())
                        .toList());
        assertThat(limited.stopped()).isEqualTo(Stopped.MAX_STRETCH);
    }

    /** Eight points have more legs than may keep their searches open. */
    @ParameterizedTest
    @CsvSource({
        "YEN,3,false", "YEN,8,false", "YEN,3,true", "MGF,4,false", "YEN_CLASSIC,3,false",
        "LINK_PENALTY,3,false", "LINK_PENALTY,8,false", "LINK_PENALTY,3,true", "BFS_LE,3,false", "CHOICE_SET,3,false"
    })
    void timeForOneRouteThroughViaPointsGivesOneWhateverIsAskedFor(
            Algorithm algorithm, int count, boolean passThrough) {
        int[] points = IntStream.range(0, count)
                .map(i -> at(5 + 8 * i, i % 2 == 0 ? 20 : 35))
                .toArray();
        SearchOptions.Builder options = options(algorithm, 1).passThrough(passThrough);
        long forOne = NETWORK.work(points, options);
        double best = RouteSearch.find(GRID, points, options.build(), null)
                .routes()
                .get(0)
                .cost();

        SearchResult result = NETWORK.interruptedAt(forOne + 1, points, options.k(2000));
        assertThat(result).isNotNull();
        assertThat(result.routes().get(0).cost()).isEqualTo(best);
        assertThat(result.stopped()).isEqualTo(Stopped.TIMEOUT);
    }

    @ParameterizedTest
    @CsvSource({
        "LINK_PENALTY,false",
        "BFS_LE,false",
        "CHOICE_SET,false",
        "LINK_PENALTY,true",
        "BFS_LE,true",
        "CHOICE_SET,true"
    })
    void aGeneratorThatIsCutShortReturnsWhatItHasFound(Algorithm algorithm, boolean via) {
        int[] points = via ? new int[] {at(5, 5), at(20, 25), at(45, 40)} : new int[] {at(5, 5), at(30, 25)};
        // Visited nodes, unlike reads, are spread evenly over a generator's searches.
        SearchOptions.Builder options = options(algorithm, 200);
        int nodes = 1000;
        while (RouteSearch.find(GRID, points, options.maxVisitedNodes(8 * nodes).build(), null)
                        .stopped()
                == Stopped.MAX_VISITED_NODES) {
            nodes *= 2;
        }
        SearchResult result = RouteSearch.find(
                GRID, points, options.maxVisitedNodes(2 * nodes).build(), null);
        assertThat(result.stopped()).isEqualTo(Stopped.MAX_VISITED_NODES);
        assertThat(result.routes()).hasSizeGreaterThan(10).doesNotHaveDuplicates();
        assertThat(result.routes().stream().map(Route::cost).toList()).isSorted();
    }

    @ParameterizedTest
    @EnumSource(names = {"YEN", "MGF"})
    void exactRoutesThroughViaPointsAreTheCheapestWhereverTheSearchIsCut(Algorithm algorithm) {
        int[] points = {at(5, 5), at(20, 25), at(45, 40), at(50, 10)};
        SearchOptions.Builder options = options(algorithm, 3000);
        List<Route> all = RouteSearch.find(GRID, points, options.build(), null).routes();
        long whole = NETWORK.work(points, options);
        for (long read = whole / 2; read < whole; read += whole / 20) {
            SearchResult result = NETWORK.interruptedAt(read, points, options);
            assertThat(result).isNotNull();
            assertThat(result.routes()).isEqualTo(all.subList(0, result.routes().size()));
        }
    }
}
