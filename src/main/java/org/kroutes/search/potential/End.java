package org.kroutes.search.potential;

import org.kroutes.search.core.Potential;
import org.kroutes.search.core.Query;

/** The end of a trip that a {@link Potential} measures from or to. */
public enum End {
    SOURCE,
    TARGET;

    public int of(Query query) {
        return this == SOURCE ? query.source() : query.target();
    }
}
