package org.kroutes.trip;

import com.graphhopper.GHRequest;
import com.graphhopper.util.Parameters.Routing;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kroutes.format.demand.CustomModelFile;
import org.kroutes.search.SearchOptions;

/**
 * What a command asks for on a map besides the points and the search. Unlike a {@link GHRequest} it is plain data, which
 * can be compared and sent to another machine.
 *
 * @param profile null for the map's first
 * @param customModel as JSON
 * @param headings none, one for the start, or one for each point; NaN leaves a point without
 * @param curbsides none, or one for each point
 * @param maxSnapDistance in metres; infinite for no limit
 */
public record RoadOptions(
        @Nullable String profile,
        @Nullable String customModel,
        List<Double> headings,
        List<String> curbsides,
        boolean passThrough,
        double maxSnapDistance) {
    public static final RoadOptions NONE =
            new RoadOptions(null, null, List.of(), List.of(), false, Double.POSITIVE_INFINITY);

    public RoadOptions {
        headings = List.copyOf(headings);
        curbsides = List.copyOf(curbsides);
    }

    /** A request with these options, which still needs its points. */
    public Request request(SearchOptions search) {
        GHRequest road =
                new GHRequest().setProfile(profile).setHeadings(headings).setCurbsides(curbsides);
        if (customModel != null) {
            road.setCustomModel(CustomModelFile.parse(customModel));
        }
        if (passThrough) {
            road.putHint(Routing.PASS_THROUGH, true);
        }
        if (Double.isFinite(maxSnapDistance)) {
            road.putHint("max_snap_distance", maxSnapDistance);
        }
        return new Request(List.of(), search, road);
    }

    /** The flags that give these options but for the profile, each after a space; so nothing for {@link #NONE}. */
    public String flags() {
        StringBuilder flags = new StringBuilder();
        if (customModel != null) {
            flags.append(" --custom-model ")
                    .append(new Fingerprint().add(customModel).finish());
        }
        headings.forEach(heading -> flags.append(" --heading ").append(heading));
        curbsides.forEach(side -> flags.append(" --curbside ").append(side));
        if (passThrough) {
            flags.append(" --pass-through");
        }
        if (Double.isFinite(maxSnapDistance)) {
            flags.append(" --max-snap-distance ").append(maxSnapDistance);
        }
        return flags.toString();
    }
}
