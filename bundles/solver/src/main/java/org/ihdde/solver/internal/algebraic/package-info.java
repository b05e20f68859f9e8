/** Solves the algebraic equations, and supplies their unknowns and the integrals to the kernels. */
@NullMarked
package org.ihdde.solver.internal.algebraic;

import org.jspecify.annotations.NullMarked;
