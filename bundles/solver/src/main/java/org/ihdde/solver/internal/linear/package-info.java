/** Linear maps on numbered rows, which run forwards on many directions or backwards from a tape. */
@NullMarked
package org.ihdde.solver.internal.linear;

import org.jspecify.annotations.NullMarked;
