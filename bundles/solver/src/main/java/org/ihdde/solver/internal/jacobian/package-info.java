/** The linearized right-hand side, and the linear systems that implicit methods solve with it. */
@NullMarked
package org.ihdde.solver.internal.jacobian;

import org.jspecify.annotations.NullMarked;
