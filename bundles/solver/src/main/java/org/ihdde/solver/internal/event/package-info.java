/** Fires the events of an instant, until no more are due. */
@NullMarked
package org.ihdde.solver.internal.event;

import org.jspecify.annotations.NullMarked;
