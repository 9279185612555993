package org.kroutes.testing;

import org.kroutes.graph.Network;
import org.kroutes.graph.TravelTimes;
import org.kroutes.search.core.Centroids;
import org.kroutes.search.core.NetworkView;
import org.kroutes.search.core.PlainPotentials;
import org.kroutes.search.core.Potentials;
import org.kroutes.search.core.Prepared;
import org.kroutes.search.hierarchy.Hierarchy;
import org.kroutes.search.hierarchy.HierarchyPotentials;
import org.kroutes.search.hierarchy.Metric;
import org.kroutes.search.hierarchy.Shape;

/** Prepares plain networks for searches by fixed costs. */
public final class Hierarchies {
    private Hierarchies() {}

    public static Hierarchy of(Network network) {
        return Hierarchy.of(Shape.of(network), Centroids.of(network), nodes -> {});
    }

    public static Network prepared(Network network) {
        return prepared(network, Metric.of(of(network), network::cost));
    }

    public static Network prepared(Network network, Metric metric) {
        return new WithMetric(network, metric);
    }

    private static final class WithMetric extends NetworkView implements Prepared {
        private final Metric metric;

        WithMetric(Network network, Metric metric) {
            super(network);
            this.metric = metric;
        }

        @Override
        public double cost(int link) {
            return network.cost(link);
        }

        @Override
        public Network network() {
            return network;
        }

        @Override
        public Potentials potentials(TravelTimes times, boolean optional) {
            return times == null ? HierarchyPotentials.of(metric) : PlainPotentials.INSTANCE;
        }
    }
}
