package org.kroutes.hopper.hierarchy;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.kroutes.graph.ArrayNetwork;
import org.kroutes.hopper.load.io.Progress;
import org.kroutes.search.potential.Hierarchy;

/** Builds a hierarchy for a network file, in memory, where a batch is long enough to repay it. */
public final class FilePreparation {
    private static final int LEAST_NODES = 20_000;

    /** On New York's streets, a contraction takes as long as it saves on about a thousand searches. */
    private static final int LEAST_TRIPS = 2000;

    /** What a search without a hierarchy takes, roughly. */
    private static final long NANOS_A_LINK = 40;

    private static final Duration LEAST_PATIENCE = Duration.ofSeconds(30);

    private FilePreparation() {}

    @SuppressWarnings("ReferenceEquality")
    public static Optional<Hierarchy> forTrips(
            ArrayNetwork network, long trips, PrepareSetting setting, Progress progress) {
        boolean wanted = setting.auto() || !setting.listed().isEmpty();
        boolean negativeCosts = network.withoutNegativeCosts() != network;
        if (!wanted || negativeCosts || network.nodeCount() < LEAST_NODES || trips < LEAST_TRIPS) {
            return Optional.empty();
        }
        long nanos =
                (long) Math.max((double) LEAST_PATIENCE.toNanos(), (double) trips * network.linkCount() * NANOS_A_LINK);
        return within(Duration.ofNanos(nanos), network, progress);
    }

    /** A network that is not like roads may have no small hierarchy, and its contraction hardly ends. */
    static Optional<Hierarchy> within(Duration patience, ArrayNetwork network, Progress progress) {
        try (Progress.Task task = progress.start("Preparing the network", network.nodeCount())) {
            FutureTask<Hierarchy> contraction = new FutureTask<>(() -> Contraction.of(network, task::advance));
            Thread worker = new Thread(contraction, "kroutes-contraction");
            worker.setDaemon(true);
            worker.start();
            try {
                return Optional.of(contraction.get(patience.toNanos(), TimeUnit.NANOSECONDS));
            } finally {
                contraction.cancel(true);
            }
        } catch (TimeoutException e) {
            progress.note("Preparing this network takes longer than it would save, so it is searched as it is");
        } catch (ExecutionException e) {
            if (!(e.getCause() instanceof OutOfMemoryError)) {
                throw new IllegalStateException(e.getCause());
            }
            progress.note("The heap is too small to prepare this network, so searches are slower");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Optional.empty();
    }
}
