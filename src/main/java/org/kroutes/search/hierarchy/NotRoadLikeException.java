package org.kroutes.search.hierarchy;

/** A network has no small separators, so its hierarchy would be too large to be of use. */
public final class NotRoadLikeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    NotRoadLikeException() {
        super("The network is too densely joined for a hierarchy");
    }
}
