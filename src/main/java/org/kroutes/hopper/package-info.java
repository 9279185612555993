/** K routes on a GraphHopper graph: snaps the points, searches, and describes the routes. */
@NullMarked
package org.kroutes.hopper;

import org.jspecify.annotations.NullMarked;
