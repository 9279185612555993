/** The generalized Floyd algorithms in matrix form: K routes between all pairs, or from one origin to all nodes. */
@NullMarked
package org.kroutes.search.matrix;

import org.jspecify.annotations.NullMarked;
