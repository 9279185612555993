/** Internal: routes many pairs on all cores, into an output that a killed run can continue. It may change in any release. */
@NullMarked
package org.kroutes.batch;

import org.jspecify.annotations.NullMarked;
