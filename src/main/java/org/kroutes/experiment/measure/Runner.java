package org.kroutes.experiment.measure;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.kroutes.experiment.measure.Measurement.Status;
import org.kroutes.experiment.measure.Measurement.Usage;
import org.kroutes.experiment.setup.Effort;
import org.kroutes.experiment.setup.Trial;
import org.kroutes.graph.Route;
import org.kroutes.search.Algorithm;
import org.kroutes.search.classic.ClassicYen;
import org.kroutes.search.classic.CountingSource;
import org.kroutes.search.classic.GeneralizedFloyd;
import org.kroutes.search.core.Budget;
import org.kroutes.search.core.Collected;
import org.kroutes.search.core.Query;
import org.kroutes.search.core.RouteSource;
import org.kroutes.search.exact.ExactSearch;

/** Runs one search from nothing to its list of routes. It goes below the library's facade to see what a search used. */
final class Runner {
    record Run(Status status, long nanos, List<Route> routes, Usage usage) {
        static final Run NONE = new Run(Status.NOT_RUN, 0, List.of(), Usage.UNKNOWN);
    }

    private Runner() {}

    static Run run(Algorithm algorithm, Trial trial, long budgetNanos) {
        long allocatedBefore = allocatedBytes();
        Budget budget = new Budget(budgetNanos, Effort.MEMORY_BUDGET);
        try {
            RouteSource source =
                    start(algorithm, new Query(trial.network(), trial.source(), trial.target(), trial.k(), budget));
            Collected found = Collected.from(() -> source, trial.k(), best -> Double.POSITIVE_INFINITY);
            long nanos = budget.elapsedNanos();
            if (found.cutShort() != null) {
                throw found.cutShort();
            }
            long allocated = allocatedBefore < 0 ? -1 : allocatedBytes() - allocatedBefore;
            Usage usage = source instanceof CountingSource counting
                    ? new Usage(
                            budget.peakBytes(),
                            allocated,
                            counting.operations().additions(),
                            counting.operations().comparisons())
                    : new Usage(budget.peakBytes(), allocated, -1, -1);
            return new Run(Status.FINISHED, nanos, found.routes(), usage);
        } catch (Budget.Exceeded e) {
            Status status = e.memory() ? Status.OVER_MEMORY_BUDGET : Status.OVER_TIME_BUDGET;
            return new Run(status, budget.elapsedNanos(), List.of(), Usage.UNKNOWN);
        }
    }

    private static RouteSource start(Algorithm algorithm, Query query) {
        return switch (algorithm) {
            case YEN -> ExactSearch.yen(query);
            case MGF -> ExactSearch.mgf(query);
            case YEN_CLASSIC -> new ClassicYen(query);
            case MGF_CLASSIC -> GeneralizedFloyd.modified(query);
            case GF -> GeneralizedFloyd.unchecked(query);
            default -> throw new IllegalArgumentException("The paper has no counterpart of " + algorithm);
        };
    }

    private static long allocatedBytes() {
        return ManagementFactory.getThreadMXBean() instanceof ThreadMXBean bean
                        && bean.isThreadAllocatedMemorySupported()
                ? bean.getCurrentThreadAllocatedBytes()
                : -1;
    }
}
