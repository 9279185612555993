package org.kroutes.hopper.hierarchy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.kroutes.graph.ArrayNetwork;
import org.kroutes.graph.Network;
import org.kroutes.hopper.load.io.Progress;
import org.kroutes.search.core.Centroids;
import org.kroutes.search.hierarchy.Hierarchy;
import org.kroutes.search.hierarchy.Shape;

/** Builds a hierarchy for a network file, in memory, where a batch is long enough to repay it. */
public final class FilePreparation {
    /** Ordering repays itself after 180 searches on New York, 420 on Lima and 1,400 on Rome. */
    static final int LEAST_TRIPS = 500;

    /** On fewer nodes there is little to gain: on Anaheim's 416, under a tenth of a millisecond a search. */
    static final int LEAST_NODES = 2000;

    private FilePreparation() {}

    public static Optional<Hierarchy> forTrips(
            ArrayNetwork network, long trips, PrepareSetting setting, Progress progress) {
        return setting.isNone() || network.nodeCount() < LEAST_NODES || trips < LEAST_TRIPS
                ? Optional.empty()
                : Preparation.order("the network", Shape.of(network), Centroids.of(network), progress);
    }

    /** From an {@link OrderFile}. */
    public static Hierarchy read(Path file, Network network) throws IOException {
        return Hierarchy.of(Shape.of(network), Centroids.of(network), OrderFile.read(file, Shape.of(network)));
    }
}
