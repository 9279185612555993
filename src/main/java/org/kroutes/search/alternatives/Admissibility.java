package org.kroutes.search.alternatives;

import java.util.List;
import org.kroutes.graph.Route;
import org.kroutes.search.core.Query;
import org.kroutes.search.core.TimeDependentCost;

/** Says what makes routes differ, and which will do. One serves one trip: each of its legs, and then the whole. */
public interface Admissibility {
    /** What is shared with one route. */
    interface Footprint {
        /** How much of the link, from 0 to 1. */
        double share(int link);

        /** A quick look, which may miss some. */
        default boolean isSurelyShared(int link) {
            return share(link) == 1;
        }
    }

    /** Looks at the choices that a leg offers, before any is made. */
    default void survey(Query query, Route best, Corridor corridor, CorridorRoutes routes) {}

    /** Takes note of a sensible route that the survey could not see, as it is beyond the stretch limit. */
    default void survey(Route best, Route beyond) {}

    /** Whether the limits on overlap and stretch apply to this link. */
    default boolean counts(int link) {
        return true;
    }

    /** A limit that is tried first. The true one is used only if it lets in no second route. */
    default double preferredOverlap(Route best, double maxOverlap) {
        return maxOverlap;
    }

    Footprint footprint(Route route);

    /** The last touches to a route that has no small detours. */
    default int[] mend(int[] links, Route best, LocalOptimality optimality) {
        return links;
    }

    /** The last word on a loopless route within both limits. The first of those selected is the best. */
    boolean accepts(Route route, List<Route> selected, double maxOverlap);

    /** The part of the best route's cost that counts. */
    default double costInPlay(TimeDependentCost costFunction, Route best) {
        double left = 0;
        double spent = 0;
        for (Route leg : best.legs()) {
            for (int i = 0; i < leg.size(); i++) {
                double before = spent;
                spent += i == 0 ? 0 : costFunction.network().turnCost(leg.link(i - 1), leg.link(i));
                spent += costFunction.cost(leg.link(i), spent);
                left += counts(leg.link(i)) ? 0 : spent - before;
            }
        }
        return Math.max(0, best.cost() - left);
    }
}
