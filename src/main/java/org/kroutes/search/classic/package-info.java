/** Internal: the algorithms as Chen and Chou describe them, kept as baselines. It may change in any release. */
@NullMarked
package org.kroutes.search.classic;

import org.jspecify.annotations.NullMarked;
