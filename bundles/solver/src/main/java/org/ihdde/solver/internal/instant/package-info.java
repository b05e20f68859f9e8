/** Takes a run through the phases of an instant, and records the discontinuity. */
@NullMarked
package org.ihdde.solver.internal.instant;

import org.jspecify.annotations.NullMarked;
