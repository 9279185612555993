package org.kroutes.hopper;

import com.graphhopper.GraphHopper;
import com.graphhopper.config.Profile;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.routing.weighting.custom.CustomWeighting;
import com.graphhopper.util.CustomModel;
import com.graphhopper.util.PMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kroutes.hopper.Customization.PartOfCost;
import org.kroutes.hopper.Customization.Variant;
import org.kroutes.hopper.rights.LastResort;
import org.kroutes.search.Cost;
import org.kroutes.search.core.Budget;
import org.kroutes.search.hierarchy.Hierarchy;
import org.kroutes.search.hierarchy.Metric;

/** The weights and metrics of one graph: those of its profiles for good, and those of requests' models while they fit. */
final class Customizations {
    private final GraphHopper hopper;
    private final Topology topology;
    private final boolean stockFactory;
    private final Map<WeightingKey, Customization> ofProfiles = new ConcurrentHashMap<>();
    private final Map<String, LastResort> lastResorts = new ConcurrentHashMap<>();
    final ModelCache models;

    Customizations(GraphHopper hopper, Topology topology, long bytesForModels) {
        this.hopper = hopper;
        this.topology = topology;
        stockFactory = WeightingKey.hasStockFactory(hopper);
        models = new ModelCache(bytesForModels);
    }

    /** @param hints the request's, with its custom model */
    OfRequest of(Profile profile, Cost cost, PMap hints) {
        return new OfRequest(profile, WeightingKey.of(profile.getName(), cost, hints, stockFactory), hints);
    }

    /** What one request sees of them. Until its model is customized, its weights are worked out as it reaches them. */
    final class OfRequest {
        final Weighting weighting;

        /** Null if the cost has room for penalties, or the profile has none for right of way. */
        final @Nullable LastResort lastResort;

        private final Profile profile;
        private final WeightingKey key;
        private final PMap hints;
        private final ModelCache.@Nullable Entry model;
        private final EdgeWeights open;
        private final EdgeWeights withRightOfWay;

        private OfRequest(Profile profile, WeightingKey key, PMap hints) {
            this.profile = profile;
            this.key = key;
            this.hints = hints;
            weighting = hopper.createWeighting(profile, hints);
            LastResort links = key.cost() == Cost.WEIGHT
                    ? null
                    : lastResorts.computeIfAbsent(profile.getName(), name -> new LastResort(hopper, profile));
            lastResort = links == null || links.isEmpty() ? null : links;
            model = key.isOfProfile() ? null : models.entry(key);
            Customization built = built();
            open = built != null ? built.weights(false) : EdgeWeights.onDemand(topology, weighting, key.cost());
            withRightOfWay = built != null
                    ? built.weights(true)
                    : lastResort == null ? open : open.closing(lastResort::contains, false);
        }

        /** What a metre adds to the cost, whatever the road. */
        double distanceInfluence() {
            if (key.cost() != Cost.WEIGHT || !(weighting instanceof CustomWeighting)) {
                return 0;
            }
            return Stream.of(hints.<CustomModel>getObject(CustomModel.KEY, null), profile.getCustomModel())
                    .filter(given -> given != null && given.getDistanceInfluence() != null)
                    .mapToDouble(given -> given.getDistanceInfluence() / 1000)
                    .findFirst()
                    .orElse(0);
        }

        EdgeWeights weights(boolean rightOfWay) {
            return rightOfWay ? withRightOfWay : open;
        }

        /** Null for a model that is not customized. */
        @Nullable
        Customization built() {
            return model == null ? ofProfile() : model.built();
        }

        /** Null for a profile as it is. */
        ModelCache.@Nullable Entry model() {
            return model;
        }

        /** A profile's metric is worked out once, whatever the budget. For a model's, the budget ends the wait. */
        Metric metric(Hierarchy hierarchy, Variant variant, PartOfCost part, Budget budget) {
            Customization built = built();
            Metric known = built == null ? null : built.metric(variant);
            if (known != null) {
                return known;
            }
            return model == null
                    ? ofProfile().customize(hierarchy, variant, part)
                    : models.build(model, weigher(), weighed -> weighed.customize(hierarchy, variant, part), budget);
        }

        /** Another thread does the work, so it gets a weighting that the request does not use or change. */
        private Supplier<Customization> weigher() {
            Weighting own = hopper.createWeighting(profile, hints);
            Customization base = ofProfile();
            return () -> customization(EdgeWeights.ofModel(topology, own, key.cost(), stockFactory), base);
        }

        private Customization ofProfile() {
            return ofProfiles.computeIfAbsent(key.ofProfile(), absent -> {
                Weighting plain = hopper.createWeighting(profile, new PMap());
                return customization(EdgeWeights.ofProfile(topology, plain, key.cost(), stockFactory), null);
            });
        }

        private Customization customization(EdgeWeights weights, @Nullable Customization base) {
            return new Customization(weights, lastResort == null ? null : lastResort::contains, base);
        }
    }
}
