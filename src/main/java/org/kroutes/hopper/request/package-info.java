/** Internal: what a request on a map may ask for, and what it may cost. It may change in any release. */
@NullMarked
package org.kroutes.hopper.request;

import org.jspecify.annotations.NullMarked;
