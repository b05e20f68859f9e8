/** Integrals over the past: their values, and their derivatives. */
@NullMarked
package org.ihdde.solver.internal.quadrature;

import org.jspecify.annotations.NullMarked;
