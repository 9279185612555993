/** What GraphHopper's edges stand for: an edge of the stored graph, and an OSM way. */
@NullMarked
package org.kroutes.hopper.edges;

import org.jspecify.annotations.NullMarked;
