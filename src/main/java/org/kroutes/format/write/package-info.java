/** Internal: writes routes as tables, CSV, JSON, GeoJSON and GPX. It may change in any release. */
@NullMarked
package org.kroutes.format.write;

import org.jspecify.annotations.NullMarked;
