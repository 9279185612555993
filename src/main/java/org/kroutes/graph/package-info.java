/** Networks, routes and travel times, free of GraphHopper. */
@NullMarked
package org.kroutes.graph;

import org.jspecify.annotations.NullMarked;
