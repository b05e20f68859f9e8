/** Finds the first zero crossing in a step, and the known times of switches on time alone. */
@NullMarked
package org.ihdde.solver.internal.crossing;

import org.jspecify.annotations.NullMarked;
