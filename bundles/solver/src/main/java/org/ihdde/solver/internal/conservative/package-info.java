/** A method that keeps the conserved quantities to rounding error. */
@NullMarked
package org.ihdde.solver.internal.conservative;

import org.jspecify.annotations.NullMarked;
