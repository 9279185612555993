package org.kroutes.search.potential;

/** A network that brings more than its straight lines to steer searches by. */
public interface Guided {
    Potentials potentials();
}
