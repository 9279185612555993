package org.kroutes.diff.roads;

import com.graphhopper.util.shapes.GHPoint;
import java.util.stream.IntStream;
import org.kroutes.hopper.RoadNetwork;

/**
 * Tells whether a place that one map reaches is cut off on the other. A search does not tell: GraphHopper keeps points
 * off closed roads and small subnetworks, so the point snaps to some other road and has a route from there.
 */
public final class CutOff {
    /** In metres. A place beside a closed street is still reached from a street that is this near. */
    private static final double LONGEST_JUMP = 100;

    private CutOff() {}

    /**
     * Whether the other map cuts off the place of one point.
     *
     * @param node where the point snaps on its own map
     * @param landing where it snaps on the other
     * @param jump the metres between the two
     */
    public static boolean isCutOff(int node, Roads own, Roads other, GHPoint landing, double jump) {
        double precision = own.map().precision(other.map());
        GHPoint place = own.position(node);
        if (jump <= precision || isReached(other, place, precision)) {
            return false;
        }
        if (openAt(other, place, precision).anyMatch(other::inSubnetwork)) {
            return true;
        }
        // The road itself is closed or gone. If the point lands on a new one, it was only redrawn.
        return isReached(own, landing, precision)
                && (jump > LONGEST_JUMP || wasOnlyWayIn(node, own, other, landing, precision));
    }

    /** Whether an end of the point's road is out of reach with it, and the road was not merely shortened. */
    private static boolean wasOnlyWayIn(int node, Roads own, Roads other, GHPoint landing, double precision) {
        Roads stored = own.map().roads();
        RoadNetwork network = stored.network();
        int link = 2 * own.road(own.network().firstOut(node)).edge();
        Polyline polyline = stored.polyline(link);
        double offset = polyline.locate(landing, 0, polyline.length(), precision);
        boolean shortened = offset > precision && offset < polyline.length() - precision;
        return !shortened
                && IntStream.of(network.tail(link), network.head(link))
                        .anyMatch(end -> !isReached(other, stored.position(end), precision));
    }

    private static boolean isReached(Roads roads, GHPoint point, double precision) {
        return openAt(roads, point, precision).anyMatch(link -> !roads.inSubnetwork(link));
    }

    private static IntStream openAt(Roads roads, GHPoint point, double precision) {
        return IntStream.of(roads.linksNear(point, precision))
                .filter(link -> roads.isOpen(link) || roads.isLastResort(link))
                .filter(link -> {
                    Polyline polyline = roads.polyline(link);
                    return !Double.isNaN(polyline.locate(point, 0, polyline.length(), precision));
                });
    }
}
