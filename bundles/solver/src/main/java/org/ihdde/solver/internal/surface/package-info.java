/** The switching surfaces: which branch each one holds, and its value, rate and rounding error. */
@NullMarked
package org.ihdde.solver.internal.surface;

import org.jspecify.annotations.NullMarked;
