package org.kroutes.trip;

import com.graphhopper.GHRequest;
import com.graphhopper.util.exceptions.ConnectionNotFoundException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.kroutes.search.SearchOptions;

/**
 * A request for K routes, whether it came over HTTP, from a command or from Spark's driver. A request for many pairs
 * has no points until {@link #between} gives it those of a pair.
 *
 * @param road what counts on a map only: profile, custom model, headings, curbsides and hints. Its points are not used,
 *     and nothing changes it. A profile of null is the map's first.
 */
public record Request(List<Point> points, SearchOptions search, GHRequest road) {
    public Request {
        points = List.copyOf(points);
    }

    /** Without points, and with nothing special on a map. */
    public static Request of(SearchOptions search) {
        return RoadOptions.NONE.request(search);
    }

    public static Request of(GHRequest road, SearchOptions search) {
        return new Request(road.getPoints().stream().map(Point::at).toList(), search, road);
    }

    public Request through(List<Point> points) {
        return new Request(points, search, road);
    }

    public Request between(Trip trip) {
        return through(List.of(trip.from(), trip.to()));
    }

    public Request with(SearchOptions search) {
        return new Request(points, search, road);
    }

    /** The error for points that are not connected, the same on a map and on a network file. */
    ConnectionNotFoundException noRoute() {
        String names = points.stream().map(Point::toString).collect(Collectors.joining("' to '"));
        return new ConnectionNotFoundException("No route from '" + names + "': no connection was found", Map.of());
    }
}
