/** The right-hand side that steppers integrate, with inputs, the past and sliding filled in. */
@NullMarked
package org.ihdde.solver.internal.field;

import org.jspecify.annotations.NullMarked;
