/** What steers a search: bounds on the cost to or from an end of the trip. */
@NullMarked
package org.kroutes.search.potential;

import org.jspecify.annotations.NullMarked;
