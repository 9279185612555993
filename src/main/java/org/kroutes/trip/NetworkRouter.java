package org.kroutes.trip;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kroutes.format.demand.Pair;
import org.kroutes.format.demand.PairsFile;
import org.kroutes.format.network.NetworkFile;
import org.kroutes.format.routes.Answer;
import org.kroutes.format.routes.NetworkAnswer;
import org.kroutes.format.routes.links.FileLinks;
import org.kroutes.format.routes.links.KnownLinks;
import org.kroutes.graph.Network;
import org.kroutes.graph.TravelTimes;
import org.kroutes.hopper.hierarchy.FilePreparation;
import org.kroutes.hopper.hierarchy.PrepareSetting;
import org.kroutes.hopper.load.io.Progress;
import org.kroutes.search.Algorithm;
import org.kroutes.search.RouteSearch;
import org.kroutes.search.SearchResult;
import org.kroutes.search.core.TimeDependentCost;
import org.kroutes.search.potential.Hierarchy;
import org.kroutes.search.potential.HierarchyBounds;
import org.kroutes.search.potential.Potentials;
import org.kroutes.trip.SharedSearches.Ends;

/** Routes between the node ids of a network file. */
public final class NetworkRouter implements Router {
    /** On fewer nodes a search takes so little time that there is nothing worth sharing. */
    private static final int LEAST_NODES_SHARING = 2000;

    private static final Set<Algorithm> UNGUIDED = Set.of(Algorithm.YEN_CLASSIC, Algorithm.MGF_CLASSIC, Algorithm.GF);

    private final NetworkFile file;
    private final @Nullable TravelTimes times;
    private volatile Potentials potentials;

    public NetworkRouter(NetworkFile file, @Nullable TravelTimes times) {
        this.file = file;
        this.times = times;
        potentials = Potentials.UNPREPARED.with(new FileAttributes(file));
    }

    public NetworkFile file() {
        return file;
    }

    /** Tells of the first pair between zones whose id, taken as a node's, would lead to another place. */
    public Optional<String> zoneWarning(PairsFile pairs) {
        if (!pairs.namesZones()) {
            return Optional.empty();
        }
        try (Stream<Pair> all = pairs.stream()) {
            return all.flatMap(pair -> Stream.of(pair.from(), pair.to())
                            .map(file::zoneMismatch)
                            .filter(Objects::nonNull)
                            .map(example -> pair.where() + ": zones are taken as node ids, but " + example
                                    + "; put each zone's node in the pairs"))
                    .findFirst();
        }
    }

    @Override
    public void prepareFor(long trips, Request request, PrepareSetting setting, Progress progress) {
        if (!UNGUIDED.contains(request.search().algorithm())) {
            FilePreparation.forTrips(file.network(), trips, setting, progress).ifPresent(this::use);
        }
    }

    private void use(Hierarchy hierarchy) {
        potentials = potentials.with(HierarchyBounds.of(hierarchy, new TimeDependentCost(file.network(), times, 0)));
    }

    /** Writes the hierarchy, if there is one, for another router of the same network. */
    public void handOverHierarchy(Path to) throws IOException {
        HierarchyBounds bounds = potentials.hierarchy();
        if (bounds != null) {
            try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(to)))) {
                bounds.hierarchy().writeTo(out);
            }
        }
    }

    /** Reads what {@link #handOverHierarchy} wrote, if anything. */
    public void takeOverHierarchy(Path from) throws IOException {
        if (Files.exists(from)) {
            try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(from)))) {
                use(Hierarchy.readFrom(in, Files.size(from)));
            }
        }
    }

    @Override
    public Answer route(Request request) {
        int[] nodes = request.points().stream().mapToInt(this::node).toArray();
        SearchResult result = RouteSearch.find(file.network(), nodes, request.search(), times, potentials);
        if (result.routes().isEmpty()) {
            throw request.noRoute();
        }
        return new NetworkAnswer(file, nodes[0], result);
    }

    @Override
    public Map<Trip, Answer> routeTogether(Request request, Collection<Trip> trips) {
        Map<Trip, Ends> known = new LinkedHashMap<>();
        trips.forEach(trip -> ends(trip).ifPresent(ends -> known.put(trip, ends)));
        SharedSearches shared =
                new SharedSearches(file.network(), request.search(), new LinkedHashSet<>(known.values()));
        Map<Trip, Answer> answers = new HashMap<>();
        known.forEach((trip, ends) -> {
            SearchResult result = shared.result(ends);
            if (result != null && !result.routes().isEmpty()) {
                answers.put(trip, new NetworkAnswer(file, ends.source(), result));
            }
        });
        return answers;
    }

    /** Empty for an unknown node, which is reported when its trip is routed alone. */
    private Optional<Ends> ends(Trip trip) {
        try {
            return Optional.of(new Ends(node(trip.from()), node(trip.to())));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private int node(Point point) {
        return file.node(point.toString());
    }

    /** A search from a node to itself runs all the checks and nothing else. */
    @Override
    public void check(Request request) {
        RouteSearch.find(file.network(), new int[] {0, 0}, request.search(), times);
    }

    @Override
    public boolean sharesWork(Request request) {
        return potentials.hierarchy() == null
                && nodeCount() >= LEAST_NODES_SHARING
                && SharedSearches.suit(request.search());
    }

    @Override
    public int nodeCount() {
        return file.network().nodeCount();
    }

    @Override
    public KnownLinks links(Request request) {
        return new FileLinks(file);
    }

    /** Only what a file has adds to it, so that the batches of earlier releases can be resumed. */
    @Override
    public String fingerprint(Request request) {
        Network network = file.network();
        Fingerprint print = new Fingerprint().add(network).add(file.costName());
        boolean listed = file.hasListedCoordinates();
        for (int node = 0; node < network.nodeCount(); node++) {
            print.add(file.nodeId(node))
                    .add(listed ? file.lat(node) : Double.NaN)
                    .add(listed ? file.lon(node) : Double.NaN);
        }
        if (file.bannedTurns() > 0) {
            print.addTurns(network);
        }
        for (int link = 0; link < network.linkCount(); link++) {
            print.add(file.linkId(link)).add(file.time(link));
        }
        return print.finish();
    }
}
