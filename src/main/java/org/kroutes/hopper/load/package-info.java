/** Internal: reads the configuration, finds or downloads a map, imports it and caches its graph. */
@NullMarked
package org.kroutes.hopper.load;

import org.jspecify.annotations.NullMarked;
