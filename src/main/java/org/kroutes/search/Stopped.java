package org.kroutes.search;

import java.util.Locale;

/** Why a search returned no further route. */
public enum Stopped {
    /** It found as many as were asked for. */
    K,
    /** The algorithm has no more. */
    EXHAUSTED,
    /** Any further route would exceed the stretch limit. */
    MAX_STRETCH,
    /** It ran out of time, or its thread was interrupted. */
    TIMEOUT,
    /** It reached its memory limit. */
    MEMORY,
    /** It visited as many nodes as it may. Unlike a timeout, this happens again on a quicker or idler machine. */
    MAX_VISITED_NODES;

    /** Whether a limit on the search's work ended it, so that further routes may exist. */
    public boolean cutShort() {
        return this == TIMEOUT || this == MEMORY || this == MAX_VISITED_NODES;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
