package org.kroutes.hopper.hierarchy;

import com.graphhopper.GraphHopper;
import com.graphhopper.config.Profile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.kroutes.graph.Network;
import org.kroutes.hopper.hierarchy.PrepareSetting.Target;
import org.kroutes.hopper.load.io.Progress;
import org.kroutes.search.Cost;
import org.kroutes.search.potential.Hierarchy;

/** Decides which hierarchies a graph gets for one use, and gets them: from beside the graph, or by building them. */
public final class Preparation {
    /** Below this, a search takes milliseconds as it is. */
    public static final int LEAST_NODES = 150_000;

    /** A contraction takes as long as about this many searches without it; both grow with the map. */
    static final int LEAST_TRIPS = 200;

    private static final int CONTRACTION_BYTES_PER_LINK = 160;

    private enum Use {
        SEARCH,
        SEARCH_IF_STORED,
        STORE
    }

    private final PrepareSetting setting;
    private final Progress progress;
    private final Optional<HierarchyStore> store;
    private final List<Target> targets;
    private final Use use;
    private boolean gaveAny;

    private Preparation(
            GraphHopper hopper, PrepareSetting setting, List<Target> automatic, Use use, Progress progress) {
        this.setting = setting;
        this.progress = progress;
        this.use = use;
        targets = setting.auto() && hopper.getBaseGraph().getNodes() >= LEAST_NODES ? automatic : setting.listed();
        Path graph = Path.of(hopper.getGraphHopperLocation());
        // A graph that lives in memory has a location too, but nothing there.
        store = Files.isRegularFile(graph.resolve("properties"))
                ? Optional.of(new HierarchyStore(graph, profiles(hopper), progress))
                : Optional.empty();
    }

    /** For requests of any kind. */
    public static Preparation toServe(
            GraphHopper hopper, PrepareSetting setting, boolean travelTimes, Progress progress) {
        return new Preparation(hopper, setting, usual(hopper, travelTimes), Use.SEARCH, progress);
    }

    /** Stores all that {@link #toServe} will need, and keeps none of it in memory. */
    public static Preparation toStore(
            GraphHopper hopper, PrepareSetting setting, boolean travelTimes, Progress progress) {
        return new Preparation(hopper, setting, usual(hopper, travelTimes), Use.STORE, progress);
    }

    /** For so many trips by one profile and cost. Unless that is listed, it is built only if the trips repay it. */
    public static Preparation toRoute(
            GraphHopper hopper, PrepareSetting setting, Target target, long trips, Progress progress) {
        PrepareSetting narrowed = new PrepareSetting(
                setting.auto(), setting.listed().stream().filter(target::equals).toList());
        Use use = setting.auto() && trips < LEAST_TRIPS ? Use.SEARCH_IF_STORED : Use.SEARCH;
        return new Preparation(hopper, narrowed, List.of(target), use, progress);
    }

    /** The default costs of the algorithms. Time is that of a request with a departure time. */
    private static List<Target> usual(GraphHopper hopper, boolean travelTimes) {
        List<Cost> costs =
                travelTimes ? List.of(Cost.DISTANCE, Cost.WEIGHT, Cost.TIME) : List.of(Cost.DISTANCE, Cost.WEIGHT);
        return profiles(hopper).stream()
                .flatMap(profile -> costs.stream().map(cost -> new Target(profile, cost)))
                .toList();
    }

    private static List<String> profiles(GraphHopper hopper) {
        return hopper.getProfiles().stream().map(Profile::getName).toList();
    }

    public List<Target> targets() {
        return targets;
    }

    /** Those targets that have a file beside the graph. */
    public List<Target> stored() {
        return targets.stream().filter(this::isStored).toList();
    }

    private boolean isStored(Target target) {
        return store.isPresent() && store.get().has(target);
    }

    /** The hierarchy to search with, if there is to be one. The network is the whole graph under the target. */
    public Optional<Hierarchy> get(Target target, Network network) {
        Optional<Hierarchy> found = isStored(target) ? store.orElseThrow().find(target, network) : Optional.empty();
        if (found.isEmpty() && use == Use.SEARCH_IF_STORED) {
            String remedy = target.cost() == Cost.TIME ? "list it in " + PrepareSetting.KEY : "run kroutes import";
            progress.note(target + " is not prepared. For faster searches on this large map, " + remedy);
            return found;
        }
        found = found.or(() -> buildAndStore(target, network)).filter(hierarchy -> use != Use.STORE);
        gaveAny |= found.isPresent();
        return found;
    }

    /** Whether {@link #get} has given a hierarchy. */
    public boolean gaveAny() {
        return gaveAny;
    }

    private Optional<Hierarchy> buildAndStore(Target target, Network network) {
        Supplier<Optional<Hierarchy>> builder = () -> buildIfItFits(target, network);
        if (store.isEmpty()) {
            return builder.get();
        }
        try {
            return store.get().add(target, network, builder);
        } catch (IOException e) {
            String outcome = use == Use.STORE ? " is not prepared" : " is prepared in memory, and again at each start";
            progress.note(store.get().cannotWrite(e) + ", so " + target + outcome);
            return use == Use.STORE ? Optional.empty() : builder.get();
        }
    }

    /** What nobody asked for must not stop a start in a heap that is enough to search in. */
    private Optional<Hierarchy> buildIfItFits(Target target, Network network) {
        if (!setting.auto()) {
            return Optional.of(build(target, network));
        }
        try {
            if (heapHasRoomFor((long) CONTRACTION_BYTES_PER_LINK * network.linkCount())) {
                return Optional.of(build(target, network));
            }
        } catch (OutOfMemoryError e) {
            // All that the contraction held is free again.
        }
        progress.note("The heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MB is too small to prepare "
                + target + ", so searches are slower. Run kroutes import once with a larger -Xmx");
        return Optional.empty();
    }

    private static boolean heapHasRoomFor(long bytes) {
        if (freeHeap() < bytes) {
            // Much of what is in use may be garbage of the import.
            System.gc();
        }
        return freeHeap() >= bytes;
    }

    private static long freeHeap() {
        Runtime java = Runtime.getRuntime();
        return java.maxMemory() - java.totalMemory() + java.freeMemory();
    }

    private Hierarchy build(Target target, Network network) {
        long start = System.nanoTime();
        Hierarchy hierarchy;
        try (Progress.Task task = progress.start("Preparing " + target, network.nodeCount())) {
            hierarchy = Contraction.of(network, task::advance);
        }
        progress.note(String.format(Locale.ROOT, "Prepared %s in %.1f s", target, (System.nanoTime() - start) / 1e9));
        return hierarchy;
    }
}
