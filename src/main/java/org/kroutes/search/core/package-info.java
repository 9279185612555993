/** Internal: what the algorithms share. It may change in any release. */
@NullMarked
package org.kroutes.search.core;

import org.jspecify.annotations.NullMarked;
