/** One request from points to described routes, on a map or on a network file; and one runner of many pairs. */
@NullMarked
package org.kroutes.trip;

import org.jspecify.annotations.NullMarked;
