/** The points at which the sensitivities follow a run. */
@NullMarked
package org.ihdde.solver.internal.observer;

import org.jspecify.annotations.NullMarked;
