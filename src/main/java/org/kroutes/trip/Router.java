package org.kroutes.trip;

import org.kroutes.format.routes.Answer;
import org.kroutes.format.routes.links.KnownLinks;
import org.kroutes.hopper.hierarchy.PrepareSetting;
import org.kroutes.hopper.load.io.Progress;

/** Answers requests on a map or on a network file. Safe to use from many threads. */
public interface Router {
    /**
     * The routes through the request's points; at least one.
     *
     * @throws IllegalArgumentException for a bad point, and as GraphHopper's {@code ConnectionNotFoundException} for
     *     points that are not connected
     * @throws org.kroutes.search.SearchLimitException if the search was cut short with no route
     */
    Answer route(Request request);

    /** Refuses a request that would fail between any points. */
    void check(Request request);

    /** Gets ready for so many requests like this one, as far as the setting allows and they repay it. */
    void prepareFor(long trips, Request request, PrepareSetting setting, Progress progress);

    int nodeCount();

    /** The links of the whole graph, which loads are summed on. */
    KnownLinks links(Request request);

    /** Changes with anything in the graph that changes the answers. */
    String fingerprint(Request request);
}
