package org.kroutes.hopper;

import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.ev.EncodedValueLookup;
import com.graphhopper.routing.ev.EnumEncodedValue;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.routing.ev.RoadClassLink;
import com.graphhopper.routing.ev.RoadEnvironment;
import com.graphhopper.routing.ev.Toll;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.Parameters;
import com.graphhopper.util.PointList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.kroutes.search.core.EdgeAttributes;

/** What a map shows of its links. Times are in milliseconds. */
final class RoadAttributes implements EdgeAttributes {
    private final RoadNetwork network;
    private final Weighting weighting;
    private final EnumEncodedValue<RoadClass> roadClass;
    private final BooleanEncodedValue slipRoad;
    private final EnumEncodedValue<RoadEnvironment> environment;
    private final @Nullable EnumEncodedValue<Toll> toll;

    /** GraphHopper gives every graph these encoded values but the toll, for its instructions. */
    RoadAttributes(RoadNetwork network, Weighting weighting, EncodedValueLookup values) {
        this.network = network;
        this.weighting = weighting;
        roadClass = values.getEnumEncodedValue(RoadClass.KEY, RoadClass.class);
        slipRoad = values.getBooleanEncodedValue(RoadClassLink.KEY);
        environment = values.getEnumEncodedValue(RoadEnvironment.KEY, RoadEnvironment.class);
        toll = values.hasEncodedValue(Toll.KEY) ? values.getEnumEncodedValue(Toll.KEY, Toll.class) : null;
    }

    @Override
    public double[] line(int link) {
        PointList points = network.edge(link).fetchWayGeometry(FetchMode.ALL);
        return EdgeAttributes.line(points.size(), points::getLat, points::getLon);
    }

    @Override
    public double[] ends(int link) {
        int tail = network.tail(link);
        int head = network.head(link);
        return new double[] {network.lat(tail), network.lon(tail), network.lat(head), network.lon(head)};
    }

    @Override
    public double metres(int link) {
        return network.length(link);
    }

    /** Open ground, a bridge or a tunnel; and each of them with a toll, as a toll road has few ways on and off. */
    @Override
    public int level(int link) {
        EdgeIteratorState edge = network.edge(link);
        RoadEnvironment place = edge.get(environment);
        int height = place == RoadEnvironment.BRIDGE ? 1 : place == RoadEnvironment.TUNNEL ? 2 : 0;
        return 2 * height + (toll != null && edge.get(toll) == Toll.ALL ? 1 : 0);
    }

    @Override
    public boolean areDrawnAlike(int link, int other) {
        return Arrays.equals(line(link), line(other));
    }

    @Override
    public double time(int link) {
        return weighting.calcEdgeMillis(network.edge(link), false);
    }

    @Override
    public double turnTime(int in, int out) {
        int node = network.tail(out);
        return network.turnCost(in, out) == 0 && !network.turnsRound(in, out)
                ? 0
                : (double) weighting.calcTurnMillis(
                        network.originalEdgeKey(in) >> 1, node, network.originalEdgeKey(out) >> 1);
    }

    /** A motorway is one road even where the map does not name it. */
    @Override
    public String road(int link) {
        EdgeIteratorState edge = network.edge(link);
        RoadClass kind = edge.get(roadClass);
        boolean major = kind == RoadClass.MOTORWAY || kind == RoadClass.TRUNK;
        String name = major ? number(edge) : edge.getName();
        if (name.isEmpty()) {
            name = major ? edge.getName() : number(edge);
        }
        return name.isEmpty() && major ? kind.name() : name;
    }

    private static String number(EdgeIteratorState edge) {
        return edge.getValue(Parameters.Details.STREET_REF) instanceof String number ? number : "";
    }

    @Override
    public boolean isSlipRoad(int link) {
        EdgeIteratorState edge = network.edge(link);
        return edge.get(slipRoad) || edge.get(roadClass) == RoadClass.SERVICE;
    }
}
