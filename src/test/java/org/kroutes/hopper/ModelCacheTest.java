package org.kroutes.hopper;

import static com.graphhopper.json.Statement.If;
import static com.graphhopper.json.Statement.Op.LIMIT;
import static com.graphhopper.json.Statement.Op.MULTIPLY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.graphhopper.GraphHopper;
import com.graphhopper.util.CustomModel;
import com.graphhopper.util.JsonFeature;
import com.graphhopper.util.PMap;
import java.util.BitSet;
import java.util.HashMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.kroutes.hopper.Customization.Part;
import org.kroutes.hopper.Customization.PartOfCost;
import org.kroutes.hopper.Customization.Variant;
import org.kroutes.hopper.Customizations.OfRequest;
import org.kroutes.search.Cost;
import org.kroutes.search.core.Budget;
import org.kroutes.search.hierarchy.Hierarchy;
import org.kroutes.search.hierarchy.Metric;
import org.kroutes.search.hierarchy.Shape;
import org.kroutes.testing.Maps;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;

@Timeout(120)
class ModelCacheTest {
    private static final Variant WHOLE = new Variant(Part.WHOLE, false);
    private static final PartOfCost ALL = (link, cost) -> cost;

    private final GraphHopper town = Maps.sampleTown();
    private final Topology topology = new Topology(town.getBaseGraph());
    private final Hierarchy hierarchy =
            Hierarchy.of(Shape.of(new KRoutes(town).network("car", Cost.WEIGHT)), new BitSet(), nodes -> {});

    private static PMap hints(CustomModel model) {
        return new PMap().putObject(CustomModel.KEY, model);
    }

    private OfRequest limitedTo(int kmh, Customizations all) {
        CustomModel model = new CustomModel().addToSpeed(If("true", LIMIT, "" + kmh));
        return all.of(town.getProfile("car"), Cost.WEIGHT, hints(model));
    }

    private Metric metric(OfRequest request) {
        return request.metric(hierarchy, WHOLE, ALL, Budget.unlimited());
    }

    @Test
    void aFloodStaysWithinTheBudgetAndDrivesOutNoModelInUse() {
        Customizations measured = new Customizations(town, topology, Long.MAX_VALUE);
        metric(limitedTo(10, measured));
        long budget = 3 * measured.models.bytes();

        Customizations all = new Customizations(town, topology, budget);
        Metric inUse = metric(limitedTo(10, all));
        IntStream.range(0, 3)
                .forEach(again -> assertThat(metric(limitedTo(10, all))).isSameAs(inUse));
        IntStream.range(11, 30).forEach(kmh -> {
            // As a server does that moves a slow request to another lane.
            limitedTo(kmh, all);
            metric(limitedTo(kmh, all));
            assertThat(all.models.bytes()).isBetween(1L, budget);
        });

        assertThat(metric(limitedTo(10, all))).isSameAs(inUse);
        assertThat(limitedTo(11, all).built()).isNull();
    }

    @Test
    void modelsInUseLoseTheirRareMetricsBeforeAnyLosesAll() {
        Customizations measured = new Customizations(town, topology, Long.MAX_VALUE);
        metric(limitedTo(10, measured));
        Variant rare = new Variant(Part.WITHOUT_DISTANCE_INFLUENCE, false);
        Customizations all = new Customizations(town, topology, 4 * measured.models.bytes());
        IntStream.range(0, 12).forEach(request -> limitedTo(10 + request % 3, all));
        for (int kmh = 10; kmh < 13; kmh++) {
            metric(limitedTo(kmh, all));
            limitedTo(kmh, all).metric(hierarchy, rare, ALL, Budget.unlimited());
        }

        assertThat(limitedTo(10, all).built().metric(rare)).isNull();
        IntStream.range(10, 13)
                .forEach(kmh ->
                        assertThat(limitedTo(kmh, all).built().metric(WHOLE)).isNotNull());
    }

    @Test
    void aSlowModelHoldsUpOnlyOtherNewOnesAndTheseOnlyUntilTheirTimeout() {
        Customizations all = new Customizations(town, topology, Long.MAX_VALUE);
        Metric known = metric(limitedTo(10, all));
        CompletableFuture<Void> begun = new CompletableFuture<>();
        CompletableFuture<Void> mayEnd = new CompletableFuture<>();
        PartOfCost stalling = (link, cost) -> {
            begun.complete(null);
            mayEnd.join();
            return cost;
        };
        CompletableFuture<Metric> slow = CompletableFuture.supplyAsync(
                () -> limitedTo(11, all).metric(hierarchy, WHOLE, stalling, Budget.unlimited()));
        try {
            begun.join();
            assertThat(metric(limitedTo(10, all))).isSameAs(known);
            assertThat(metric(all.of(town.getProfile("car"), Cost.WEIGHT, new PMap())))
                    .isNotNull();
            Budget brief = new Budget(TimeUnit.MILLISECONDS.toNanos(20), Long.MAX_VALUE, Long.MAX_VALUE);
            assertThatThrownBy(() -> limitedTo(12, all).metric(hierarchy, WHOLE, ALL, brief))
                    .isInstanceOf(Budget.Exceeded.class);
        } finally {
            mayEnd.complete(null);
        }
        assertThat(slow.join()).isSameAs(metric(limitedTo(11, all)));
    }

    @Test
    void areasThatDifferInTheirLastDigitAreDifferentModels() {
        assertThat(keyOfArea(122.5)).isEqualTo(keyOfArea(122.5)).isNotEqualTo(keyOfArea(Math.nextUp(122.5)));
    }

    private static WeightingKey keyOfArea(double east) {
        CustomModel model = new CustomModel().addToPriority(If("in_box", MULTIPLY, "0"));
        var box = new GeometryFactory().toGeometry(new Envelope(122.4, east, 23.4, 23.5));
        model.getAreas().getFeatures().add(new JsonFeature("box", "Feature", null, box, new HashMap<>()));
        return WeightingKey.of("car", Cost.WEIGHT, hints(model), true);
    }

    @Test
    void anyHintMayMatterToAnApplicationsFactory() {
        PMap hint = new PMap().putObject("closed_way", 7);

        assertThat(WeightingKey.of("car", Cost.WEIGHT, hint, true).isOfProfile())
                .isTrue();
        assertThat(WeightingKey.of("car", Cost.WEIGHT, hint, false))
                .isEqualTo(WeightingKey.of("car", Cost.WEIGHT, new PMap(hint), false))
                .isNotEqualTo(WeightingKey.of("car", Cost.WEIGHT, new PMap().putObject("closed_way", 8), false));
    }
}
