package org.kroutes.trip;

import com.graphhopper.GHRequest;
import com.graphhopper.GraphHopper;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.util.CustomModel;
import com.graphhopper.util.EdgeExplorer;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.PMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A request's custom model is the user's code, which can fail in any way when it is compiled or run. This tells such a
 * failure from one of kroutes or of the application, by trying the model alone.
 */
final class CustomModelFaults {
    private final GraphHopper hopper;
    private final GHRequest request;

    CustomModelFaults(GraphHopper hopper, GHRequest request) {
        this.hopper = hopper;
        this.request = request;
    }

    /** Throws an {@link IllegalArgumentException} if the request has a model that does not compile. */
    void checkCompiles() {
        check(weighting -> {});
    }

    /** The same if it fails on any edge or turn. This reads the whole graph, so it is for after a failure. */
    void checkRuns() {
        check(this::weighEverything);
    }

    private void check(Consumer<Weighting> use) {
        CustomModel model = request.getCustomModel();
        Throwable failure = model == null ? null : failureOf(model, use);
        // What fails without the model too is not the model's fault.
        if (failure != null && failureOf(null, use) == null) {
            Object reason = failure instanceof IllegalArgumentException ? failure.getMessage() : failure;
            throw new IllegalArgumentException("custom_model cannot be applied: " + reason, failure);
        }
    }

    private @Nullable Throwable failureOf(@Nullable CustomModel model, Consumer<Weighting> use) {
        PMap hints = new PMap(request.getHints()).putObject(CustomModel.KEY, model);
        try {
            use.accept(hopper.createWeighting(hopper.getProfile(request.getProfile()), hints));
            return null;
        } catch (RuntimeException | StackOverflowError e) {
            return e;
        }
    }

    private void weighEverything(Weighting weighting) {
        weighting.calcMinWeightPerDistance();
        BaseGraph graph = hopper.getBaseGraph();
        EdgeExplorer edges = graph.createEdgeExplorer();
        EdgeExplorer nextEdges = graph.createEdgeExplorer();
        for (int node = 0; node < graph.getNodes(); node++) {
            for (EdgeIterator edge = edges.setBaseNode(node); edge.next(); ) {
                weighting.calcEdgeWeight(edge, false);
                for (EdgeIterator next = nextEdges.setBaseNode(node); next.next(); ) {
                    weighting.calcTurnWeight(edge.getEdge(), node, next.getEdge());
                }
            }
        }
    }
}
