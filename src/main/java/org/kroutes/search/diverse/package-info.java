/** Internal: short routes that differ. It may change in any release. */
@NullMarked
package org.kroutes.search.diverse;

import org.jspecify.annotations.NullMarked;
