/** Internal: routes through via points, combined from legs. It may change in any release. */
@NullMarked
package org.kroutes.search.via;

import org.jspecify.annotations.NullMarked;
