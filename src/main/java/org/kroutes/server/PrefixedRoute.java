package org.kroutes.server;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.graphhopper.GHRequest;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.PreMatching;
import jakarta.ws.rs.core.UriInfo;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.net.URI;

/** Hands a request to /route over to /kroutes if it has an option with our prefix, and leaves any other as it is. */
@PreMatching
final class PrefixedRoute implements ContainerRequestFilter, ReaderInterceptor {
    private static final String HANDED_OVER = PrefixedRoute.class.getName() + ".handedOver";
    private static final String READ_IN_PART = PrefixedRoute.class.getName() + ".readInPart";
    private static final JsonFactory JSON = new JsonFactory();

    private final int maxBodyBytes;

    PrefixedRoute(int maxBodyBytes) {
        this.maxBodyBytes = maxBodyBytes;
    }

    /** A bare "kroutes" counts, so that options nested under it are refused instead of ignored. */
    static boolean isOurs(String option) {
        return option.startsWith(Settings.PREFIX) || option.equals("kroutes");
    }

    static boolean wasHandedOver(ContainerRequestContext http) {
        return http.getProperty(HANDED_OVER) != null;
    }

    @Override
    public void filter(ContainerRequestContext http) {
        UriInfo uri = http.getUriInfo();
        if (!uri.getPath().equals("route") && !uri.getPath().equals("route/")) {
            return;
        }
        if (hasOurOption(http)) {
            String query = uri.getRequestUri().getRawQuery();
            http.setProperty(HANDED_OVER, true);
            http.setRequestUri(URI.create(uri.getBaseUri() + Endpoint.PATH + (query == null ? "" : "?" + query)));
        }
    }

    /** /route has no limit on its body, so one of our options may lie beyond the part that was looked at. */
    @Override
    public Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
        Object entity = context.proceed();
        if (context.getProperty(READ_IN_PART) != null
                && entity instanceof GHRequest request
                && request.getHints().toMap().keySet().stream().anyMatch(PrefixedRoute::isOurs)) {
            throw RequestFields.tooLarge(maxBodyBytes);
        }
        return entity;
    }

    private boolean hasOurOption(ContainerRequestContext http) {
        try {
            return http.getUriInfo().getQueryParameters().keySet().stream().anyMatch(PrefixedRoute::isOurs)
                    || (RequestFields.isPost(http) && hasOurField(peekAtBody(http)));
        } catch (IllegalArgumentException unreadableBody) {
            throw new BadRequestException(unreadableBody.getMessage(), unreadableBody);
        }
    }

    private byte[] peekAtBody(ContainerRequestContext http) {
        InputStream body = http.getEntityStream();
        byte[] start = RequestFields.startOfBody(http, maxBodyBytes);
        http.setEntityStream(new SequenceInputStream(new ByteArrayInputStream(start), body));
        if (start.length > maxBodyBytes) {
            http.setProperty(READ_IN_PART, true);
        }
        return start;
    }

    private static boolean hasOurField(byte[] body) {
        try (JsonParser parser = JSON.createParser(body)) {
            return parser.nextToken() == JsonToken.START_OBJECT && hasOurField(parser);
        } catch (IOException notJson) {
            // /route reports it.
            return false;
        }
    }

    private static boolean hasOurField(JsonParser parser) throws IOException {
        try {
            while (parser.nextToken() == JsonToken.FIELD_NAME && !isOurs(parser.currentName())) {
                parser.nextToken();
                parser.skipChildren();
            }
            return parser.hasToken(JsonToken.FIELD_NAME);
        } catch (JsonParseException e) {
            // Jackson reads a value together with its name, so the fault may lie in one of ours.
            String name = parser.currentName();
            return name != null && isOurs(name);
        }
    }
}
