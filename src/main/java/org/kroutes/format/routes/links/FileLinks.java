package org.kroutes.format.routes.links;

import com.graphhopper.util.PointList;
import java.util.LinkedHashMap;
import java.util.Map;
import org.kroutes.format.network.NetworkFile;
import org.kroutes.format.text.Line;
import org.kroutes.graph.Network;

/** The links of a network file. */
public final class FileLinks extends KnownLinks {
    private final NetworkFile file;

    public FileLinks(NetworkFile file) {
        this.file = file;
    }

    @Override
    public boolean hasCoordinates() {
        return file.hasCoordinates();
    }

    @Override
    public boolean hasIds() {
        return true;
    }

    @Override
    public Network network() {
        return file.network();
    }

    @Override
    public String id(int link) {
        return file.linkId(link);
    }

    @Override
    String name(int link) {
        return file.nodeId(network().tail(link)) + " to "
                + file.nodeId(network().head(link));
    }

    @Override
    public boolean idsSpanLinks() {
        return false;
    }

    @Override
    public boolean isVirtual(int link) {
        return false;
    }

    @Override
    public int original(int link) {
        return network().original(link);
    }

    @Override
    public String cannotTake(String id, int node) {
        return "no open link " + Line.quote(id) + " leaves node " + Line.quote(file.nodeId(node));
    }

    @Override
    public String cannotEnd(int node, int target) {
        return "it ends at node " + Line.quote(file.nodeId(node)) + ", not at " + Line.quote(file.nodeId(target));
    }

    @Override
    public Map<String, Object> describe(int link) {
        Map<String, Object> columns = new LinkedHashMap<>();
        columns.put("link_id", id(link));
        columns.put("direction", direction(file.isReversed(link)));
        columns.put("from", file.nodeId(network().tail(link)));
        columns.put("to", file.nodeId(network().head(link)));
        return columns;
    }

    @Override
    public PointList points(int link) {
        return file.geometry(link);
    }
}
