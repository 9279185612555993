package org.kroutes.server;

import com.graphhopper.GraphHopper;
import com.graphhopper.http.GraphHopperBundleConfiguration;
import io.dropwizard.core.ConfiguredBundle;
import io.dropwizard.core.setup.Environment;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.glassfish.jersey.internal.inject.InjectionManager;
import org.glassfish.jersey.process.Inflector;
import org.glassfish.jersey.server.model.Resource;
import org.glassfish.jersey.server.spi.AbstractContainerLifecycleListener;
import org.glassfish.jersey.server.spi.Container;
import org.kroutes.format.demand.TravelTimesFile;
import org.kroutes.hopper.RoadSpeeds;
import org.kroutes.hopper.hierarchy.LoggedProgress;
import org.kroutes.hopper.hierarchy.PrepareSetting;
import org.kroutes.hopper.load.io.Progress;
import org.kroutes.hopper.load.source.Places;
import org.kroutes.trip.MapRouter;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Adds {@code /kroutes}, its OpenAPI description and the {@code kroutes.} options of {@code /route} to an application
 * that has GraphHopper's bundle. It uses that bundle's graph, profile resolver and request transformer.
 *
 * <pre>{@code
 * bootstrap.addBundle(new GraphHopperBundle());
 * bootstrap.addBundle(new KRoutesBundle());
 * }</pre>
 */
public final class KRoutesBundle implements ConfiguredBundle<GraphHopperBundleConfiguration> {
    private static final Logger LOG = LoggerFactory.getLogger(KRoutesBundle.class);

    private final Progress progress;

    /** Makes a bundle that takes its settings from the {@code kroutes.} keys of GraphHopper's config. */
    public KRoutesBundle() {
        this(new LoggedProgress());
    }

    KRoutesBundle(Progress progress) {
        this.progress = progress;
    }

    @Override
    public void run(GraphHopperBundleConfiguration configuration, Environment environment) {
        Settings settings = Settings.of(configuration.getGraphHopperConfiguration());
        Optional<TravelTimesFile> travelTimes = settings.readTravelTimes();
        PrepareSetting prepare = PrepareSetting.of(configuration.getGraphHopperConfiguration());
        Searches searches = new Searches(settings, Workloads.MOST_OF_A_LIGHT_SEARCH, environment.metrics());
        environment.lifecycle().manage(searches);

        // GraphHopper's bundle offers its graph by injection only, and has loaded it by the time Jersey starts.
        CompletableFuture<InjectionManager> injection = new CompletableFuture<>();
        environment.jersey().register(new AbstractContainerLifecycleListener() {
            @Override
            public void onStartup(Container jersey) {
                injection.complete(jersey.getApplicationHandler().getInjectionManager());
            }
        });
        CompletableFuture<Endpoint> endpoint = injection.thenApply(services -> {
            GraphHopper hopper = services.getInstance(GraphHopper.class);
            RoadSpeeds speeds =
                    travelTimes.map(file -> file.forMap(hopper, LOG::warn)).orElse(null);
            MapRouter router = new MapRouter(hopper, configuration.getGraphHopperConfiguration(), Places.NONE, speeds);
            untilShutdown(() -> router.prepareToServe(prepare, progress));
            Finder finder = new Finder(router, settings, searches, environment.metrics());
            Sender sender = new Sender(settings, searches::lightSearchesWait);
            return new Endpoint(services, settings, finder, sender, environment.metrics());
        });
        // A failure stops the start here. Within Jersey's start, Jetty would first log its stack trace.
        environment.lifecycle().addServerLifecycleListener(started -> {
            if (endpoint.isCompletedExceptionally()) {
                endpoint.join();
            }
        });
        environment.jersey().register(new PrefixedRoute(settings.maxBodyBytes()));

        // Built by hand, because an annotated resource would have to be a public class.
        Resource.Builder resource = Resource.builder(Endpoint.PATH);
        Handler routes = new Handler(http -> endpoint.join().answer(http));
        resource.addMethod(HttpMethod.GET).handledBy(routes);
        resource.addMethod(HttpMethod.POST).handledBy(routes);
        byte[] description = OpenApi.json(settings);
        resource.addChildResource("openapi.json")
                .addMethod(HttpMethod.GET)
                .handledBy(new Handler(http ->
                        Response.ok(description, MediaType.APPLICATION_JSON).build()));
        environment.jersey().getResourceConfig().registerResources(resource.build());
    }

    /** Jetty cannot stop while it starts, so without an interrupt Ctrl+C would wait for minutes of preparation. */
    private static void untilShutdown(Runnable preparing) {
        Thread hook = new Thread(Thread.currentThread()::interrupt);
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            preparing.run();
        } finally {
            if (hook.getState() == Thread.State.NEW) {
                Runtime.getRuntime().removeShutdownHook(hook);
            }
        }
    }

    /** Jersey reads the parameter's type from the class, and a lambda has none. */
    private record Handler(Function<ContainerRequestContext, Response> answer)
            implements Inflector<ContainerRequestContext, Response> {
        @Override
        public Response apply(ContainerRequestContext http) {
            return answer.apply(http);
        }
    }
}
