package org.kroutes.search.classic;

import org.kroutes.search.core.RouteSource;

/** An algorithm that counts its additions and comparisons. */
public interface CountingSource extends RouteSource {
    /** The work done so far. */
    Operations operations();
}
