package org.kroutes.server;

import com.codahale.metrics.MetricRegistry;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.graphhopper.GHRequest;
import com.graphhopper.GraphHopper;
import com.graphhopper.GraphHopperConfig;
import com.graphhopper.http.GHRequestTransformer;
import com.graphhopper.http.ProfileResolver;
import com.graphhopper.resources.RouteResource;
import com.graphhopper.util.PMap;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.server.HttpChannel;
import org.glassfish.jersey.internal.inject.InjectionManager;
import org.glassfish.jersey.server.CloseableService;
import org.kroutes.format.routes.RoadGpx;
import org.kroutes.format.routes.RoadJson;
import org.kroutes.hopper.RoadRoutes;
import org.kroutes.trip.Request;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers GET and POST /kroutes: reads the request, has it searched, and streams the routes. */
final class Endpoint {
    static final String PATH = "kroutes";
    static final String GPX_TYPE = "application/gpx+xml";

    private static final Logger LOG = LoggerFactory.getLogger(Endpoint.class);

    private final InjectionManager services;
    private final int maxBodyBytes;
    private final boolean hasElevation;
    private final RequestReader reader;
    private final Finder finder;
    private final RoadJson json;
    private final AnswerMemory memory;
    private final Sender sender;
    private final Refusals refusals;

    /** The graph must be loaded. */
    Endpoint(InjectionManager services, Settings settings, Finder finder, Sender sender, MetricRegistry metrics) {
        GraphHopper hopper = services.getInstance(GraphHopper.class);
        GraphHopperConfig config = services.getInstance(GraphHopperConfig.class);
        this.services = services;
        maxBodyBytes = settings.maxBodyBytes();
        hasElevation = hopper.hasElevation();
        reader = new RequestReader(settings, config);
        this.finder = finder;
        json = new RoadJson(hopper, config.getCopyrights());
        memory = new AnswerMemory(settings.answerBytes(), settings.queueSize(), metrics);
        this.sender = sender;
        refusals = new Refusals(metrics);
    }

    Response answer(ContainerRequestContext http) {
        long start = System.nanoTime();
        boolean gpx =
                "gpx".equalsIgnoreCase(http.getUriInfo().getQueryParameters().getFirst(Hints.TYPE));
        try {
            ObjectNode fields = RequestFields.of(http, maxBodyBytes);
            gpx = "gpx".equalsIgnoreCase(fields.path(Hints.TYPE).asText());
            Request sent = reader.read(fields, PrefixedRoute.wasHandedOver(http));
            Request request = Request.of(prepare(sent.road(), RequestFields.isPost(http), gpx), sent.search());
            int legs = request.points().size() - 1;
            AnswerMemory.Booking booking = memory.book(request.search().k(), legs);
            atEndOfRequest(booking);
            HttpChannel channel = channel();
            RoadRoutes routes = finder.find(request, () -> Clients.hasGone(channel));
            booking.fit(routes.result().routes());
            return success(routes, request.road().getHints(), gpx, AnswerMemory.isLarge(routes.size(), legs), start);
        } catch (RuntimeException e) {
            atEndOfRequest(() -> RequestFields.discardRestOfBody(http));
            return refusals.answer(e, gpx);
        }
    }

    /** Runs after the answer is sent, and also if it is never written, as for HEAD. */
    private void atEndOfRequest(Closeable action) {
        services.getInstance(CloseableService.class).add(action);
    }

    /** Gives the application's own transformer and profile resolver their say, as /route does. */
    private GHRequest prepare(GHRequest sent, boolean post, boolean gpx) {
        // /route refuses this for GET only, and GraphHopper Maps relies on that: it always posts elevation=true.
        if (!post && !hasElevation && sent.getHints().getBool(Hints.ELEVATION, false)) {
            throw new IllegalArgumentException("Elevation not supported! The graph has none: drop elevation=true");
        }
        if (gpx) {
            sent.putHint("calc_points", true).putHint("instructions", true);
        } else if (!sent.getHints().getBool("calc_points", true)) {
            // The JSON has no instructions without points, so do not work them out K times.
            sent.putHint("instructions", false);
        }
        GHRequest request = services.getInstance(GHRequestTransformer.class).transformRequest(sent);
        PMap resolverHints = new PMap(request.getHints())
                .putObject("profile", request.getProfile())
                .putObject("has_curbsides", !request.getCurbsides().isEmpty());
        request.setProfile(services.getInstance(ProfileResolver.class).resolveProfile(resolverHints));
        RouteResource.removeLegacyParameters(request.getHints());
        return request;
    }

    private Response success(RoadRoutes routes, PMap hints, boolean gpx, boolean large, long start) {
        StreamingOutput writer =
                gpx ? out -> RoadGpx.write(routes, hints, out) : out -> json.write(routes, hints, start, out);
        Response.ResponseBuilder response = Response.ok((StreamingOutput) client -> send(writer, client, gpx, large))
                .type(gpx ? GPX_TYPE : MediaType.APPLICATION_JSON)
                .header("X-GH-Took", TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
        if (gpx) {
            response.header(HttpHeaders.CONTENT_DISPOSITION, "attachment;filename=kroutes.gpx");
        }
        return response.build();
    }

    private HttpChannel channel() {
        return org.eclipse.jetty.server.Request.getBaseRequest(services.getInstance(HttpServletRequest.class))
                .getHttpChannel();
    }

    private void send(StreamingOutput writer, OutputStream client, boolean gpx, boolean large) throws IOException {
        HttpChannel channel = channel();
        try {
            sender.send(writer, client, large);
        } catch (IOException e) {
            LOG.info("Gave up sending an answer: {}", e.toString());
            // Breaks the connection, so that the client cannot take part of an answer for the whole.
            channel.abort(e);
        } catch (IllegalArgumentException e) {
            // An unknown path detail shows when the first route is described, which is before anything is sent.
            throw new WebApplicationException(e, refusals.answer(e, gpx));
        }
    }
}
