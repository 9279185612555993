/** Internal. The comparison page at {@code /compare/} and the data it needs besides routes. */
@NullMarked
package org.kroutes.server.compare;

import org.jspecify.annotations.NullMarked;
