package org.kroutes.trip;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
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
import org.kroutes.hopper.hierarchy.OrderFile;
import org.kroutes.hopper.hierarchy.PrepareSetting;
import org.kroutes.hopper.load.io.Progress;
import org.kroutes.search.RouteSearch;
import org.kroutes.search.SearchResult;
import org.kroutes.search.hierarchy.Hierarchy;
import org.kroutes.search.hierarchy.Shape;

/** Routes between the node ids of a network file. */
public final class NetworkRouter implements Router {

    private final NetworkFile file;
    private final @Nullable TravelTimes times;
    private volatile PreparedFile prepared;
    private @Nullable Hierarchy hierarchy;

    public NetworkRouter(NetworkFile file, @Nullable TravelTimes times) {
        this.file = file;
        this.times = times;
        prepared = new PreparedFile(file, times, null);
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
        if (!request.search().algorithm().classic()) {
            FilePreparation.forTrips(file.network(), trips, setting, progress).ifPresent(this::use);
        }
    }

    private void use(Hierarchy ordered) {
        hierarchy = ordered;
        prepared = new PreparedFile(file, times, ordered);
    }

    /** Writes the hierarchy's order, if there is one, for another router of the same network. */
    public void handOverHierarchy(Path to) throws IOException {
        if (hierarchy != null) {
            OrderFile.write(hierarchy.order(), Shape.of(file.network()), to);
        }
    }

    /** Reads what {@link #handOverHierarchy} wrote, if anything. */
    public void takeOverHierarchy(Path from) throws IOException {
        if (Files.exists(from)) {
            use(FilePreparation.read(from, file.network()));
        }
    }

    @Override
    public Answer route(Request request) {
        int[] nodes = request.points().stream().mapToInt(this::node).toArray();
        SearchResult result = RouteSearch.find(prepared, nodes, request.search(), times);
        if (result.routes().isEmpty()) {
            throw request.noRoute();
        }
        return new NetworkAnswer(file, nodes[0], result);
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
