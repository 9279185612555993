package org.kroutes.trip;

import org.jspecify.annotations.Nullable;
import org.kroutes.format.network.NetworkFile;
import org.kroutes.graph.Network;
import org.kroutes.graph.TravelTimes;
import org.kroutes.search.core.EdgeAttributes;
import org.kroutes.search.core.NetworkView;
import org.kroutes.search.core.PlainPotentials;
import org.kroutes.search.core.Potentials;
import org.kroutes.search.core.Prepared;
import org.kroutes.search.core.TimeDependentCost;
import org.kroutes.search.hierarchy.Hierarchy;
import org.kroutes.search.hierarchy.HierarchyPotentials;
import org.kroutes.search.hierarchy.Metric;

/** The network of a file, with what the file tells of its links and with the metrics of a hierarchy if it has one. */
final class PreparedFile extends NetworkView implements Prepared {
    private final EdgeAttributes attributes;
    private final @Nullable Metric fixed;
    private final @Nullable Metric leastOfDay;

    /** @param times those of every request that has a departure time */
    PreparedFile(NetworkFile file, @Nullable TravelTimes times, @Nullable Hierarchy hierarchy) {
        super(file.network());
        attributes = new FileAttributes(file);
        Network searched = file.network().withoutNegativeCosts();
        fixed = hierarchy == null ? null : Metric.of(hierarchy, searched::cost);
        leastOfDay = hierarchy == null || times == null
                ? null
                : Metric.of(hierarchy, new TimeDependentCost(searched, times, 0)::leastCostOfDay);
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
    public Potentials potentials(@Nullable TravelTimes times, boolean optional) {
        Metric metric = times == null ? fixed : leastOfDay;
        return metric == null ? PlainPotentials.INSTANCE : HierarchyPotentials.of(metric);
    }

    @Override
    public EdgeAttributes attributes() {
        return attributes;
    }
}
