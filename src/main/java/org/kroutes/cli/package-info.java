/** Internal: the command line's arguments, progress and exit codes. */
@NullMarked
package org.kroutes.cli;

import org.jspecify.annotations.NullMarked;
