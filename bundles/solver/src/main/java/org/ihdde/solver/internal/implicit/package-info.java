/** Collocation methods for stiff problems, and the change between them and the explicit ones. */
@NullMarked
package org.ihdde.solver.internal.implicit;

import org.jspecify.annotations.NullMarked;
