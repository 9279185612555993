package org.kroutes.benchmark;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.graphhopper.GHRequest;
import com.graphhopper.GraphHopper;
import com.graphhopper.util.shapes.GHPoint;
import java.util.List;
import org.kroutes.hopper.KRoutes;
import org.kroutes.search.Cost;
import org.kroutes.testing.Maps;

/**
 * Taiwan with our {@code car} profile, which has turn costs, and GraphHopper at its fastest beside it: for each cost a
 * profile without turn costs, with a node-based contraction hierarchy, and for custom models landmarks. The first run imports it, in some minutes.
 */
final class Country {
    static final List<Cost> COSTS = List.of(Cost.DISTANCE, Cost.WEIGHT);

    private Country() {}

    static BenchmarkMap load() {
        GraphHopper hopper = Maps.real("taiwan.osm.pbf", Country::addPeers);
        return new BenchmarkMap("taiwan", hopper, new KRoutes(hopper));
    }

    static void addPeers(ObjectNode section) {
        ArrayNode profiles = (ArrayNode) section.get("profiles");
        profiles.addObject()
                .put("name", peer(Cost.WEIGHT))
                .putArray("custom_model_files")
                .add("car.json");
        // At one speed on all roads, the weight is the length.
        ObjectNode model = profiles.addObject().put("name", peer(Cost.DISTANCE)).putObject("custom_model");
        model.putArray("speed").addObject().put("if", "true").put("limit_to", "100");
        model.putArray("priority").addObject().put("if", "!car_access").put("multiply_by", "0");
        ArrayNode prepared = section.putArray("profiles_ch");
        COSTS.forEach(cost -> prepared.addObject().put("profile", peer(cost)));
        section.putArray("profiles_lm").addObject().put("profile", peer(Cost.WEIGHT));
    }

    static String peer(Cost cost) {
        return "peer_" + cost;
    }

    static GHRequest peerRequest(List<GHPoint> pair, Cost cost) {
        return BenchmarkMap.bare(pair).setProfile(peer(cost));
    }

    static List<List<GHPoint>> pairs() {
        return BenchmarkMap.pairsOf("taiwan-pairs.csv");
    }
}
