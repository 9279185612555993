package org.kroutes.hopper.hierarchy;

import com.graphhopper.GraphHopper;
import com.graphhopper.routing.util.AllEdgesIterator;
import com.graphhopper.storage.BaseGraph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kroutes.hopper.load.io.Progress;
import org.kroutes.search.hierarchy.Hierarchy;
import org.kroutes.search.hierarchy.NotRoadLikeException;
import org.kroutes.search.hierarchy.Shape;

/**
 * Gets the one hierarchy of a loaded graph: from the order that is stored beside it, or by ordering it. All who search
 * that graph share it. Safe to use from many threads.
 */
public final class Preparation {
    /** Even a single route may wait for the order of a city: on two cores, Milan's adds under a second. */
    private static final int MOST_EDGES_ORDERED_UNASKED = 130_000;

    /** On Taiwan, ordering takes as long as about this many searches without it; both grow with the map. */
    static final int LEAST_TRIPS = 100;

    private static final Map<BaseGraph, Shared> OF_GRAPH = Collections.synchronizedMap(new WeakHashMap<>());

    /** Must not refer to its graph, which could then never be collected. */
    private static final class Shared {
        volatile @Nullable Hierarchy hierarchy;
    }

    private final Shared shared;
    private final Path location;
    private final BaseGraph graph;
    private final boolean quick;
    private volatile boolean triedUnasked;

    public Preparation(GraphHopper hopper) {
        graph = hopper.getBaseGraph();
        shared = OF_GRAPH.computeIfAbsent(graph, absent -> new Shared());
        location = Path.of(hopper.getGraphHopperLocation());
        quick = graph.getEdges() <= MOST_EDGES_ORDERED_UNASKED;
    }

    /** Null if the graph is not prepared. */
    public @Nullable Hierarchy hierarchy() {
        return shared.hierarchy;
    }

    /** For a search: takes what is stored, or orders a small graph in memory. */
    public @Nullable Hierarchy unasked() {
        if (shared.hierarchy == null && !triedUnasked) {
            try {
                obtain(() -> store(Progress.SILENT)
                        .flatMap(OrderStore::find)
                        .or(() -> quick ? build(Progress.SILENT) : Optional.empty()));
                triedUnasked = true;
            } catch (CancellationException interrupted) {
                // The search sees the interrupt too, and ends.
            }
        }
        return shared.hierarchy;
    }

    /** Stores nothing. */
    public void inMemory(Progress progress) {
        obtain(() -> store(progress).flatMap(OrderStore::find).or(() -> build(progress)));
    }

    /** Stores the order if it can, and else keeps it in memory. */
    public void toServe(Progress progress) {
        prepare(true, true, progress);
    }

    /** Whether the order is stored afterwards. */
    public boolean toStore(Progress progress) {
        prepare(true, false, progress);
        return shared.hierarchy != null
                && store(progress).filter(OrderStore::hasFile).isPresent();
    }

    /** As {@link #toServe}, but a large graph is ordered only if so many trips repay it. */
    public void toRoute(long trips, Progress progress) {
        prepare(quick || trips >= LEAST_TRIPS, true, progress);
    }

    private void prepare(boolean mayBuild, boolean toSearch, Progress progress) {
        Optional<OrderStore> store = store(progress);
        synchronized (shared) {
            Optional<Hierarchy> inMemory = Optional.ofNullable(shared.hierarchy);
            Supplier<Optional<Hierarchy>> builder = () -> inMemory.or(() -> build(progress));
            Optional<Hierarchy> found =
                    inMemory.isPresent() && store.filter(OrderStore::hasFile).isPresent()
                            ? inMemory
                            : store.flatMap(OrderStore::find);
            if (found.isEmpty() && mayBuild) {
                found = store.isEmpty() ? builder.get() : add(store.get(), builder, toSearch, progress);
            } else if (found.isEmpty() && inMemory.isEmpty()) {
                progress.note("This large map is not prepared. For faster searches, run kroutes import");
            }
            found.ifPresent(hierarchy -> shared.hierarchy = inMemory.orElse(hierarchy));
        }
    }

    private static Optional<Hierarchy> add(
            OrderStore store, Supplier<Optional<Hierarchy>> builder, boolean toSearch, Progress progress) {
        try {
            return store.add(builder);
        } catch (IOException e) {
            String outcome = toSearch ? "is prepared in memory, and again at each start" : "is not prepared";
            progress.note(store.cannotWrite(e) + ", so the map " + outcome);
            return toSearch ? builder.get() : Optional.empty();
        }
    }

    private void obtain(Supplier<Optional<Hierarchy>> source) {
        synchronized (shared) {
            if (shared.hierarchy == null) {
                shared.hierarchy = source.get().orElse(null);
            }
        }
    }

    /** A graph that lives in memory has a location too, but nothing there. */
    private Optional<OrderStore> store(Progress progress) {
        return Files.isRegularFile(location.resolve("properties"))
                ? Optional.of(new OrderStore(location, shape(), progress))
                : Optional.empty();
    }

    /** A link is an edge key. */
    private Shape shape() {
        int[] tails = new int[2 * graph.getEdges()];
        for (AllEdgesIterator edges = graph.getAllEdges(); edges.next(); ) {
            tails[edges.getEdgeKey()] = edges.getBaseNode();
            tails[edges.getReverseEdgeKey()] = edges.getAdjNode();
        }
        return new Shape(graph.getNodes(), tails.length, link -> tails[link], link -> tails[link ^ 1]);
    }

    private Optional<Hierarchy> build(Progress progress) {
        return order("the map", shape(), new BitSet(), quick ? Progress.SILENT : progress);
    }

    /** Empty, with a note, if the network has no small hierarchy or the heap no room for it. Searches need neither. */
    static Optional<Hierarchy> order(String name, Shape shape, BitSet centroids, Progress progress) {
        long start = System.nanoTime();
        Hierarchy hierarchy;
        try (Progress.Task task = progress.start("Preparing " + name, shape.nodeCount())) {
            hierarchy = Hierarchy.of(shape, centroids, task::advance);
        } catch (NotRoadLikeException e) {
            progress.note("This network is too densely joined to be prepared, so it is searched as it is");
            return Optional.empty();
        } catch (OutOfMemoryError e) {
            progress.note("The heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MB is too small to prepare "
                    + name + ", so searches are slower. Give Java a larger -Xmx");
            return Optional.empty();
        }
        progress.note(String.format(Locale.ROOT, "Prepared %s in %.1f s", name, (System.nanoTime() - start) / 1e9));
        return Optional.of(hierarchy);
    }
}
