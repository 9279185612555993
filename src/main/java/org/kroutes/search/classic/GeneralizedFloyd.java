package org.kroutes.search.classic;

import org.kroutes.search.core.Query;

/**
 * The generalized Floyd algorithm without the recurrence check: the K cheapest walks with legal turns. They may pass
 * any node again, the source and the target included.
 */
public final class GeneralizedFloyd extends FloydSource {
    public GeneralizedFloyd(Query query) {
        super(query, false);
    }
}
