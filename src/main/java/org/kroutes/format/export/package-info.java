/** Internal. Writes the graph of a map as a plain network, for other tools. */
@NullMarked
package org.kroutes.format.export;

import org.jspecify.annotations.NullMarked;
