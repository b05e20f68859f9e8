/** The solution so far: its polynomials, its breaking points, and where each delay reads. */
@NullMarked
package org.ihdde.solver.internal.past;

import org.jspecify.annotations.NullMarked;
