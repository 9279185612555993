/** Gets the one hierarchy of a graph or network file, and stores its order. */
@NullMarked
package org.kroutes.hopper.hierarchy;

import org.jspecify.annotations.NullMarked;
