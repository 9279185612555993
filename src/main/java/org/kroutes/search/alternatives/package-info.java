/** Routes that differ, by via nodes: {@code diverse} and {@code alternatives}. */
@NullMarked
package org.kroutes.search.alternatives;

import org.jspecify.annotations.NullMarked;
