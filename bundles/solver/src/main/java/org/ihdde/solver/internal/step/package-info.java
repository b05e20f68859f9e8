/** What a stepper is, and the explicit ones. */
@NullMarked
package org.ihdde.solver.internal.step;

import org.jspecify.annotations.NullMarked;
