package org.kroutes.search.alternatives;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.kroutes.graph.ArrayNetwork;
import org.kroutes.graph.Network;
import org.kroutes.search.core.Budget;
import org.kroutes.search.core.EdgeAttributes;
import org.kroutes.search.core.Query;

class HooksTest {
    /** Made up: a road east along the equator, which swings a kilometre north between two points 110 m apart. */
    private static final double[] LATITUDES = {0, 0, 0.009, 0.009, 0, 0};

    private static final double[] LONGITUDES = {0, 0.02, 0.02, 0.021, 0.021, 0.04};
    private static final int[] ROUND_THE_HOOK = {0, 1, 2, 3, 4};

    private static int[] cut(double costAcross) {
        ArrayNetwork.Builder builder = ArrayNetwork.builder();
        double[] costs = {2200, 1000, 110, 1000, 2100};
        for (int link : ROUND_THE_HOOK) {
            builder.addLink(link, link + 1, costs[link]);
        }
        builder.addLink(1, 4, costAcross);
        Network network = builder.build();
        EdgeAttributes lines = new EdgeAttributes() {
            @Override
            public double[] line(int link) {
                int[] ends = {network.tail(link), network.head(link)};
                return EdgeAttributes.line(2, i -> LATITUDES[ends[i]], i -> LONGITUDES[ends[i]]);
            }
        };
        Query query = new Query(network, 0, 5, 1, Budget.unlimited());
        try (DijkstraTrees trees = new DijkstraTrees(query, Double.POSITIVE_INFINITY);
                LocalOptimality optimality = new LocalOptimality(query, trees)) {
            return Hooks.cut(ROUND_THE_HOOK, new AttributeCache(lines), optimality);
        }
    }

    @Test
    void aHookIsCutOffButNotABendWhoseShortcutSavesLittle() {
        assertThat(cut(110)).containsExactly(0, 5, 4);
        assertThat(cut(2000)).isEqualTo(ROUND_THE_HOOK);
    }
}
