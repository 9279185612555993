package org.kroutes.search.skeleton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.kroutes.graph.ArrayNetwork;
import org.kroutes.graph.Network;
import org.kroutes.graph.Route;
import org.kroutes.search.RouteSearch;
import org.kroutes.search.SearchOptions;
import org.kroutes.search.core.Budget;
import org.kroutes.search.core.Direction;
import org.kroutes.search.core.NodeTree;
import org.kroutes.search.core.Potential;
import org.kroutes.search.core.Query;
import org.kroutes.search.core.TimeDependentCost;
import org.kroutes.search.potential.Potentials;

class SkeletonTest {
    private static final double NONE = Double.POSITIVE_INFINITY;

    @Example
    void keepsOnlyTheNodesWithAChoice() {
        // Three streets between 0 and 1, and a forked dead end at 2.
        int[][] roads = {{0, 1}, {0, 2}, {2, 1}, {0, 3}, {3, 4}, {4, 1}, {2, 5}, {5, 6}, {5, 7}};
        ArrayNetwork.Builder builder = ArrayNetwork.builder();
        for (int[] road : roads) {
            builder.addLink(road[0], road[1], 1);
            builder.addLink(road[1], road[0], 1);
        }
        Skeleton skeleton = new Skeleton(builder.build());
        assertThat(skeleton.nodes).containsExactly(0, 1);
        assertThat(skeleton.outward.costs).containsExactlyInAnyOrder(1, 2, 3, 1, 2, 3);
    }

    @Property(seed = "1", tries = 1500, shrinking = ShrinkingMode.OFF)
    void treesAreExactWithinTheLimitAndTheGuideNeverOverestimates(@ForAll long seed) {
        Random random = new Random(seed);
        Query query = trip(random);
        Direction forward = new Direction(query.network(), true);
        Direction backward = new Direction(query.network(), false);
        double[] behind = costs(forward, query.source(), query.target());
        double[] ahead = costs(backward, query.target(), query.source());
        double stretch = 1 + random.nextDouble();
        try (SkeletonSearch search = new SkeletonSearch(new Skeleton(query.network()), query);
                Potential guide = query.fromSource()) {
            double limit = search.grow(NONE, stretch);
            assertThat(limit).isGreaterThanOrEqualTo(stretch * behind[query.target()]);
            for (int node = 0; node < behind.length; node++) {
                assertThat(guide.leastCost(node)).isLessThanOrEqualTo(behind[node]);
                if (behind[node] + ahead[node] < limit) {
                    assertExact(search.fromSource(), forward, node, behind);
                    assertExact(search.toTarget(), backward, node, ahead);
                }
            }
        }
    }

    private static void assertExact(NodeTree tree, Direction direction, int node, double[] costs) {
        assertThat(tree.cost(node)).isCloseTo(costs[node], withinPercentage(1e-9));
        int link = tree.link(node);
        if (link == Network.NO_LINK) {
            assertThat(costs[node]).isZero();
        } else {
            assertThat(direction.far(link)).isEqualTo(node);
            assertThat(costs[direction.near(link)] + direction.network().cost(link))
                    .isCloseTo(costs[node], withinPercentage(1e-9));
        }
    }

    @Property(seed = "2", tries = 500, shrinking = ShrinkingMode.OFF)
    void changesNoCostOfAnExactSearch(@ForAll long seed) {
        Query query = trip(new Random(seed));
        double[] plain = twentyCosts(query, Potentials.UNPREPARED);
        assertThat(twentyCosts(query, query.potentials()))
                .containsExactly(plain, within(1e-12 * Arrays.stream(plain).sum()));
    }

    private static double[] twentyCosts(Query query, Potentials potentials) {
        int[] points = {query.source(), query.target()};
        return RouteSearch.find(
                        query.network(), points, SearchOptions.builder().k(20).build(), null, potentials)
                .routes()
                .stream()
                .mapToDouble(Route::cost)
                .toArray();
    }

    /** A forest with a few more roads: dead ends, chains, rings, one-ways, parallel links, self loops and free links. */
    private static Query trip(Random random) {
        int nodes = 2 + random.nextInt(60);
        double unit = Math.pow(10, random.nextInt(13) - 6);
        double orders = random.nextBoolean() ? 0.5 : 5;
        ArrayNetwork.Builder builder = ArrayNetwork.builder().addNode(nodes - 1);
        for (int road = nodes + random.nextInt(1 + nodes / 2); road > 0; road--) {
            int a = road < nodes ? road : random.nextInt(nodes);
            int b = road < nodes ? Math.max(0, road - 1 - random.nextInt(3)) : random.nextInt(nodes);
            for (int[] ends : new int[][] {{a, b}, {b, a}}) {
                if (random.nextInt(8) > 0) {
                    double cost = random.nextInt(10) == 0 ? 0 : unit * Math.pow(10, orders * random.nextDouble());
                    builder.addLink(ends[0], ends[1], cost);
                }
            }
        }
        Network network = builder.build();
        int source = random.nextInt(nodes);
        int target = (source + 1 + random.nextInt(nodes - 1)) % nodes;
        Potentials potentials = Potentials.UNPREPARED.withSkeletons(Skeleton::new);
        return new Query(network, source, target, 1, TimeDependentCost.fixed(network), Budget.unlimited(), potentials);
    }

    /** By Bellman and Ford. No way goes on from the other end. */
    private static double[] costs(Direction direction, int root, int otherEnd) {
        Network network = direction.network();
        double[] costs = new double[network.nodeCount()];
        Arrays.fill(costs, NONE);
        costs[root] = 0;
        for (int round = 0; round < costs.length; round++) {
            for (int link = 0; link < network.linkCount(); link++) {
                if (direction.near(link) != otherEnd) {
                    int far = direction.far(link);
                    costs[far] = Math.min(costs[far], costs[direction.near(link)] + network.cost(link));
                }
            }
        }
        return costs;
    }
}
