/** Internal. Writes routes on a map as GraphHopper's route JSON and as GPX. */
@NullMarked
package org.kroutes.format.road;

import org.jspecify.annotations.NullMarked;
