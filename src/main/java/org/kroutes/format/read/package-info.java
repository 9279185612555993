/**
 * Internal. Reads networks, pairs and travel times as people save them. A bad file is an {@link
 * IllegalArgumentException} whose message names the file, the line and the value.
 */
@NullMarked
package org.kroutes.format.read;

import org.jspecify.annotations.NullMarked;
