package org.kroutes.combinations;

import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.util.shapes.BBox;
import java.util.Locale;

/** The custom models of requests: each moves costs in another way. */
enum Model {
    NONE(""),
    LIMITED("{'speed': [{'if': 'true', 'limit_to': '25'}]}"),
    SLOWED("{'speed': [{'if': 'road_class == PRIMARY', 'multiply_by': '0.3'}]}"),
    CLOSED("{'priority': [{'if': 'road_class == SECONDARY', 'multiply_by': '0'}]}"),
    PREFERRED("{'priority': [{'if': 'road_class == RESIDENTIAL', 'multiply_by': '4'}]}"),
    /** Largest in the middle of the range, where GraphHopper does not look for a maximum. */
    NOT_MONOTONE("{'priority': [{'if': 'true',"
            + " 'multiply_by': '0.5 + 0.0015 * car_average_speed * (140 - car_average_speed)'}]}"),
    NO_DISTANCE_INFLUENCE("{'distance_influence': 0}"),
    AVOIDS_THE_WEST("{'priority': [{'if': 'in_west', 'multiply_by': '0.2'}],"
            + " 'areas': {'type': 'FeatureCollection', 'features': [{'type': 'Feature', 'id': 'west',"
            + " 'geometry': {'type': 'Polygon', 'coordinates':"
            + " [[[%1$f, %3$f], [%2$f, %3$f], [%2$f, %4$f], [%1$f, %4$f], [%1$f, %3$f]]]}}]}}");

    private final String json;

    Model(String json) {
        this.json = json.replace('\'', '"');
    }

    String json(BBox map) {
        return String.format(Locale.ROOT, json, map.minLon, (map.minLon + map.maxLon) / 2, map.minLat, map.maxLat);
    }

    boolean weighsByPriority() {
        return this == PREFERRED || this == NOT_MONOTONE || this == AVOIDS_THE_WEST;
    }

    /** The most that a speed by time of day may be, on a road that takes the given speed at other times. */
    double speedCap(RoadClass roadClass, double kmh) {
        if (this == SLOWED && roadClass == RoadClass.PRIMARY) {
            return kmh;
        }
        return this == LIMITED ? 25 : Double.POSITIVE_INFINITY;
    }
}
