package org.kroutes.trip;

import com.graphhopper.util.PointList;
import org.kroutes.format.network.NetworkFile;
import org.kroutes.search.core.EdgeAttributes;

/** What a network file tells of its links: where they run and how long they take, if it has that. */
record FileAttributes(NetworkFile file) implements EdgeAttributes {
    @Override
    public double[] line(int link) {
        PointList points = file.hasCoordinates() ? file.geometry(link) : PointList.EMPTY;
        return EdgeAttributes.line(points.size(), points::getLat, points::getLon);
    }

    @Override
    public double time(int link) {
        return file.hasTimes() ? file.time(link) : Double.NaN;
    }
}
