package org.kroutes.search.classic;

import org.kroutes.search.core.Query;

/**
 * The modified generalized Floyd algorithm as in section 3 of Chen and Chou. Its routes are loopless, but it can lose
 * some: the K labels of a node may all have passed the only way onward, while a dearer one that has not is dropped.
 */
public final class ClassicMgf extends FloydSource {
    public ClassicMgf(Query query) {
        super(query, true);
    }
}
