/** Bounds that are read from the expression graph: on errors, and on the ranges over a step. */
@NullMarked
package org.ihdde.solver.internal.bounds;

import org.jspecify.annotations.NullMarked;
