package org.kroutes.diff.roads;

import com.graphhopper.util.DistanceCalcEarth;
import com.graphhopper.util.PointList;
import com.graphhopper.util.shapes.GHPoint;

/** The line of a link, on which a position is an offset: the metres from its start. */
public final class Polyline {
    private final PointList points;
    private final double[] offsets;

    Polyline(PointList points) {
        this.points = points;
        offsets = new double[points.size()];
        double eastScale = eastScale(points.getLat(0));
        for (int i = 1; i < offsets.length; i++) {
            double east = (points.getLon(i) - points.getLon(i - 1)) * eastScale;
            double north = (points.getLat(i) - points.getLat(i - 1)) * DistanceCalcEarth.METERS_PER_DEGREE;
            offsets[i] = offsets[i - 1] + Math.sqrt(east * east + north * north);
        }
    }

    /** The metres in a degree of longitude. */
    static double eastScale(double lat) {
        return DistanceCalcEarth.METERS_PER_DEGREE * Math.cos(Math.toRadians(lat));
    }

    public double length() {
        return offsets[offsets.length - 1];
    }

    public GHPoint at(double offset) {
        int end = 1;
        while (end < offsets.length - 1 && offsets[end] < offset) {
            end++;
        }
        double length = offsets[end] - offsets[end - 1];
        double share = length == 0 ? 0 : (offset - offsets[end - 1]) / length;
        return new GHPoint(
                points.getLat(end - 1) + share * (points.getLat(end) - points.getLat(end - 1)),
                points.getLon(end - 1) + share * (points.getLon(end) - points.getLon(end - 1)));
    }

    /** The offset between two others that is nearest to a point; NaN if none is within reach. */
    double locate(GHPoint point, double from, double to, double reach) {
        double eastScale = eastScale(point.lat);
        double nearest = Double.NaN;
        double leastSquare = reach * reach;
        for (int end = 1; end < offsets.length && offsets[end - 1] <= to; end++) {
            if (offsets[end] < from) {
                continue;
            }
            double x = (points.getLon(end - 1) - point.lon) * eastScale;
            double y = (points.getLat(end - 1) - point.lat) * DistanceCalcEarth.METERS_PER_DEGREE;
            double dx = (points.getLon(end) - point.lon) * eastScale - x;
            double dy = (points.getLat(end) - point.lat) * DistanceCalcEarth.METERS_PER_DEGREE - y;
            double length = offsets[end] - offsets[end - 1];
            double foot = length == 0 ? 0 : -(x * dx + y * dy) / (dx * dx + dy * dy) * length;
            double offset = Math.min(
                    Math.min(to, offsets[end]), Math.max(Math.max(from, offsets[end - 1]), offsets[end - 1] + foot));
            double share = length == 0 ? 0 : (offset - offsets[end - 1]) / length;
            double square = (x + share * dx) * (x + share * dx) + (y + share * dy) * (y + share * dy);
            if (square <= leastSquare) {
                leastSquare = square;
                nearest = offset;
            }
        }
        return nearest;
    }

    /** The offset of a point that is expected about {@code metres} after {@code start}; NaN if it is not there. */
    double locateAhead(GHPoint point, double start, double metres, double reach) {
        // Two simplifications of one winding line differ a little in length.
        double drift = 3 * reach + 0.02 * metres;
        return locate(point, Math.max(start, start + metres - drift), start + metres + drift, reach);
    }

    /** Whether every bend between two offsets lies on the other polyline, as far from its start as from this one's. */
    boolean bendsLieOn(double from, double to, Polyline other, double otherFrom, double reach) {
        for (int i = 1; i < offsets.length - 1 && offsets[i] < to - reach; i++) {
            if (offsets[i] > from + reach
                    && Double.isNaN(other.locateAhead(points.get(i), otherFrom, offsets[i] - from, reach))) {
                return false;
            }
        }
        return true;
    }
}
