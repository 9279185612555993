/** Internal: tuned Yen and MGF. It may change in any release. */
@NullMarked
package org.kroutes.search.exact;

import org.jspecify.annotations.NullMarked;
