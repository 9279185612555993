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
    MEMORY;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
