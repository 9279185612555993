/** Internal: repeats the experiments of Chen and Chou and reports on their claims. It may change in any release. */
@NullMarked
package org.kroutes.experiment;

import org.jspecify.annotations.NullMarked;
