/**
 * A customizable contraction hierarchy (CCH; Dibbelt, Strasser and Wagner, 2016) in its three phases: the order of a
 * graph ({@link NestedDissection}, {@link Hierarchy}), a {@link Metric} for any costs, and queries ({@link
 * HierarchyPotential}, {@link ViaNodeSweep}).
 */
@NullMarked
package org.kroutes.search.hierarchy;

import org.jspecify.annotations.NullMarked;
