package org.kroutes.server;

import com.codahale.metrics.Meter;
import com.codahale.metrics.MetricRegistry;
import com.graphhopper.jackson.MultiException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.kroutes.format.routes.RoadGpx;
import org.kroutes.search.SearchLimitException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns what went wrong into an answer in GraphHopper's form, and counts it. */
final class Refusals {
    private static final Logger LOG = LoggerFactory.getLogger(Refusals.class);
    private static final int RETRY_SECONDS = 1;

    /** The status that nginx made common in access logs. */
    private static final int CLIENT_CLOSED_REQUEST = 499;

    private final Meter busy;
    private final Meter invalid;
    private final Meter limit;
    private final Meter gone;

    Refusals(MetricRegistry metrics) {
        busy = metrics.meter("kroutes.refused.busy");
        invalid = metrics.meter("kroutes.refused.invalid");
        limit = metrics.meter("kroutes.refused.search_limit");
        gone = metrics.meter("kroutes.refused.client_gone");
    }

    /** Throws the failure again if it is a fault of the server, which must not pass for one of the request. */
    Response answer(RuntimeException failure, boolean gpx) {
        Response.ResponseBuilder response = Response.status(Response.Status.BAD_REQUEST);
        if (failure instanceof BusyException) {
            busy.mark();
            response.status(Response.Status.SERVICE_UNAVAILABLE).header(HttpHeaders.RETRY_AFTER, RETRY_SECONDS);
        } else if (failure instanceof ClientGoneException) {
            gone.mark();
            // Without a body, since Jersey would log its failure to send one with a stack trace.
            return Response.status(CLIENT_CLOSED_REQUEST).build();
        } else if (failure instanceof SearchLimitException) {
            limit.mark();
        } else if (failure instanceof IllegalArgumentException || failure instanceof MultiException) {
            invalid.mark();
        } else {
            throw failure;
        }
        LOG.debug("Refused: {}", failure.getMessage());
        MultiException errors = failure instanceof MultiException several ? several : new MultiException(failure);
        return response.entity(gpx ? allFitForXml(errors) : errors)
                .type(gpx ? Endpoint.GPX_TYPE : MediaType.APPLICATION_JSON)
                .build();
    }

    /** A message may repeat control characters of the request. */
    private static MultiException allFitForXml(MultiException errors) {
        return new MultiException(
                errors.getErrors().stream().map(Refusals::fitForXml).toList());
    }

    private static Throwable fitForXml(Throwable error) {
        String message = String.valueOf(error.getMessage());
        String legal = RoadGpx.legalText(message);
        return legal.equals(message) ? error : new IllegalArgumentException(legal);
    }
}
