/** K routes over HTTP. {@link org.kroutes.server.KRoutesBundle} is supported; all else here is internal. */
@NullMarked
package org.kroutes.server;

import org.jspecify.annotations.NullMarked;
