/** The stored form of a solution, which does not depend on how the solver or the compiler works. */
@NullMarked
package org.ihdde.solver.internal.snapshot;

import org.jspecify.annotations.NullMarked;
