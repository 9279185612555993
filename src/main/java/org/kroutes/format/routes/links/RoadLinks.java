package org.kroutes.format.routes.links;

import com.graphhopper.routing.ev.IntEncodedValue;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.Parameters;
import com.graphhopper.util.PointList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kroutes.format.text.Decimals;
import org.kroutes.format.text.Line;
import org.kroutes.graph.Network;
import org.kroutes.hopper.RoadNetwork;
import org.kroutes.hopper.edges.EdgeKeys;

/** The links of a map, each the part of an OSM way between two junctions. */
public final class RoadLinks extends KnownLinks {
    private static final int METRE_DECIMALS = 3;

    private final RoadNetwork roads;
    private final @Nullable IntEncodedValue wayIds;

    /** Without way ids in the graph, all ids are empty. */
    public RoadLinks(RoadNetwork roads, @Nullable IntEncodedValue wayIds) {
        this.roads = roads;
        this.wayIds = wayIds;
    }

    @Override
    public boolean hasCoordinates() {
        return true;
    }

    @Override
    public boolean hasIds() {
        return wayIds != null;
    }

    @Override
    public Network network() {
        return roads;
    }

    @Override
    public String id(int link) {
        return wayIds == null ? "" : Integer.toString(roads.edge(link).get(wayIds));
    }

    @Override
    String name(int link) {
        EdgeIteratorState edge = roads.edge(link);
        return edge.getName().isEmpty()
                ? Objects.toString(edge.getValue(Parameters.Details.STREET_REF), "")
                : edge.getName();
    }

    @Override
    public boolean idsSpanLinks() {
        return true;
    }

    @Override
    public boolean isVirtual(int link) {
        return EdgeKeys.isVirtual(roads.edge(link));
    }

    @Override
    public int original(int link) {
        return EdgeKeys.original(roads, roads.edge(link));
    }

    @Override
    public String cannotTake(String id, int node) {
        return "the profile cannot drive onto way " + Line.quote(id) + " from " + place(node);
    }

    @Override
    public String cannotEnd(int node, int target) {
        return "its last way does not lead from " + place(node) + " to the destination at " + place(target);
    }

    private String place(int node) {
        return Decimals.plain(degrees(roads.lat(node))) + "," + Decimals.plain(degrees(roads.lon(node)));
    }

    private static double degrees(double value) {
        return Decimals.round(value, DEGREE_DECIMALS);
    }

    /** An edge is stored in the order of its way's nodes, and its odd key runs against that. */
    @Override
    public Map<String, Object> describe(int link) {
        Map<String, Object> columns = new LinkedHashMap<>();
        columns.put("osm_way_id", id(link));
        columns.put("direction", direction(link % 2 == 1));
        columns.put("from_lat", degrees(roads.lat(roads.tail(link))));
        columns.put("from_lon", degrees(roads.lon(roads.tail(link))));
        columns.put("to_lat", degrees(roads.lat(roads.head(link))));
        columns.put("to_lon", degrees(roads.lon(roads.head(link))));
        columns.put("length", Decimals.round(roads.length(link), METRE_DECIMALS));
        return columns;
    }

    @Override
    public PointList points(int link) {
        return roads.edge(link).fetchWayGeometry(FetchMode.ALL);
    }
}
