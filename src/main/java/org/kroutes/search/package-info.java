/** Runs the K-route algorithms on any network. The sub-packages hold the algorithms and are internal. */
@NullMarked
package org.kroutes.search;

import org.jspecify.annotations.NullMarked;
